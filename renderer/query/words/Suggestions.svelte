<!-- @component The names on offer under a field. It floats above the panes, which would cut it off. -->
<script lang="ts">
  import { formatNumber } from '../../ui/format.ts';
  import { describeGames, type FoundName } from '../names/find-names.ts';

  interface Props {
    id: string;
    field: HTMLElement;
    names: FoundName[];
    active: number;
    caption: (name: string) => string;
    onpick: (name: string) => void;
  }

  const { id, field, names, active, caption, onpick }: Props = $props();
  const MARGIN = 12;

  function place(list: HTMLElement): void {
    const { left, top, bottom } = field.getBoundingClientRect();
    const below = innerHeight - bottom;
    const goesUp = below < 200 && top > below;
    list.style.inset = goesUp
      ? `auto auto ${innerHeight - top + 2}px ${left}px`
      : `${bottom + 2}px auto auto ${left}px`;
    list.style.maxHeight = `${(goesUp ? top : below) - MARGIN}px`;
    list.showPopover();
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
  {#each names as found, index (found.name)}
    <button
      type="button"
      role="option"
      id="{id}-{index}"
      tabindex="-1"
      aria-selected={index === active}
      onclick={() => onpick(found.name)}
    >
      <span class="truncate">{caption(found.name)}</span>
      <small class="muted">{describeGames(found)}</small>
      {#if found.spellings.length > 1}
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
