<script lang="ts">
  import type { GameFilter } from '../../../electron/service/api.ts';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import type { GameList } from '../game-list.svelte.ts';
  import BarChart from './BarChart.svelte';
  import { namedOpeningBars, openingBars, playerBars, resultBars, sideBars, speedBars, yearBars } from './bars.ts';

  /** `finished` is false while a search still adds to the list. */
  const { list, finished = true }: { list: GameList; finished?: boolean } = $props();

  const statistics = fetched(
    () => (finished && list.rows.loaded ? list.view : undefined),
    (view, signal) => service.call('games.statistics', { view }, { signal }),
  );

  function onchoose(filter: GameFilter): void {
    list.narrow(filter);
  }
</script>

{#if statistics.failure}
  <EmptyState error title="No charts" text={statistics.failure} />
{:else if statistics.latest}
  {@const { answer } = statistics.latest}
  <section aria-label="Charts">
    <BarChart title="Result" bars={resultBars(answer)} {onchoose} />
    {#if answer.asPlayer}
      <BarChart title="Opening as White" bars={sideBars(answer, 'white')} labelWidth="48%" {onchoose} />
      <BarChart title="Opening as Black" bars={sideBars(answer, 'black')} labelWidth="48%" {onchoose} />
    {:else}
      <BarChart title="Opening" bars={namedOpeningBars(answer)} labelWidth="55%" {onchoose} />
    {/if}
    <BarChart title="Year" bars={yearBars(answer)} {onchoose} />
    <BarChart title="Speed" bars={speedBars(answer)} {onchoose} />
    <BarChart title="Opening code" bars={openingBars(answer)} {onchoose} />
    <!-- A filter has one player, so a bar could not add another. -->
    {#if !answer.asPlayer}<BarChart title="Player" bars={playerBars(answer)} labelWidth="55%" {onchoose} />{/if}
  </section>
{:else if !finished}
  <p class="muted">The charts appear when the search ends.</p>
{/if}

<style>
  section {
    display: grid;
    gap: 12px;
    padding: 10px 6px;
  }

  p {
    padding: 12px;
  }
</style>
