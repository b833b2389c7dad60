<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import { onDestroy } from 'svelte';
  import type { ExplorerMove, Tally, View } from '../../../electron/service/api.ts';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { persisted } from '../../app/persisted.svelte.ts';
  import { playMove } from '../../chess/game/rules.ts';
  import { games, searchWithinGames } from '../../list/games.ts';
  import { library } from '../../state/library.svelte.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { searchInWords } from '../../state/run-query.ts';
  import { scope } from '../../state/scope.svelte.ts';
  import { search } from '../../state/search.svelte.ts';
  import { viewer } from '../../state/viewer.svelte.ts';
  import { words } from '../../state/words.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { countOf, formatDate, formatNumber, percent } from '../../ui/format.ts';
  import Progress from '../../ui/Progress.svelte';
  import { attempt } from '../../ui/toasts.svelte.ts';
  import { view } from '../view.svelte.ts';
  import { explore } from './explore.ts';

  const wantsResults = persisted('explorer.results', true);

  /** As JSON, so that a new page or order of the same games changes nothing. */
  const listed = $derived(JSON.stringify({ result: games.view.result, filter: games.view.filter }));
  const isNarrowed = $derived(games.view.result !== undefined || Object.keys(games.view.filter ?? {}).length > 0);
  const overResults = $derived(wantsResults.current && isNarrowed);
  const isBlacks = $derived(overResults && games.view.filter?.color === 'black');
  const fen = $derived(replay.position.fen);

  const explored = fetched(() => {
    const { revision } = library;
    if (!overResults) return { fen, view: {}, revision };
    // Only once a search has ended, so that the table is not counted again at each of its steps.
    return search.running ? undefined : { fen, view: JSON.parse(listed) as View, revision };
  }, explore);
  const exploration = $derived(explored.latest?.answer);
  const isStale = $derived(explored.latest?.question.fen !== fen);

  const point = (san?: string): unknown => (view.pointedMove = san && !isStale ? playMove(fen, san) : undefined);
  onDestroy(() => point());

  /** The opening that the move leads to, without the part that the present one's name has too. */
  function nameAfter({ opening }: ExplorerMove): string {
    const here = exploration?.opening?.name;
    if (!opening || opening.name === here) return '';
    const family = `${here?.split(':')[0]}: `;
    const shared = [`${here}, `, family].find((start) => opening.name.startsWith(start));
    return opening.name.slice(shared?.length);
  }

  async function listGames(): Promise<void> {
    if (!overResults) scope.set({ kind: 'library' });
    // Words cannot hold a query or a chart's bar, so those games become the scope.
    else if (Object.keys(games.filter.current).length > 0 || (!words.active && search.found)) await searchWithinGames();
    searchInWords(overResults ? words.replacing('position', fen) : fen);
    viewer.chosen = true;
  }

  function play(san: string): void {
    const move = isStale ? undefined : playMove(fen, san);
    point();
    if (move) replay.play([move]);
  }
</script>

