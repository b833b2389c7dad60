<!-- @component Under the board: Stockfish's switch and its lines. -->
<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import { onDestroy } from 'svelte';
  import { isWhiteMove, movePrefix } from '../../chess/game/notation.ts';
  import { playLine } from '../../chess/game/rules.ts';
  import { formatScore, whiteShare } from '../../chess/score.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Banner from '../../ui/Banner.svelte';
  import Button from '../../ui/Button.svelte';
  import FindSame from '../FindSame.svelte';
  import { view } from '../view.svelte.ts';
  import { analysis } from './analysis.svelte.ts';

  const MOVES_SHOWN = 12;

  const { fen } = $derived(replay.position);
  const lines = $derived(
    analysis.linesAt(fen).map((line) => ({ ...line, played: playLine(fen, line.moves.slice(0, MOVES_SHOWN)) })),
  );

  const pointAway = (): void => (view.pointedMove = undefined);
  onDestroy(pointAway);
</script>

<div class="toolbar">
  <Button
    variant="quiet"
    icon={Cpu}
    pressed={analysis.on}
    title="Start or stop Stockfish (L)"
    onclick={() => analysis.toggle()}
  >
    Stockfish
  </Button>
  <span class="spacer depth muted truncate">
    {#if analysis.on && !analysis.obstacle}{lines.length > 0 ? `depth ${lines[0].depth}` : 'thinking…'}{/if}
  </span>
  <FindSame />
</div>
{#if analysis.failure}
  <Banner tone="danger" text={analysis.failure} />
{:else if analysis.obstacle}
  <Banner text={analysis.obstacle} />
{:else if analysis.on}
  <ol aria-label="Best lines">
    {#each lines as { rank, score, played } (rank)}
      <li onpointerenter={() => (view.pointedMove = played.at(0))} onpointerleave={pointAway}>
        <span class="score" class:black={whiteShare(score) < 0.5}>{formatScore(score)}</span>
        <span class="line">
          {#each played as move, index (index)}
            <button
              type="button"
              tabindex={index === 0 ? 0 : -1}
              onclick={() => {
                pointAway();
                replay.play(played.slice(0, index + 1));
              }}
            >
              {#if index === 0 || isWhiteMove(move)}<span class="muted">{movePrefix(move)}</span>{/if}{move.san}
            </button>
          {/each}
        </span>
      </li>
    {/each}
  </ol>
{/if}

<style>
  .toolbar {
    --control-height: 26px;
    min-height: 34px;
    padding: 0;
    border-top: 1px solid var(--border);
  }

  .depth {
    font-size: var(--text-small);
  }

  ol {
    margin: 0;
    padding: 0;
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 1px 0;
  }

  .score {
    flex: 0 0 48px;
    padding: 1px 0;
    border: 1px solid var(--border-strong);
    border-radius: 4px;
    background: var(--white-wins);
    color: #26231f;
    font-weight: 600;
    font-variant-numeric: tabular-nums;
    text-align: center;
  }

  .score.black {
    background: var(--black-wins);
    color: #f4f2ee;
  }

  /* Moves that do not fit wrap out of sight. */
  .line {
    display: flex;
    flex-wrap: wrap;
    height: 24px;
    overflow: hidden;
  }

  .line button {
    height: 24px;
    padding: 0 4px;
    border-radius: 4px;
    outline-offset: -2px;
  }

  .line button:first-child {
    font-weight: 600;
  }

  .line button:hover {
    background: var(--accent-soft);
  }
</style>
