// The `square` and `piece` loops.
import { block, branch, I32, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { BoardLoop } from '../../syntax/tree.ts';
import { onMatch, setOf, unless, type Family } from '../emit.ts';
import { moveGate } from '../gate.ts';
import { meet, MEN_MASK, ONE_SQUARE, shapeOf } from '../plan/shapes.ts';
import { occupied } from '../positions/board.ts';
import { forEachSquare, gather } from '../runtime/bitboards.ts';
import type { Operand, Scope } from '../scope.ts';
import { setWithin } from './narrowing.ts';
import { expectBound, idOnSquare, setBound, store } from './variables.ts';

/** Binds the loop's variable to each element in turn. The body may leave through `stop`. */
function eachElement(
  node: BoardLoop,
  scope: Scope,
  body: (inner: Scope, bit: Code, stop: Label) => Code,
  wanted?: Operand,
): Code {
  const { slot, domain } = node;
  const pieces = node.kind === 'pieceLoop';
  const squares = wanted ? setWithin(domain, scope, wanted) : setOf(domain, scope);
  const shape = meet(meet(scope.shapes.of(domain), ONE_SQUARE), pieces ? shapeOf(MEN_MASK) : ONE_SQUARE);
  const inner = scope.with({ shapes: scope.shapes.bind(slot, { ...shape, size: 1 }) });
  const elements = scope.local();
  return [
    expectBound(node, slot, scope, false),
    elements.set(pieces ? i64.and(squares, occupied(scope.at)) : squares),
    expectBound(node, slot, scope, false),
    scope.facts(node.body).cost > 200 ? scope.unit.tick : NOTHING,
    block((stop) =>
      forEachSquare(scope.fn, elements.get, (square, bit) => [
        store(slot, scope, pieces ? idOnSquare(square, scope) : bit),
        body(inner, bit, stop),
      ]),
    ),
    setBound(slot, scope, false),
  ];
}

export function boardLoopSquares(node: BoardLoop, scope: Scope, wanted?: Operand): Code {
  return gather(scope.fn, (add) =>
    eachElement(node, scope, (inner, bit) => onMatch(node.body, inner, add(bit)), wanted),
  );
}

function boardLoopTest(node: BoardLoop, scope: Scope, fail: Label): Code {
  const outcome = scope.local(I32);
  const settle = (value: number, stop: Label): Code => [
    outcome.set(i32.const(value)),
    node.all || scope.isInert(node.body) ? branch(stop) : NOTHING,
  ];
  const element = (inner: Scope, _: Code, stop: Label): Code =>
    node.all
      ? block((passed) => [onMatch(node.body, inner, branch(passed)), settle(0, stop)])
      : onMatch(node.body, inner, settle(1, stop));
  return [
    moveGate(node, scope, fail),
    outcome.set(i32.const(Number(node.all))),
    eachElement(node, scope, element),
    unless(fail, outcome.get),
  ];
}

export const boardLoops: Family = {
  tests: { squareLoop: boardLoopTest, pieceLoop: boardLoopTest },
  sets: { squareLoop: boardLoopSquares, pieceLoop: boardLoopSquares },
};
