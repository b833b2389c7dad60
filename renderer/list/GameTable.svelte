<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import type { SortKey } from '../../electron/service/api.ts';
  import { library } from '../state/library.svelte.ts';
  import { viewer } from '../state/viewer.svelte.ts';
  import VirtualGrid from '../ui/VirtualGrid.svelte';
  import { allColumns, fitColumns, secondLineOf, SORT_NAMES, STUDY_TITLES } from './columns.ts';
  import type { GameList } from './game-list.svelte.ts';
  import { handleRowClick, handleRowKey } from './row-events.ts';
  import { hasRow } from './row-ranges.ts';
  import TickBox from './TickBox.svelte';

  const { list, label, width }: { list: GameList; label: string; width: number } = $props();
  const prefix = $props.id();
  const ROW_HEIGHT = 30;
  const TWO_LINE_HEIGHT = 42;
  const TICK_WIDTH = 30;
  const SCROLLBAR_WIDTH = 10;

  const source = $derived(list.rows.loaded?.source);
  const sortLabels = $derived(source?.sortLabels);
  const all = $derived(allColumns(library.info?.games ?? 0, sortLabels, source?.marksMoves));
  const columns = $derived(fitColumns(all, width - TICK_WIDTH - SCROLLBAR_WIDTH));
  const secondLine = $derived(secondLineOf(all, columns));
  const onlyStudies = $derived(list.rows.loaded?.rows.every((row) => row.study) ?? false);
  const tracks = $derived(columns.map((each) => (each.grow ? `minmax(0, ${each.grow}fr)` : `${each.width}px`)));
  const sort = $derived(list.view.sort);
  const allTicked = $derived(list.tickedCount === list.rows.total);

  /** Up, then down, then back to the list's own order. */
  function cycleSort(key: SortKey): void {
    const chosen = list.sort.current;
    if (chosen?.key !== key) list.sort.current = { key };
    else list.sort.current = chosen.descending ? undefined : { key, descending: true };
  }
</script>

<VirtualGrid
  aria-label={label}
  aria-multiselectable="true"
  style="--columns: {TICK_WIDTH}px {tracks.join(' ')}"
  count={list.rows.total}
  rowHeight={secondLine.length > 0 ? TWO_LINE_HEIGHT : ROW_HEIGHT}
  current={list.cursor}
  currentId="{prefix}-{list.cursor}"
  contents={source?.key}
  onrange={(start, end) => list.rows.want(start, end)}
  onclick={(event) => handleRowClick(list, event)}
  onkeydown={(event) => handleRowKey(list, event)}
>
  {#snippet header()}
    <div class="row head" role="row" aria-rowindex="1">
      <div role="columnheader">
        <button
          type="button"
          tabindex="-1"
          class="tick"
          onclick={() => (allTicked ? (list.ticked = []) : list.tickAll())}
        >
          <TickBox ticked={allTicked} />
          <span class="visually-hidden">{allTicked ? 'Select none' : 'Select all'}</span>
        </button>
      </div>
      {#each columns as { id, title, numeric, sort: key } (id)}
        {@const direction = key && sort?.key === key ? (sort.descending ? 'descending' : 'ascending') : undefined}
        <div role="columnheader" class:numeric aria-sort={direction}>
          {#if key}
            <button type="button" tabindex="-1" title="Sort: {SORT_NAMES[key]}" onclick={() => cycleSort(key)}>
              {(onlyStudies && STUDY_TITLES[id]) || title}
              {#if direction === 'ascending'}<ArrowUp size={12} />{:else if direction}<ArrowDown size={12} />{/if}
            </button>
          {:else}
            <span class="cell truncate" {title}>{title}</span>
          {/if}
        </div>
      {/each}
    </div>
  {/snippet}

  {#snippet row(index)}
    {@const game = list.rows.at(index)}
    {@const ticked = hasRow(list.ticked, index)}
    <div
      class="row"
      role="row"
      id="{prefix}-{index}"
      data-index={index}
      aria-rowindex={index + 2}
      aria-selected={ticked}
      aria-current={game !== undefined && game.id === viewer.gameId}
    >
      <div role="gridcell" class="tick" data-tick><TickBox {ticked} /></div>
      {#each columns as { id, numeric, muted, grow, text } (id)}
        {@const value = game && text(game)}
        <div role="gridcell" class={['cell truncate', { numeric, muted }]} title={grow ? value : undefined}>
          {#if game}{value}{:else}<span class="placeholder"></span>{/if}
        </div>
      {/each}
      {#if game && secondLine.length > 0}
        {@const details = secondLine
          .map(({ text }) => text(game))
          .filter((text) => text !== '' && text !== '?')
          .join(' · ')}
        <div role="gridcell" class="cell details muted truncate" title={details}>{details}</div>
      {/if}
    </div>
  {/snippet}
</VirtualGrid>

<style>
  .row {
    display: grid;
    grid-template-columns: var(--columns);
    align-content: center;
    align-items: center;
    cursor: pointer;
  }

  .row:not(.head):hover,
  [aria-selected='true'] {
    background: var(--hover);
  }

  .row:not(.head)[aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }

  .head {
    border-bottom: 1px solid var(--border);
    background: var(--surface);
    color: var(--text-muted);
    font-size: var(--text-small);
    font-weight: 500;
    cursor: default;
  }

  [role='columnheader'] {
    display: flex;
    align-items: center;
    min-width: 0;
    height: 28px;
  }

  .cell,
  button {
    padding: 0 6px;
  }

  button {
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: inherit;
    gap: 2px;
    height: 100%;
  }

  button:hover,
  [aria-sort] {
    color: var(--text);
  }

  .tick {
    display: flex;
    align-items: center;
    height: 100%;
    padding: 0 0 0 11px;
  }

  .details {
    grid-column: 2 / -1;
    font-size: 11.5px;
    line-height: 1.3;
  }

  .numeric {
    justify-content: flex-end;
    text-align: right;
    font-variant-numeric: tabular-nums;
  }

  .placeholder {
    display: inline-block;
    width: 70%;
    height: 8px;
    border-radius: 4px;
    background: var(--hover);
  }
</style>
