import type { Drawing } from '../../chess/game/comments.ts';
import { isWhiteMove } from '../../chess/game/notation.ts';
import type { GameTree } from '../../chess/game/tree.ts';
import type { Reason } from './reasons.ts';

/** More would hide the pieces. */
const MOST_ARROWS = 16;

/** The nodes after `start` up to `end`; undefined if the end does not lie ahead. */
function stepsTo({ nodes }: GameTree, start: number, end: number): number[] | undefined {
  const steps: number[] = [];
  for (let node = end; node !== start; node = nodes[node].parent) {
    if (node < 0) return undefined;
    steps.push(node);
  }
  return steps.reverse();
}

/** A `line` ends where its last constituent was tested, and that may ask about the move from there. */
function endsWithMove({ kind, parts, reaches }: Reason): boolean {
  const last = parts.findLast(({ outcome, elsewhere }) => outcome === 'matched' && (elsewhere ?? reaches) === reaches);
  return (
    kind === 'line' &&
    (last?.kind === 'move' || last?.kind === 'dash') &&
    !/\b(previous|(pseudo)?legal)\b/.test(last.code)
  );
}

/** The moves of a line or a path as numbered arrows, White's green and Black's red. `order` gives the node of each id. */
export function arrowsOf(route: Reason, tree: GameTree, order: readonly number[], asked: number): Drawing[] {
  if (route.reaches === undefined) return [];
  const [start, end] = [route.elsewhere === undefined ? asked : order[route.elsewhere], order[route.reaches]];
  const ahead = stepsTo(tree, start, end);
  const { children } = tree.nodes[end];
  const last = ahead && children.length === 1 && endsWithMove(route) ? children : [];
  const moves = [...(ahead ?? stepsTo(tree, end, start) ?? []), ...last].map((node) => tree.nodes[node]);
  return moves
    .slice(0, MOST_ARROWS)
    .map((move, index) => ({
      orig: move.from,
      dest: move.to,
      brush: isWhiteMove(move) ? 'green' : 'red',
      label: moves.length > 1 ? { text: String(index + 1) } : undefined,
    }))
    .filter(({ orig, dest }) => orig !== dest);
}
