<script lang="ts">
  import type { GameFilter } from '../../../electron/service/api.ts';
  import { countOf, formatNumber } from '../../ui/format.ts';
  import type { Bar } from './bars.ts';

  interface Props {
    title: string;
    bars: Bar[];
    labelWidth?: string;
    onchoose: (filter: GameFilter) => void;
  }

  const { title, bars, labelWidth = '68px', onchoose }: Props = $props();
  const longest = $derived(Math.max(...bars.map((bar) => bar.games)));
</script>

{#if bars.length > 0}
  <div class="chart" role="group" aria-label={title} style:grid-template-columns="{labelWidth} 1fr auto">
    <h2 class="muted">{title}</h2>
    {#each bars as { label, games, parts, filter }, index (index)}
      <button
        type="button"
        aria-label="{label}: {countOf(games, 'game')}"
        title={label}
        onclick={() => onchoose(filter)}
      >
        <span class="truncate">{label}</span>
        <span class="bar" style:width="{(100 * games) / longest}%">
          {#each parts as part (part.outcome)}<span class={part.outcome} style:flex={part.games}></span>{/each}
        </span>
        <span class="count muted">{formatNumber(games)}</span>
      </button>
    {/each}
  </div>
{/if}

<style>
  .chart {
    display: grid;
    column-gap: 8px;
    font-size: var(--text-small);
  }

  h2,
  button {
    grid-column: 1 / -1;
    padding: 0 6px;
  }

  h2 {
    margin-bottom: 2px;
    font-size: inherit;
  }

  button {
    display: grid;
    grid-template-columns: subgrid;
    align-items: center;
    height: 24px;
    border-radius: 4px;
    text-align: left;
  }

  button:hover {
    background: var(--accent-soft);
  }

  .bar {
    display: flex;
    min-width: 3px;
    height: 12px;
    overflow: hidden;
    border: 1px solid var(--draws);
    border-radius: 3px;
  }

  .white {
    background: var(--white-wins);
  }

  .draw {
    background: var(--draws);
  }

  .black {
    background: var(--black-wins);
  }

  .any {
    background: color-mix(in srgb, var(--accent) 60%, var(--surface));
  }

  .count {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
</style>
