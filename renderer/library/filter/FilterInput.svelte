<!-- @component A field of the filter. It applies after a pause in the typing, once its text is well formed. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { NameCount, NameKind } from '../../../electron/service/api.ts';
  import { service } from '../../app/service.ts';
  import { countOf } from '../../ui/format.ts';
  import { attempt } from '../../ui/toasts.svelte.ts';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string | number | undefined;
    apply: (text: string | undefined) => void;
    shape?: RegExp;
    /** Offers the library's names of this kind. */
    suggest?: NameKind;
  }

  const { label, value, apply, shape, suggest, ...rest }: Props = $props();
  const listId = $props.id();
  const PAUSE_MS = 200;

  let text = $state('');
  let names = $state.raw<NameCount[]>([]);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const typed = $derived(text.trim());
  const wellFormed = $derived(typed === '' || (shape?.test(typed) ?? true));
  const applied = $derived(String(value ?? ''));

  $effect(() => {
    if (applied !== untrack(() => typed)) text = applied;
  });

  async function settle(): Promise<void> {
    const asked = typed;
    if (wellFormed && asked !== applied) apply(asked || undefined);
    const found = suggest && asked ? await service.call('games.suggest', { kind: suggest, text: asked }) : [];
    if (asked === typed) names = found;
  }

  function oninput(): void {
    clearTimeout(timer);
    timer = setTimeout(() => attempt(settle), PAUSE_MS);
  }

  onDestroy(() => clearTimeout(timer));
</script>

<input
  aria-label={label}
  aria-invalid={!wellFormed}
  list={suggest && listId}
  autocomplete="off"
  spellcheck="false"
  {...rest}
  bind:value={text}
  {oninput}
/>
{#if suggest}
  <datalist id={listId}>
    {#each names as { name, games } (name)}<option value={name}>{countOf(games, 'game')}</option>{/each}
  </datalist>
{/if}

<style>
  input {
    width: 100%;
  }

  [aria-invalid='true']:not(:focus) {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