{#snippet outcomes({ whiteWins, draws, blackWins }: Tally)}
  {@const finished = whiteWins + draws + blackWins}
  {@const label = `White won ${whiteWins}, ${draws} drawn, Black won ${blackWins}`}
  <div class="outcomes" role="img" aria-label={label} title={label}>
    {#each Object.entries({ white: whiteWins, draw: draws, black: blackWins }) as [kind, games] (kind)}
      <span class={kind} style:flex-grow={games}>{games / finished >= 0.4 ? percent(games / finished) : ''}</span>
    {/each}
  </div>
{/snippet}

<div class="toolbar">
  <span class="spacer muted truncate" role="status" title="Games with this position">
    {#if exploration}{countOf(exploration.total.games, 'game')}{/if}
  </span>
  <Button
    variant="quiet"
    icon={ListFilter}
    label="List the games with this position"
    disabled={!exploration?.total.games}
    onclick={() => attempt(listGames)}
  />
  <Button variant="quiet" pressed={!overResults} onclick={() => (wantsResults.current = false)}>Library</Button>
  <Button variant="quiet" pressed={overResults} disabled={!isNarrowed} onclick={() => (wantsResults.current = true)}>
    Results
  </Button>
</div>
{#if exploration?.opening}
  <p class="opening truncate" title={exploration.opening.name}>{exploration.opening.eco} {exploration.opening.name}</p>
{/if}
{#if explored.failure}
  <EmptyState error title="The explorer failed" text={explored.failure} />
{:else if !exploration}
  <Progress label="Counting games" height={2} />
{:else if exploration.moves.length === 0}
  <EmptyState title="No game {overResults ? 'of the results' : 'of the library'} goes on from here" />
{:else}
  <div class="scroller">
    <table aria-label="Moves played here" aria-busy={isStale}>
      <thead>
        <tr>
          <th class="move">Move</th>
          <th>Games</th>
          <th title="{isBlacks ? 'Black' : 'White'}’s share of the points">Score</th>
          <th title="The mean rating of those who chose the move">Rating</th>
          <th title="When it was last played">Last</th>
          <th class="wide" title="White wins, draws, Black wins">Results</th>
        </tr>
      </thead>
      <tbody>
        {#each exploration.moves as move (move.san)}
          {@const leadsTo = nameAfter(move)}
          <tr
            title={move.lastPlayed && `Last played ${formatDate(move.lastPlayed)}`}
            class:named={leadsTo}
            onpointerenter={() => point(move.san)}
            onpointerleave={() => point()}
          >
            <th class="move" scope="row">
              <button
                type="button"
                onclick={() => play(move.san)}
                onfocus={() => point(move.san)}
                onblur={() => point()}
              >
                {move.san}
              </button>
              {#if leadsTo}<small class="muted truncate">{leadsTo}</small>{/if}
            </th>
            <td>{formatNumber(move.games)}</td>
            <td>{move.score === null ? '' : percent(isBlacks ? 1 - move.score : move.score)}</td>
            <td class="muted">{move.averageRating === null ? '' : Math.round(move.averageRating)}</td>
            <td class="muted">{move.lastPlayed?.slice(0, 4) ?? ''}</td>
            <td class="wide">{@render outcomes(move)}</td>
          </tr>
        {/each}
      </tbody>
    </table>
  </div>
{/if}

<style>
  .toolbar {
    gap: 2px;
    --control-height: 26px;
    padding: 0 4px 0 10px;
  }

  .opening {
    flex: none;
    padding: 0 10px 4px;
    font-size: var(--text-small);
    font-weight: 500;
  }

  .named > * {
    height: 38px;
    padding-bottom: 14px;
  }

  small {
    position: absolute;
    inset: auto 8px 2px 10px;
    font-size: 11px;
    font-weight: 400;
  }

  .scroller {
    overflow: auto;
  }

  table {
    width: 100%;
    border-spacing: 0;
    font-variant-numeric: tabular-nums;
    transition: opacity 0.1s;
  }

  /* Fades only when the next table is slow to come. */
  table[aria-busy='true'] {
    opacity: 0.5;
    transition-delay: 0.3s;
  }

  th,
  td {
    height: 26px;
    padding: 0 4px;
    text-align: right;
  }

  thead th {
    position: sticky;
    z-index: 1;
    top: 0;
    height: 20px;
    background: var(--surface);
    color: var(--text-muted);
    font-size: 11px;
    font-weight: 500;
  }

  .move {
    padding-left: 10px;
    font-weight: 600;
    text-align: left;
  }

  .wide {
    width: 38%;
    padding-right: 8px;
    white-space: nowrap;
    text-align: center;
  }

  tbody tr {
    position: relative;
  }

  tbody tr:hover {
    background: var(--hover);
  }

  /* The whole row takes the click. */
  tbody button::after {
    content: '';
    position: absolute;
    inset: 0;
  }

  .outcomes {
    display: flex;
    height: 16px;
    overflow: hidden;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    font-size: 10px;
    line-height: 14px;
  }

  .outcomes span {
    flex-basis: 0;
    min-width: 0;
  }

  .white {
    background: var(--white-wins);
    color: #26231f;
  }

  .draw {
    background: var(--draws);
    color: #000;
  }

  .black {
    background: var(--black-wins);
    color: #f4f2ee;
  }
</style>
