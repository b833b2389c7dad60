<script lang="ts">
  import type { GameFilter } from '../../../electron/service/api.ts';
  import { remote } from '../../app/remote.svelte.ts';
  import { service } from '../../app/service.ts';
  import { search } from '../../state/search.svelte.ts';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { matches } from '../matches.svelte.ts';
  import BarChart from './BarChart.svelte';
  import { openingBars, playerBars, resultBars, yearBars } from './bars.ts';

  const statistics = remote((signal) =>
    search.running || !matches.view.result
      ? undefined
      : service.call('games.statistics', { view: matches.view }, { signal }),
  );

  function onchoose(filter: GameFilter): void {
    matches.narrow(filter);
  }
</script>

{#if statistics.error}
  <EmptyState error title="No charts" text={statistics.error} />
{:else if statistics.value}
  <section aria-label="Charts">
    <BarChart title="Result" bars={resultBars(statistics.value)} {onchoose} />
    <BarChart title="Year" bars={yearBars(statistics.value)} {onchoose} />
    <BarChart title="Opening code" bars={openingBars(statistics.value)} {onchoose} />
    <BarChart title="Player" bars={playerBars(statistics.value)} labelWidth="48%" {onchoose} />
  </section>
{:else if search.running}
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
