<!-- @component One exercise: the board, and beside it the task, the verdict and what to do next. -->
<script lang="ts">
  import ArrowRight from '@lucide/svelte/icons/arrow-right';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import CircleX from '@lucide/svelte/icons/circle-x';
  import Eye from '@lucide/svelte/icons/eye';
  import Lightbulb from '@lucide/svelte/icons/lightbulb';
  import RotateCcw from '@lucide/svelte/icons/rotate-ccw';
  import Chessboard from '../chess/Chessboard.svelte';
  import { pieceImage } from '../chess/diagram/piece-images.ts';
  import { writeMove } from '../chess/game/notation.ts';
  import { playMove, type MoveInput as Input } from '../chess/game/rules.ts';
  import MoveInput from '../chess/MoveInput.svelte';
  import { kindOf, parsePlacement } from '../chess/placement.ts';
  import Button from '../ui/Button.svelte';
  import type { Attempt } from './attempt.svelte.ts';
  import { insteadOf, originOf, turnOf } from './describe.ts';
  import { practice } from './practice.svelte.ts';
  import RoundProgress from './RoundProgress.svelte';
  import type { Session } from './session.svelte.ts';

  const { session, attempt }: { session: Session; attempt: Attempt } = $props();

  const { exercise, line, played, position, tried, phase, feedback, hinted, isOver } = $derived(attempt);
  const hint = $derived(hinted && phase === 'asking' && !tried ? line[played].from : undefined);
  const marks = $derived.by(() => {
    if (tried) return new Map(feedback?.tone === 'wrong' ? [[tried.to, 'outside' as const]] : []);
    if (hint) return new Map([[hint, 'lit' as const]]);
    return new Map(played % 2 === 1 ? [[position.to, 'right' as const]] : []);
  });

  function onmove(input: Input): void {
    const move = playMove(position.fen, input);
    if (move) void attempt.play(move);
  }

  function onkeydown({ key }: KeyboardEvent): void {
    if (key === 'ArrowLeft' || key === 'ArrowRight') attempt.goTo(played + (key === 'ArrowLeft' ? -1 : 1));
  }

  const next = (): void => session.goTo(session.index + 1);
</script>

<svelte:window {onkeydown} />

<div class="stage">
  <div class="board">
    <Chessboard
      position={tried ?? position}
      orientation={exercise.turn}
      frozen={phase !== 'asking' || tried !== undefined}
      {marks}
      {onmove}
    />
  </div>
  <div class="side">
    <RoundProgress {session} />
    <div class="task">
      <img src={pieceImage(exercise.turn === 'white' ? 'K' : 'k')} alt="" />
      <div>
        <h3>{turnOf(exercise)}</h3>
        <p class="muted">{exercise.instead ? 'Find what the game missed.' : 'Find the best move.'}</p>
      </div>
    </div>
    <div role="status" aria-label="Verdict" class={['verdict', feedback?.tone]}>
      {#if feedback?.tone === 'right'}<CircleCheck size={24} />{:else if feedback?.tone === 'wrong'}<CircleX
          size={24}
        />{/if}
      <div>
        {#if feedback}<h3>{feedback.title}</h3>{/if}
        {#if hint}
          <p>Move the {kindOf(parsePlacement(position.fen).get(hint) ?? '')} on {hint}.</p>
        {:else if feedback?.text}
          <p>{feedback.text}</p>
        {/if}
      </div>
    </div>
    <div class="line" role="group" aria-label="Moves so far">
      {#each isOver ? line : line.slice(0, played) as move, at (at)}
        <button type="button" tabindex="-1" aria-current={at === played - 1} onclick={() => attempt.goTo(at + 1)}>
          {writeMove(move, at === 0)}
        </button>
      {/each}
    </div>
    {#if isOver}<p class="muted">{insteadOf(exercise)}<br />{originOf(exercise)}</p>{/if}
    <span class="spacer"></span>
    {#if isOver}
      <div class="buttons">
        <Button icon={RotateCcw} onclick={() => session.goTo(session.index)}>Retry</Button>
        <Button onclick={() => practice.openGame(exercise)}>Open the game</Button>
        <Button variant="primary" icon={ArrowRight} data-autofocus onclick={next} {@attach (button) => button.focus()}>
          {session.index + 1 < session.round.length ? 'Next' : 'Finish'}
        </Button>
      </div>
    {:else}
      <!-- Mounted anew, it takes the focus back from the Hint button. -->
      {#key hinted}<MoveInput fen={position.fen} onmoves={([move]) => attempt.play(move)} />{/key}
      <div class="buttons">
        <Button icon={Lightbulb} disabled={hinted} onclick={() => attempt.hint()}>Hint</Button>
        <Button icon={Eye} onclick={() => attempt.showSolution()}>Show the solution</Button>
        <Button variant="quiet" onclick={next}>Skip</Button>
      </div>
    {/if}
  </div>
</div>

<style>
  .stage {
    --size: round(down, min(100cqh, 100cqw - 368px, 880px), 8px);
    display: flex;
    flex: 1;
    align-items: center;
    justify-content: center;
    gap: 28px;
    container-type: size;
  }

  .board {
    position: relative;
    isolation: isolate;
    width: var(--size);
    height: var(--size);
  }

  .side {
    --control-height: 36px;
    display: flex;
    flex-direction: column;
    gap: 14px;
    width: 340px;
    height: min(var(--size), 520px);
    overflow-wrap: anywhere;
  }

  h3 {
    font-size: 17px;
  }

  .task,
  .verdict {
    display: flex;
    align-items: center;
    gap: 12px;
  }

  img {
    width: 48px;
    padding: 3px;
    border-radius: var(--radius-large);
    background: #f0d9b5;
  }

  .verdict {
    min-height: 68px;
    padding: 10px 14px;
    border-radius: var(--radius-large);
  }

  .verdict:has(h3, p) {
    background: var(--tint, var(--hover));
  }

  .verdict p {
    color: var(--text);
  }

  .right {
    --tint: var(--good-soft);
    color: var(--good);
  }

  .wrong {
    --tint: var(--danger-soft);
    color: var(--danger);
  }

  .line button {
    padding: 2px 6px;
    border-radius: 4px;
    font-size: var(--text-large);
    font-weight: 500;
  }

  .line [aria-current='true'] {
    background: var(--accent-soft);
  }

  .buttons {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 8px;
  }

  .buttons > :global(:last-child) {
    grid-column: span 2;
  }
</style>
