<!-- @component A field of the filter. It applies after a pause in the typing, once its text is well formed. -->
<script lang="ts">
  import { onDestroy, untrack } from 'svelte';
  import type { HTMLInputAttributes } from 'svelte/elements';
  import type { NameKind } from '../../../electron/service/api.ts';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { formatTimeControl } from '../../ui/format.ts';
  import { stepIndex } from '../../ui/step-index.ts';
  import { findNames } from '../names/find-names.ts';
  import Suggestions from './Suggestions.svelte';

  interface Props extends HTMLInputAttributes {
    label: string;
    value: string | number | undefined;
    apply: (text: string | undefined) => void;
    shape?: RegExp;
    /** Offers the library's names of this kind. */
    suggest?: NameKind;
    /** Takes a name that is picked, which then leaves the field. Without it, the name is applied as if typed. */
    pick?: (name: string) => void;
  }

  const { label, value, apply, shape, suggest, pick, ...rest }: Props = $props();
  const listId = $props.id();
  const PAUSE_MS = 200;

  let text = $state('');
  let field = $state<HTMLElement>();
  let offering = $state(false);
  let active = $state(-1);
  let timer: ReturnType<typeof setTimeout> | undefined;

  const typed = $derived(text.trim());
  const wellFormed = $derived(typed === '' || (shape?.test(typed) ?? true));
  const applied = $derived(String(value ?? ''));

  $effect(() => {
    if (applied !== untrack(() => typed)) text = applied;
  });

  const found = fetched(
    () => (suggest && offering ? { kind: suggest, typed } : undefined),
    (question, signal) => findNames(question.kind, question.typed, signal),
  );
  const names = $derived(found.latest?.answer ?? []);
  const caption = (name: string): string => (suggest === 'timeControl' && formatTimeControl(name)) || name;

  function settle(): void {
    if (wellFormed && typed !== applied) apply(typed || undefined);
  }

  function oninput(): void {
    offering = true;
    active = -1;
    clearTimeout(timer);
    timer = setTimeout(settle, PAUSE_MS);
  }

  function onpick(name: string): void {
    clearTimeout(timer);
    offering = false;
    text = pick ? '' : caption(name);
    if (pick) pick(name);
    else settle();
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.key === 'Enter' && names[active]) onpick(names[active].name);
    else if (event.key === 'Enter' || event.key === 'Escape') offering = false;
    else if (event.key.startsWith('Arrow') && !event.altKey) {
      offering ||= event.key === 'ArrowDown';
      active =
        stepIndex(event, event.key === 'ArrowUp' ? Math.max(active, 0) : active, names.length, 'vertical') ?? active;
    }
  }

  onDestroy(() => clearTimeout(timer));
</script>

<input
  bind:this={field}
  role={suggest && 'combobox'}
  aria-label={label}
  aria-invalid={!wellFormed}
  aria-expanded={suggest && names.length > 0}
  aria-controls={names.length > 0 ? listId : undefined}
  aria-activedescendant={names[active] && `${listId}-${active}`}
  autocomplete="off"
  spellcheck="false"
  {...rest}
  bind:value={text}
  {oninput}
  {onkeydown}
  onclick={() => (offering = true)}
  onblur={() => (offering = false)}
/>
{#if field && names.length > 0}<Suggestions id={listId} {field} {names} {active} {caption} {onpick} />{/if}

<style>
  input {
    width: 100%;
  }

  [aria-invalid='true']:not(:focus) {
    border-color: var(--danger);
    background: var(--danger-soft);
  }
</style>
