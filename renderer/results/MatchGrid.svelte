<!-- @component The matches as a grid of diagrams, each at its game's first match. -->
<script lang="ts">
  import type { ViewRow } from '../../electron/service/api.ts';
  import Diagram from '../chess/Diagram.svelte';
  import { describeMatch } from '../list/columns.ts';
  import { games } from '../list/games.ts';
  import { handleRowClick, handleRowKey } from '../list/row-events.ts';
  import { hasRow } from '../list/row-ranges.ts';
  import TickBox from '../list/TickBox.svelte';
  import { viewer } from '../state/viewer.svelte.ts';
  import { formatDate, formatResult } from '../ui/format.ts';
  import VirtualGrid from '../ui/VirtualGrid.svelte';

  const { width }: { width: number } = $props();
  const prefix = $props.id();
  const LEAST_CARD_WIDTH = 148;
  const EDGES = 18;
  const LINE_HEIGHT = 18;

  const source = $derived(games.rows.loaded?.source);
  const sortLabels = $derived(source?.sortLabels ?? []);
  const across = $derived(Math.max(1, Math.floor((width - EDGES) / LEAST_CARD_WIDTH)));
  const cardWidth = $derived(Math.max(LEAST_CARD_WIDTH, Math.floor((width - EDGES) / across)));
  const captionLines = $derived(sortLabels.length > 0 ? 3 : 2);

  function indexesOf(row: number): number[] {
    const length = Math.min(across, games.rows.total - row * across);
    return Array.from({ length }, (_, at) => row * across + at);
  }

  function playersOf({ white, black, study }: ViewRow): string {
    if (study) return `${study.composer.split(',')[0]} · ${study.stipulation}`;
    return [white, black].map((name) => name.split(',')[0] || '?').join(' – ');
  }
</script>

<VirtualGrid
  aria-label="Games"
  aria-multiselectable="true"
  count={Math.ceil(games.rows.total / across)}
  rowHeight={cardWidth + 6 + captionLines * LINE_HEIGHT}
  current={games.cursor === undefined ? undefined : Math.floor(games.cursor / across)}
  currentId="{prefix}-{games.cursor}"
  contents={source?.key}
  onrange={(start, end) => games.rows.want(start * across, end * across)}
  onclick={(event) => handleRowClick(games, event)}
  onkeydown={(event) => handleRowKey(games, event)}
>
  {#snippet row(rowIndex)}
    <div role="row" aria-rowindex={rowIndex + 1} style:line-height="{LINE_HEIGHT}px">
      {#each indexesOf(rowIndex) as index (index)}
        {@const game = games.rows.at(index)}
        {@const ticked = hasRow(games.ticked, index)}
        <div
          role="gridcell"
          id="{prefix}-{index}"
          data-index={index}
          aria-selected={ticked}
          aria-current={game !== undefined && game.id === viewer.gameId}
          style:width="{cardWidth}px"
        >
          {#if game?.match}
            {@const { fen, from, to, sortValues } = game.match}
            <Diagram {fen} lastMove={from ? [from, to] : undefined} label="Position in game {game.number}" />
            <p class="players" title={game.study?.composer ?? `${game.white} – ${game.black}`}>
              <span class="spacer truncate">{playersOf(game)}</span>
              <span data-tick><TickBox {ticked} /></span>
            </p>
            <p class="muted truncate">
              {[
                source?.marksMoves && describeMatch(game.match),
                formatResult(game.result),
                formatDate(game.date).slice(0, 4),
              ]
                .filter(Boolean)
                .join(' · ')}
            </p>
            {#if sortLabels.length > 0}
              <p class="muted truncate">
                {sortLabels.map((label, at) => `${label}: ${sortValues[at] ?? '–'}`).join(' · ')}
              </p>
            {/if}
          {:else}
            <div class="placeholder"></div>
          {/if}
        </div>
      {/each}
    </div>
  {/snippet}
</VirtualGrid>

<style>
  [role='row'] {
    display: flex;
    padding: 4px 4px 0;
    font-size: var(--text-small);
  }

  [role='gridcell'] {
    padding: 6px;
    border-radius: 8px;
    cursor: pointer;
  }

  [role='gridcell']:is(:hover, [aria-selected='true']) {
    background: var(--hover);
  }

  [role='gridcell'][aria-current='true'] {
    background: var(--accent-soft);
    box-shadow: inset 0 0 0 1px var(--accent);
  }

  .players {
    display: flex;
    align-items: center;
    margin-top: 4px;
    font-weight: 500;
  }

  [data-tick] {
    margin: -6px;
    padding: 6px;
  }

  .placeholder {
    aspect-ratio: 1;
    border-radius: 4px;
    background: var(--hover);
  }
</style>
