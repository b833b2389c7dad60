// Attacks, directions, rays and pins.
import { DIRECTION_STEPS } from '../../../chess/attacks.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import type { Direction, Ray } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import { attackedBy, attacking, findPins, linePieces, rayEnds, slides, squaresBetween } from '../lines-of-sight.ts';

function direction(node: Direction, build: Builder): Run<SquareSet> {
  const operand = build.set(node.operand);
  const [nearest, farthest] = [node.range?.min, node.range?.max].map((bound) => bound && build.number(bound));
  return (at) => {
    const min = nearest?.(at) ?? 1;
    const max = farthest?.(at) ?? 7;
    if (min < -7 || max > 7 || min > max) {
      build.state.fail(node, `A direction takes distances from -7 to 7, the smaller first, but got ${min} and ${max}`);
    }
    const origins = operand(at);
    let reached = SquareSet.EMPTY;
    if (origins.isEmpty()) return reached;
    for (const { file, rank } of node.steps) {
      for (let steps = min; steps <= max; steps++) reached = reached.union(origins.shift(file * steps, rank * steps));
    }
    return reached;
  };
}

function ray(node: Ray, build: Builder): Run<SquareSet> {
  const operands = node.sets.map((set) => build.set(set));
  const directions = node.steps.map((step) =>
    DIRECTION_STEPS.findIndex(([file, rank]) => file === step.file && rank === step.rank),
  );
  return (at) => {
    const sets = operands.map((operand) => operand(at));
    let found = SquareSet.EMPTY;
    if (sets.some((set) => set.isEmpty())) return found;
    const { board } = at;
    for (const start of (node.attack ? sets[0].intersect(linePieces(board)) : sets[0]).toArray()) {
      for (const heading of directions) {
        if (node.attack && !slides(board.board[start], heading)) continue;
        const ends = rayEnds(board, start, heading, sets);
        if (!ends.isEmpty()) found = node.result === 'first' ? found.with(start) : found.union(ends);
      }
    }
    return found;
  };
}

export const geometry = {
  values: {
    direction,
    ray,
    attacks(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => attacking(at.board, left(at), right(at));
    },
    attackedBy(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => {
        const attackers = right(at);
        return attackedBy(at.board, left(at), attackers);
      };
    },
    between(node, build) {
      const [left, right] = [build.set(node.left), build.set(node.right)];
      return (at) => squaresBetween(left(at), right(at));
    },
    pin(node, build) {
      const [from, through, to] = [build.set(node.from), build.set(node.through), build.set(node.to)];
      return (at) => findPins(at.board, { from: from(at), through: through(at), to: to(at) })[node.result];
    },
  },
} satisfies Family;
