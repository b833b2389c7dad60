<script lang="ts">
  import type { GameFilter } from '../../../electron/service/api.ts';
  import { fetched } from '../../app/fetched.svelte.ts';
  import { service } from '../../app/service.ts';
  import { matches } from '../../list/lists.ts';
  import { search } from '../../state/search.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import BarChart from './BarChart.svelte';
  import { openingBars, playerBars, resultBars, yearBars } from './bars.ts';

  const finished = $derived(search.found?.summary !== undefined || !search.running);
  const statistics = fetched(
    () => (finished && matches.view.result ? matches.view : undefined),
    (view, signal) => service.call('games.statistics', { view }, { signal }),
  );

  function onchoose(filter: GameFilter): void {
    matches.narrow(filter);
  }
</script>

{#if statistics.failure}
  <EmptyState error title="No charts" text={statistics.failure} />
{:else if statistics.latest}
  {@const { answer } = statistics.latest}
  <section aria-label="Charts">
    <BarChart title="Result" bars={resultBars(answer)} {onchoose} />
    <BarChart title="Year" bars={yearBars(answer)} {onchoose} />
    <BarChart title="Opening code" bars={openingBars(answer)} {onchoose} />
    <BarChart title="Player" bars={playerBars(answer)} labelWidth="48%" {onchoose} />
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
