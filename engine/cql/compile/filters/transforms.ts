import type { SquareSet } from '../../../chess/square-set.ts';
import { block, branch, branchTable, drop, I32, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';
import type { Node, Transform } from '../../syntax/tree.ts';
import { setApart, testApart, valueApart } from '../apart.ts';
import { setOf, test, unless, valueOf, type Family } from '../emit.ts';
import { moveGate } from '../gate.ts';
import { hoistFromCopies, testWhenMenMove } from '../hoist.ts';
import { liveCopies } from '../plan/copies.ts';
import { arrange, type Cell } from '../plan/placements.ts';
import { holding } from '../positions/board.ts';
import { forEachSquare, gather, held, squares, tally } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { enoughFor, stopAt } from './counting.ts';
import { best, requireRange } from './numbers.ts';

/** Above this many nodes each copy gets a function of its own, because one huge function is slow to optimise. */
const LARGEST_INLINE = 150;
/** Unless the copies are so small that calling one takes longer than running it. */
const SMALL_COPY = 5;
const MOST_SMALL_COPIES = 500;

/** The anchors from which every cell holds what it must. */
export function fittingAnchors(cells: Cell[], anchors: SquareSet, board: (pieces: PieceMask) => Code): Code {
  return i64.and(squares(anchors), ...cells.map(({ pieces, offset }) => i64.shr(board(pieces), i64.const(offset))));
}

/** Runs the case for a square, which must have one. */
function dispatch(square: Code, cases: Map<number, Code>): Code {
  return block((done) => {
    const labels = new Array<Label>(Math.max(...cases.keys()) + 1).fill(done);
    const entries = [...cases];
    const nest = (index: number): Code => {
      if (index === entries.length) return branchTable(square, labels, done);
      const [key, code] = entries[index];
      return [
        block((label) => {
          labels[key] = label;
          return nest(index + 1);
        }),
        code,
        branch(done),
      ];
    };
    return nest(0);
  });
}

/** Runs the code of every copy, or if they are inert, of those that can matter. */
function eachCopy(
  node: Transform,
  outer: Scope,
  use: 'test' | 'value',
  body: (copy: Node, scope: Scope) => Code,
): Code {
  const inert = outer.isInert(node);
  const live = inert ? liveCopies(node, outer.shapes, use) : node.copies;
  const { arrangements, others } = inert ? arrange(live) : { arrangements: [], others: live };
  // An arrangement seldom leaves more than one copy to run.
  return hoistFromCopies(others, outer, (scope) => [
    isLarge(node, scope) ? scope.unit.tick : NOTHING,
    arrangements.map(({ cells, anchors, copies }) => {
      const cases = new Map([...copies].map(([anchor, here]) => [anchor, here.map((copy) => body(copy, scope))]));
      return forEachSquare(
        scope.fn,
        fittingAnchors(cells, anchors, (pieces) => holding(scope.at, pieces)),
        (square) => dispatch(square, cases),
      );
    }),
    others.map((copy) => body(copy, scope)),
  ]);
}

const isLarge = (node: Transform, scope: Scope): boolean =>
  scope.facts(node).size > LARGEST_INLINE &&
  (scope.facts(node.copies[0]).size > SMALL_COPY || node.copies.length > MOST_SMALL_COPIES);

const testCopy = (node: Transform, copy: Node, scope: Scope, fail: Label): Code =>
  (isLarge(node, scope) ? testApart : test)(copy, scope, fail);

function transformTest(node: Transform, scope: Scope, fail: Label): Code {
  const matched = scope.local(I32);
  const attempts = (then: Code): Code =>
    eachCopy(node, scope, 'test', (copy, inner) => block((failed) => [testCopy(node, copy, inner, failed), then]));
  if (scope.isInert(node)) return block((done) => [attempts(branch(done)), branch(fail)]);
  return [matched.set(i32.const(0)), attempts(matched.set(i32.const(1))), unless(fail, matched.get)];
}

function transformSquares(node: Transform, scope: Scope): Code {
  const squaresOf = isLarge(node, scope) ? setApart : setOf;
  return gather(scope.fn, (add) => eachCopy(node, scope, 'value', (copy, inner) => add(squaresOf(copy, inner))));
}

/** The number of copies that match. An inert transform may stop counting at `enough`. */
export function copyCount(node: Transform, scope: Scope, fail: Label, enough = Infinity): Code {
  const limit = scope.isInert(node) ? enoughFor(node.range ?? {}, enough) : Infinity;
  const matches = tally(scope.fn, (count, sofar) =>
    block((stop) =>
      eachCopy(node, scope, 'value', (copy, inner) =>
        block((failed) => [testCopy(node, copy, inner, failed), count, stopAt(limit, sofar, stop)]),
      ),
    ),
  );
  return held(scope.fn, matches, (count) => [requireRange(node.range, count, scope, fail), count]);
}

function transformValue(node: Transform, scope: Scope, fail: Label): Code {
  if (node.range) return copyCount(node, scope, fail);
  const offers = (offer: (value: Code) => Code): Code =>
    eachCopy(node, scope, 'value', (copy, inner) =>
      block((none) => offer((isLarge(node, scope) ? valueApart : valueOf)(copy, inner, none))),
    );
  return [moveGate(node, scope, fail), best(scope, fail, offers)];
}

export const transforms: Family = {
  tests: {
    transform: (node, scope, fail) =>
      node.range
        ? drop(copyCount(node, scope, fail, 0))
        : [
            moveGate(node, scope, fail),
            testWhenMenMove(node, scope, fail, (failed) => transformTest(node, scope, failed)),
          ],
  },
  values: { transform: transformValue },
  sets: { transform: transformSquares },
};
