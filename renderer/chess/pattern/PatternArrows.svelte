<script lang="ts">
  import { arrowPoints } from '../diagram/arrow.ts';
  import { cellOf } from '../placement.ts';
  import type { PatternArrow } from './pattern.ts';

  const { arrows }: { arrows: PatternArrow[] } = $props();
  const moves = $derived(arrows.filter(({ kind }) => kind === 'move'));
</script>

<svg viewBox="0 0 8 8" aria-hidden="true">
  {#each arrows as { kind, from, to }, index (index)}
    <polygon class={kind} points={arrowPoints(from, to)} />
  {/each}
  {#each moves.length > 1 ? moves : [] as { from, to }, index (index)}
    {@const [start, end] = [cellOf(from), cellOf(to)]}
    <g transform="translate({(start.column + end.column + 1) / 2} {(start.row + end.row + 1) / 2}) scale(.02)">
      <circle r="10" />
      <text y="4.5">{index + 1}</text>
    </g>
  {/each}
</svg>

<style>
  svg {
    position: absolute;
    inset: 0;
    pointer-events: none;
  }

  .attack {
    fill: #c8281ec0;
  }

  .move,
  circle {
    fill: #15781bd0;
  }

  text {
    fill: #fff;
    font-size: 13px;
    font-weight: 700;
    text-anchor: middle;
  }
</style>
