<script lang="ts">
  import Cpu from '@lucide/svelte/icons/cpu';
  import { onDestroy } from 'svelte';
  import { isWhiteMove, movePrefix } from '../../chess/game/notation.ts';
  import { playLine } from '../../chess/game/rules.ts';
  import { replay } from '../../state/replay.svelte.ts';
  import Button from '../../ui/Button.svelte';
  import EmptyState from '../../ui/EmptyState.svelte';
  import { view } from '../view.svelte.ts';
  import { analysis } from './analysis.svelte.ts';
  import { formatScore, whiteShare } from './uci.ts';

  const MOVES_SHOWN = 12;

  const { fen } = $derived(replay.position);
  const lines = $derived(
    analysis.linesAt(fen).map((line) => ({ ...line, played: playLine(fen, line.moves.slice(0, MOVES_SHOWN)) })),
  );

  const pointAway = (): void => (view.pointedMove = undefined);
  onDestroy(pointAway);
</script>

{#if !analysis.on}
  <EmptyState
    icon={Cpu}
    error={analysis.failure !== undefined}
    title={analysis.failure ?? 'Stockfish runs on this computer'}
  >
    <Button variant="primary" onclick={() => analysis.toggle()}>Start analysis</Button>
  </EmptyState>
{:else}
  <div class="toolbar">
    <span class="spacer muted truncate">
      {analysis.obstacle ?? `Stockfish 19 lite · ${lines.length > 0 ? `depth ${lines[0].depth}` : 'thinking…'}`}
    </span>
    <Button onclick={() => analysis.toggle()}>Stop analysis</Button>
  </div>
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
  ol {
    margin: 0;
    padding: 0 10px;
    overflow: auto;
  }

  li {
    display: flex;
    align-items: center;
    gap: 8px;
    padding: 6px 0;
    border-top: 1px solid var(--border);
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
