import type { SquareSet } from '../../../chess/square-set.ts';
import { block, branch, branchIf, branchTable, I32, I64, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';
import type { Node, Transform } from '../../syntax/tree.ts';
import { setOf, succeeds, test, unless, valueOf, type Family } from '../emit.ts';
import { moveGate } from '../gate.ts';
import { arrange, type Cell } from '../plan/placements.ts';
import { holding } from '../positions/board.ts';
import { forEachSquare, gather, held, squares } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { best, requireRange } from './numbers.ts';

/** Above this many nodes each copy gets a function of its own, because one huge function is slow to optimise. */
const LARGEST_INLINE = 150;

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

/** Runs the code of every copy, or if they are inert, of those that can match. */
function eachCopy(node: Transform, scope: Scope, body: (copy: Node) => Code): Code {
  const { arrangements, others } = scope.isInert(node)
    ? arrange(node.copies)
    : { arrangements: [], others: node.copies };
  return [
    isLarge(node, scope) ? scope.unit.tick : NOTHING,
    arrangements.map(({ cells, anchors, copies }) => {
      const cases = new Map([...copies].map(([anchor, here]) => [anchor, here.map(body)]));
      return forEachSquare(
        scope.fn,
        fittingAnchors(cells, anchors, (pieces) => holding(scope.at, pieces)),
        (square) => dispatch(square, cases),
      );
    }),
    others.map(body),
  ];
}

const isLarge = (node: Transform, scope: Scope): boolean => scope.facts(node).size > LARGEST_INLINE;

function testCopy(node: Transform, copy: Node, scope: Scope, fail: Label): Code {
  return isLarge(node, scope)
    ? unless(
        fail,
        scope.apart(I32, (own) => succeeds((failed) => test(copy, own, failed))),
      )
    : test(copy, scope, fail);
}

function transformTest(node: Transform, scope: Scope, fail: Label): Code {
  const matched = scope.local(I32);
  const attempts = (then: Code): Code =>
    eachCopy(node, scope, (copy) => block((failed) => [testCopy(node, copy, scope, failed), then]));
  if (scope.isInert(node)) return block((done) => [attempts(branch(done)), branch(fail)]);
  return [matched.set(i32.const(0)), attempts(matched.set(i32.const(1))), unless(fail, matched.get)];
}

function transformSquares(node: Transform, scope: Scope): Code {
  const squaresOf = (copy: Node): Code =>
    isLarge(node, scope) ? scope.apart(I64, (own) => setOf(copy, own)) : setOf(copy, scope);
  return gather(scope.fn, (add) => eachCopy(node, scope, (copy) => add(squaresOf(copy))));
}

function valueOfCopy(node: Transform, copy: Node, scope: Scope, fail: Label): Code {
  if (!isLarge(node, scope)) return valueOf(copy, scope, fail);
  const none = i64.const(NO_VALUE);
  const call = scope.apart(I64, (own) =>
    block((done) => [block((failed) => branch(done, valueOf(copy, own, failed))), none], I64),
  );
  return held(scope.fn, call, (value) => [branchIf(fail, i64.eq(value, none)), value]);
}

function transformValue(node: Transform, scope: Scope, fail: Label): Code {
  if (!node.range) {
    const offers = (offer: (value: Code) => Code): Code =>
      eachCopy(node, scope, (copy) => block((none) => offer(valueOfCopy(node, copy, scope, none))));
    return [moveGate(node, scope, fail), best(scope, fail, offers)];
  }
  const count = scope.local();
  return [
    count.set(i64.const(0)),
    eachCopy(node, scope, (copy) =>
      block((failed) => [testCopy(node, copy, scope, failed), count.set(i64.add(count.get, i64.const(1)))]),
    ),
    requireRange(node.range, count.get, scope, fail),
    count.get,
  ];
}

export const transforms: Family = {
  tests: {
    transform: (node, scope, fail) =>
      node.range ? undefined : [moveGate(node, scope, fail), transformTest(node, scope, fail)],
  },
  values: { transform: transformValue },
  sets: { transform: transformSquares },
};
