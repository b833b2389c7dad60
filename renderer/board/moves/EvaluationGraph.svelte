<!-- @component White's winning chances along the main line, if the game has evaluations. A click goes to the move. -->
<script lang="ts">
  import { chancesAt, verdictOn } from '../../chess/game/chances.ts';
  import { describePlace } from '../../chess/game/notation.ts';
  import { mainLine } from '../../chess/game/tree.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import { clamp } from '../../ui/clamp.ts';
  import { view } from '../view.svelte.ts';

  /** A remark or two, or the mate that ends any game, make no graph. */
  const FEWEST_POINTS = 4;

  const tree = $derived(replay.game.steadyTree);
  const line = $derived(mainLine(tree));
  const last = $derived(line.length - 1);
  const points = $derived(
    line.flatMap((node, ply) => {
      const chances = chancesAt(tree.nodes[node]);
      return chances === undefined ? [] : { ply, y: 96 - 92 * chances, verdict: verdictOn(tree, node) };
    }),
  );
  const outline = $derived(points.map(({ ply, y }) => `${ply},${y}`).join(' '));
  const current = $derived(line.indexOf(replay.node));
  const across = (ply: number): string => `${(100 * ply) / last}%`;

  function follow({ buttons, clientX, currentTarget }: PointerEvent & { currentTarget: HTMLElement }): void {
    if (buttons !== 1) return;
    const { left, width } = currentTarget.getBoundingClientRect();
    view.autoplay = false;
    replay.goTo(line[clamp(Math.round(((clientX - left) / width) * last), 0, last)]);
  }
</script>

{#if points.length >= FEWEST_POINTS}
  <!-- The window's own arrow keys move it. -->
  <div
    role="slider"
    tabindex="0"
    aria-label="Evaluation graph"
    aria-valuemin={0}
    aria-valuemax={last}
    aria-valuenow={Math.max(0, current)}
    aria-valuetext={describePlace(replay.position)}
    onpointerdown={follow}
    onpointermove={follow}
  >
    <svg aria-hidden="true">
      <svg viewBox="0 0 {last} 100" preserveAspectRatio="none">
        <polygon points="0,100 0,50 {outline} {points.at(-1)?.ply},100" />
      </svg>
      <line class="level" x2="100%" y1="50%" y2="50%" />
      {#if current >= 0}<line class="current" x1={across(current)} x2={across(current)} y2="100%" />{/if}
      {#each points as { ply, y, verdict } (ply)}
        {#if verdict}<circle cx={across(ply)} cy="{y}%" r="3" data-verdict={verdict.name} />{/if}
      {/each}
    </svg>
  </div>
{/if}

<style>
  div {
    flex: 0 0 56px;
    border-top: 1px solid var(--border);
    background: light-dark(#57534b, #0e0d0c);
    cursor: pointer;
    outline-offset: -2px;
    touch-action: none;
  }

  div > svg {
    display: block;
    width: 100%;
    height: 55px;
  }

  polygon {
    fill: var(--white-wins);
  }

  .level {
    stroke: var(--draws);
  }

  .current {
    stroke: #3d8be8;
    stroke-width: 2;
  }

  circle {
    fill: var(--verdict);
    stroke: var(--surface);
  }
</style>
