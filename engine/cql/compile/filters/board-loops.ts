// The `square` and `piece` loops.
import { block, branch, branchIf, I32, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { BoardLoop } from '../../syntax/tree.ts';
import { onMatch, setOf, test, unless, type Family } from '../emit.ts';
import { moveGate } from '../gate.ts';
import { hoistFromLoop } from '../hoist.ts';
import { slotSet } from '../plan/bindings.ts';
import { changedWithin, isDistributive, readsOnlyHere } from '../plan/dependence.ts';
import { meet, MEN_MASK, ONE_SQUARE, shapeOf, type Shape } from '../plan/shapes.ts';
import { occupied } from '../positions/board.ts';
import { forEachSquare, gather, tally } from '../runtime/bitboards.ts';
import type { Operand, Scope } from '../scope.ts';
import { setWithin } from './narrowing.ts';
import { expectBound, idOnSquare, setBound, store } from './variables.ts';
import { keepWitnesses } from './witnesses.ts';

const domainShape = (node: BoardLoop, scope: Scope): Shape =>
  node.kind === 'pieceLoop' ? meet(scope.shapes.of(node.domain), shapeOf(MEN_MASK)) : scope.shapes.of(node.domain);

function elementsOf(node: BoardLoop, scope: Scope, wanted?: Operand): Code {
  const squares = wanted ? setWithin(node.domain, scope, wanted) : setOf(node.domain, scope);
  return node.kind === 'pieceLoop' ? i64.and(squares, occupied(scope.at)) : squares;
}

/** The scope of a loop's body. Following the men through a game is dear, and left out if the body stays here. */
function bodyScope({ slot, body }: BoardLoop, scope: Scope, shape: Shape): Scope {
  const { analysis } = scope.unit;
  const untracked =
    analysis.bindings.isLocal(slot) && readsOnlyHere(analysis, body, slot) && !(changedWithin(body) & slotSet(slot));
  return scope.with({
    shapes: scope.shapes.bind(slot, shape),
    untracked: (scope.untracked ?? 0n) | (untracked ? slotSet(slot) : 0n),
  });
}

interface Limits {
  /** The only squares of interest. */
  wanted?: Operand;
  /** With fewer candidates than this, the loop need not run. */
  fewest?: number;
}

/** Binds the loop's variable to each element in turn. The body may leave through `stop`. */
function eachElement(
  node: BoardLoop,
  scope: Scope,
  body: (inner: Scope, bit: Code, stop: Label) => Code,
  { wanted, fewest = 0 }: Limits = {},
): Code {
  const { slot } = node;
  const shape = domainShape(node, scope);
  const elements = scope.local();
  const rounds = (outer: Scope, stop: Label): Code => {
    const inner = bodyScope(node, outer, { ...meet(shape, ONE_SQUARE), size: 1 });
    return forEachSquare(scope.fn, elements.get, (square, bit) => [
      store(slot, scope, inner.followsPiece(slot) ? idOnSquare(square, scope) : bit),
      body(inner, bit, stop),
    ]);
  };
  const enough = (stop: Label): Code =>
    fewest > 1 ? branchIf(stop, i64.lt(i64.popcount(elements.get), i64.const(fewest))) : NOTHING;
  return [
    expectBound(node, slot, scope, false),
    elements.set(elementsOf(node, scope, wanted)),
    expectBound(node, slot, scope, false),
    scope.facts(node.body).cost > 200 ? scope.unit.tick : NOTHING,
    block((stop) => [
      enough(stop),
      node.all || shape.single ? NOTHING : [keepWitnesses(node, scope, elements, shape), enough(stop)],
      shape.single
        ? rounds(scope, stop)
        : hoistFromLoop(node.body, [slot], true, scope, (outer) => rounds(outer, stop)),
    ]),
    setBound(slot, scope, false),
  ];
}

export function boardLoopSquares(node: BoardLoop, scope: Scope, wanted?: Operand): Code {
  return gather(scope.fn, (add) =>
    eachElement(node, scope, (inner, bit) => onMatch(node.body, inner, add(bit)), { wanted }),
  );
}

/** The size of an inert loop's set, where all below `fewest` are alike, and all from `enough` up. */
export function boardLoopCount(node: BoardLoop, scope: Scope, fewest: number, enough: number): Code {
  return tally(scope.fn, (count, sofar) =>
    eachElement(
      node,
      scope,
      (inner, _, stop) => onMatch(node.body, inner, [count, branchIf(stop, i64.ge(sofar, i64.const(enough)))]),
      { fewest },
    ),
  );
}

/** Tests the body once, with the whole domain in the variable. */
function testAtOnce(node: BoardLoop, scope: Scope, fail: Label): Code {
  return [
    store(node.slot, scope, elementsOf(node, scope)),
    test(node.body, bodyScope(node, scope, domainShape(node, scope)), fail),
  ];
}

function boardLoopTest(node: BoardLoop, scope: Scope, fail: Label): Code {
  const { analysis } = scope.unit;
  const needsNoRounds =
    !node.all &&
    scope.isInert(node) &&
    analysis.bindings.isLocal(node.slot) &&
    isDistributive(analysis, node.body, node.slot);
  if (needsNoRounds) return testAtOnce(node, scope, fail);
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
