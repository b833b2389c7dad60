<!-- @component The board with the replay's position, and all that the panels draw on it. -->
<script lang="ts">
  import { runCommand } from '../app/commands.svelte.ts';
  import Chessboard from '../chess/Chessboard.svelte';
  import { withDrawings, type Drawing } from '../chess/game/comments.ts';
  import { annotate } from '../chess/game/edits.ts';
  import { playMove, type MoveInput } from '../chess/game/rules.ts';
  import { replay } from '../state/replay.svelte.ts';
  import { analysis } from './analysis/analysis.svelte.ts';
  import EvaluationBar from './analysis/EvaluationBar.svelte';
  import { orientation, view } from './view.svelte.ts';

  const WHEEL_STEP = 40;
  let turned = 0;

  /** A filter that looked at another position shows that one while it is pointed at. */
  const position = $derived(view.light?.elsewhere ?? replay.position);
  const fen = $derived(position.fen);
  const drawings = $derived(position === replay.position ? view.drawings : []);

  const marks = $derived(
    new Map([
      ...(view.light?.squares ?? []).map((square) => [square, 'lit'] as const),
      ...(view.light?.outside ?? []).map((square) => [square, 'outside'] as const),
    ]),
  );

  const hints = $derived.by((): Drawing[] => {
    if (view.pointedMove) return [{ orig: view.pointedMove.from, dest: view.pointedMove.to, brush: 'blue' }];
    const best = analysis.linesAt(fen).at(0)?.moves[0];
    const engine = best ? [{ orig: best.slice(0, 2), dest: best.slice(2, 4), brush: 'blue' }] : [];
    return [...(view.light?.arrows ?? []), ...engine];
  });

  function onmove(input: MoveInput): void {
    const move = playMove(replay.position.fen, input);
    view.autoplay = false;
    if (move) replay.play([move]);
  }

  /** A touchpad sends many small turns, which add up to a step. */
  function onwheel({ deltaY, ctrlKey }: WheelEvent): void {
    turned = ctrlKey ? 0 : turned + deltaY;
    if (Math.abs(turned) < WHEEL_STEP) return;
    runCommand(turned > 0 ? 'board.forward' : 'board.back');
    turned = 0;
  }

  function ondraw(drawn: Drawing[]): void {
    if (!replay.editing) view.sketch = { position: replay.position, drawings: [...drawn] };
    else replay.edit(annotate(replay.tree, replay.node, { comments: withDrawings(replay.position.comments, drawn) }));
  }
</script>

<div {onwheel}>
  <Chessboard {position} orientation={orientation.current} {marks} {drawings} {hints} {onmove} {ondraw} />
  {#if analysis.on}<EvaluationBar />{/if}
</div>

<style>
  div {
    position: relative;
    isolation: isolate;
    aspect-ratio: 1;
  }
</style>
