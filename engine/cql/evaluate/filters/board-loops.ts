// The `square` and `piece` loops.
import { SquareSet } from '../../../chess/square-set.ts';
import type { BoardLoop, Node, Slot } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import type { RunState } from '../run-state.ts';

export function requireUnbound(slot: Slot, loop: Node, state: RunState): void {
  if (state.variables.values[slot] === undefined) return;
  const { name } = state.query.variables[slot];
  state.fail(loop, `The variable ${name} already has a value, so this loop needs another name`);
}

/** Gives the squares at which the outcome of the body is `collects`; only the first of them if `stops` says so. */
function passes(node: BoardLoop, build: Builder, collects: boolean, stops: () => boolean): Run<SquareSet> {
  const { state } = build;
  const { values } = state.variables;
  const domain = build.set(node.domain);
  const body = build.retracting(node.body, build.test(node.body));
  const overPieces = node.kind === 'pieceLoop';
  return (at) => {
    requireUnbound(node.slot, node, state);
    const squares = overPieces ? domain(at).intersect(at.board.occupied()) : domain(at);
    let collected = SquareSet.EMPTY;
    for (let rest = squares; !rest.isEmpty(); rest = rest.withoutFirst()) {
      state.poll();
      const square = rest.first();
      values[node.slot] = overPieces ? at.pieceIdAt(square) : SquareSet.of(square);
      if (body(at) !== collects) continue;
      collected = collected.with(square);
      if (stops()) break;
    }
    values[node.slot] = undefined;
    return collected;
  };
}

const matchingSquares = (node: BoardLoop, build: Builder): Run<SquareSet> => passes(node, build, true, () => false);

function loopTest(node: BoardLoop, build: Builder): Run<boolean> {
  if (node.all) {
    const failures = passes(node, build, false, () => true);
    return build.retracting(node, (at) => failures(at).isEmpty());
  }
  const matches = passes(node, build, true, build.skippable(node.body));
  return (at) => !matches(at).isEmpty();
}

export const boardLoops = {
  values: { squareLoop: matchingSquares, pieceLoop: matchingSquares },
  tests: { squareLoop: loopTest, pieceLoop: loopTest },
} satisfies Family;
