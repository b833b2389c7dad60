<!-- @component The words on offer under the search box. It floats above the panes, which would cut it off. -->
<script lang="ts">
  import { countOf, formatNumber } from '../../ui/format.ts';
  import type { Offer } from './offers.ts';

  interface Props {
    id: string;
    anchor: HTMLElement;
    offers: Offer[];
    active: number;
    onpick: (offer: Offer) => void;
  }

  const { id, anchor, offers, active, onpick }: Props = $props();
  const MARGIN = 12;

  /** Below the chips, whose height changes as the user types. */
  function place(list: HTMLElement): () => void {
    const observer = new ResizeObserver(() => {
      const { left, bottom } = anchor.getBoundingClientRect();
      list.style.inset = `${bottom + 4}px auto auto ${left + 8}px`;
      list.style.maxHeight = `${innerHeight - bottom - MARGIN}px`;
    });
    observer.observe(anchor);
    list.showPopover();
    return () => observer.disconnect();
  }

  $effect(() => document.getElementById(`${id}-${active}`)?.scrollIntoView({ block: 'nearest' }));
</script>

<!-- A click must not take the focus from the field, which would close the list first. -->
<div
  {id}
  role="listbox"
  aria-label="Suggestions"
  tabindex="-1"
  popover="manual"
  onmousedown={(event) => event.preventDefault()}
  {@attach place}
>
  {#each offers as found, index (found.text)}
    <button
      type="button"
      role="option"
      id="{id}-{index}"
      tabindex="-1"
      aria-selected={index === active}
      onclick={() => onpick(found)}
    >
      <span class="truncate">{found.text}</span>
      <small class="muted">
        {found.games === undefined ? (found.kind ?? 'example') : countOf(found.games, 'game')}
      </small>
      {#if found.spellings && found.spellings.length > 1}
        <small class="spellings muted truncate">
          {found.spellings.map(({ name, games }) => `${name} (${formatNumber(games)})`).join(' · ')}
        </small>
      {/if}
    </button>
  {/each}
</div>

<style>
  div {
    width: 400px;
    margin: 0;
    padding: 4px;
    border: 1px solid var(--border);
    border-radius: 8px;
    background: var(--surface-raised);
    color: var(--text);
    box-shadow: var(--shadow);
    font-size: var(--text-normal);
  }

  button {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    align-items: baseline;
    column-gap: 12px;
    width: 100%;
    padding: 5px 8px;
    border-radius: var(--radius);
    text-align: left;
  }

  button:hover {
    background: var(--hover);
  }

  button[aria-selected='true'] {
    background: var(--accent-soft);
  }

  small {
    font-size: var(--text-small);
  }

  .spellings {
    grid-column: span 2;
  }
</style>
