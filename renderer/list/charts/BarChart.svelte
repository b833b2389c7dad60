<script lang="ts">
  import type { GameFilter } from '../../../electron/service/api.ts';
  import { countOf, formatNumber, percent } from '../../ui/format.ts';
  import type { Bar } from './bars.ts';

  interface Props {
    title: string;
    bars: Bar[];
    labelWidth?: string;
    onchoose: (filter: GameFilter) => void;
  }

  const POOR_SCORE = 0.45;

  const { title, bars, labelWidth = '68px', onchoose }: Props = $props();
  const longest = $derived(Math.max(...bars.map((bar) => bar.games)));
  const hasScores = $derived(bars.some(({ score }) => score !== undefined));
</script>

{#if bars.length > 0}
  <div
    class="chart"
    role="group"
    aria-label={title}
    style:grid-template-columns="{labelWidth} 1fr auto {hasScores ? 'auto' : ''}"
  >
    <div class="head muted">
      <h2>{title}</h2>
      {#if hasScores}<span>Score</span>{/if}
    </div>
    {#each bars as { label, games, parts, score, filter }, index (index)}
      <button
        type="button"
        aria-label="{label}: {countOf(games, 'game')}{score === undefined ? '' : `, score ${percent(score)}`}"
        title={label}
        onclick={() => onchoose(filter)}
      >
        <span class="truncate">{label}</span>
        <span class="bar" style:width="{(100 * games) / longest}%">
          {#each parts as part, at (at)}<span class={part.outcome} style:flex={part.games}></span>{/each}
        </span>
        <span class="count muted">{formatNumber(games)}</span>
        {#if score !== undefined}<span class="count" class:poor={score < POOR_SCORE}>{percent(score)}</span>{/if}
      </button>
    {/each}
  </div>
{/if}

<style>
  .chart {
    display: grid;
    column-gap: 6px;
    font-size: var(--text-small);
  }

  .head,
  button {
    grid-column: 1 / -1;
    padding: 0 6px;
  }

  .head {
    display: flex;
    justify-content: space-between;
    margin-bottom: 2px;
  }

  h2 {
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

  .poor {
    color: var(--danger);
    font-weight: 600;
  }

  .count {
    text-align: right;
    font-variant-numeric: tabular-nums;
  }
</style>
