<!-- @component The search in chess words: its field, with suggestions, and what was understood. -->
<script lang="ts">
  import Search from '@lucide/svelte/icons/search';
  import X from '@lucide/svelte/icons/x';
  import { tick, type Snippet } from 'svelte';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { searchInWords } from '../../state/run-query.ts';
  import { words } from '../../state/words.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import { stepIndex } from '../../ui/step-index.ts';
  import { offersFor, type Offer } from './offers.ts';
  import Suggestions from './Suggestions.svelte';
  import WordChips from './WordChips.svelte';

  /** `children` stand at the end of the chips. */
  const { children }: { children: Snippet } = $props();
  const listId = $props.id();

  let field: HTMLInputElement;
  let box = $state<HTMLElement>();
  /** The text before the caret, while suggestions are wanted. */
  let typed = $state<string>();
  let active = $state(-1);

  const offered = fetched(() => typed, offersFor);
  const offers = $derived.by(() => {
    const all = typed === undefined ? [] : (offered.latest?.answer ?? []);
    // A word that is complete and understood as such needs no list over the games.
    const chip = words.understood?.text === typed ? words.understood?.chips.at(-1) : undefined;
    return all.length > 0 && all[0].span.to === chip?.span.to && chip.text.endsWith(all[0].text) ? [] : all;
  });

  export function focus(): void {
    field.focus();
    field.select();
  }

  function offer(): void {
    typed = field.value.slice(0, field.selectionStart ?? undefined);
    active = -1;
  }

  async function pick({ span, words: picked, key, choice }: Offer): Promise<void> {
    const before = `${words.text.slice(0, span.from)}${picked} `;
    const after = words.text.slice(Math.max(span.to, typed?.length ?? 0)).replace(/^\S*\s*/, '');
    searchInWords(before + after, key ? { [key]: choice } : {});
    typed = undefined;
    await tick();
    field.setSelectionRange(before.length, before.length);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.isComposing) return;
    if (event.key === 'Enter' && offers[active]) void pick(offers[active]);
    else if (event.key === 'Escape' && offers.length > 0) typed = undefined;
    // Out of the field, the plain keys belong to the list and the board again.
    else if (event.key === 'Enter' || event.key === 'Escape') field.blur();
    else if (event.key === 'ArrowDown' && typed === undefined && !event.altKey) offer();
    else if (/^Arrow(?:Up|Down)$/.test(event.key) && !event.altKey) {
      active =
        stepIndex(event, event.key === 'ArrowUp' ? Math.max(active, 0) : active, offers.length, 'vertical') ?? -1;
    }
  }

  function clear(): void {
    searchInWords('');
    field.focus();
  }
</script>

<div class="box" role="search" bind:this={box}>
  <div class="field">
    <span class="icon muted"><Search size={17} /></span>
    <input
      bind:this={field}
      role="combobox"
      aria-label="Search in chess words"
      aria-expanded={offers.length > 0}
      aria-controls={offers.length > 0 ? listId : undefined}
      aria-activedescendant={offers[active] && `${listId}-${active}`}
      placeholder="Search for players, openings, ideas, moves or a FEN"
      autocomplete="off"
      spellcheck="false"
      bind:value={() => words.text, (text) => searchInWords(text)}
      oninput={offer}
      onclick={() => (field.value === '' ? offer() : (typed = undefined))}
      onblur={() => (typed = undefined)}
      {onkeydown}
    />
    {#if words.active}
      <span class="clear"><Button variant="quiet" icon={X} label="Clear the words" onclick={clear} /></span>
    {/if}
  </div>
  {#if words.active}<WordChips unfinishedAt={offers.length > 0 ? typed?.length : undefined} {children} />{/if}
</div>
{#if box && offers.length > 0}<Suggestions id={listId} anchor={box} {offers} {active} onpick={pick} />{/if}

<style>
  .box {
    flex: none;
    padding: 8px 8px 0;
  }

  .field {
    position: relative;
    display: flex;
    align-items: center;
  }

  input {
    width: 100%;
    height: 38px;
    padding: 0 38px 0 34px;
    font-size: var(--text-large);
    text-overflow: ellipsis;
  }

  .icon,
  .clear {
    position: absolute;
    display: flex;
  }

  .icon {
    left: 10px;
    pointer-events: none;
  }

  .clear {
    right: 4px;
  }
</style>
