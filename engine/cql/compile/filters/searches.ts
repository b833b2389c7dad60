// Loops over squares, pieces and positions.
import { block, branch, branchIf, I32, loop, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { BoardLoop, Echo, Find } from '../../syntax/tree.ts';
import { meet, MEN_MASK, ONE_SQUARE, shapeOf } from '../plan/shapes.ts';
import { forEachSquare, gather, occupied } from '../runtime/bitboards.ts';
import { POSITION_BYTES, State } from '../runtime/scratch.ts';
import { best, requireRange } from './numbers.ts';
import type { Operand, Scope } from './scope.ts';
import { setOf, setWithin } from './sets.ts';
import { onMatch, unless } from './tests.ts';
import { valueOf } from './values.ts';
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

export function boardLoopTest(node: BoardLoop, scope: Scope, fail: Label): Code {
  const outcome = scope.local(I32);
  const settle = (value: number, stop: Label): Code => [
    outcome.set(i32.const(value)),
    node.all || scope.isInert(node.body) ? branch(stop) : NOTHING,
  ];
  const element = (inner: Scope, _: Code, stop: Label): Code =>
    node.all
      ? block((passed) => [onMatch(node.body, inner, branch(passed)), settle(0, stop)])
      : onMatch(node.body, inner, settle(1, stop));
  return [outcome.set(i32.const(Number(node.all))), eachElement(node, scope, element), unless(fail, outcome.get)];
}

/** From one position to the game's end, or back to its start. */
export function eachPosition(scope: Scope, from: Code, backward: boolean, body: (there: Scope) => Code): Code {
  const [there, end] = [scope.local(I32), scope.local(I32)];
  const step = i32.const(backward ? -POSITION_BYTES : POSITION_BYTES);
  return [
    scope.unit.tick,
    there.set(from),
    end.set(i32.add(backward ? State.first.get : State.last.get, step)),
    loop((again) => [
      body(scope.movedTo(there.get)),
      branchIf(again, i32.ne(there.tee(i32.add(there.get, step)), end.get)),
    ]),
  ];
}

export function find(node: Find, scope: Scope, fail: Label): Code {
  const result = scope.local();
  const search = (found: (there: Scope) => Code): Code =>
    eachPosition(scope, scope.at, node.backward, (there) => onMatch(node.body, there, found(there)));
  if (!node.range)
    return [
      block((done) => [search(({ at }) => [result.set(i64.extend(at)), branch(done)]), branch(fail)]),
      result.get,
    ];
  return [
    result.set(i64.const(0)),
    search(() => result.set(i64.add(result.get, i64.const(1)))),
    requireRange(node.range, result.get, scope, fail),
    result.get,
  ];
}

function eachTarget(node: Echo, scope: Scope, body: (there: Scope, stop: Label) => Code): Code {
  const slots = [node.source, node.target];
  const visit = (there: Scope, stop: Label): Code => {
    const attempt = [
      store(node.source, scope, i64.extend(scope.at)),
      store(node.target, scope, i64.extend(there.at)),
      body(there, stop),
    ];
    return node.includeSource ? attempt : when(i32.ne(there.at, scope.at), attempt);
  };
  return [
    slots.map((slot) => expectBound(node, slot, scope, false)),
    block((stop) => eachPosition(scope, State.first.get, false, (there) => visit(there, stop))),
    slots.map((slot) => setBound(slot, scope, false)),
  ];
}

export function echoTest(node: Echo, scope: Scope, fail: Label): Code {
  const matched = scope.local(I32);
  const target = (there: Scope, stop: Label): Code =>
    onMatch(node.body, there, [matched.set(i32.const(1)), scope.isInert(node.body) ? branch(stop) : NOTHING]);
  return [matched.set(i32.const(0)), eachTarget(node, scope, target), unless(fail, matched.get)];
}

export function echoValue(node: Echo, scope: Scope, fail: Label): Code {
  return best(scope, fail, (offer) =>
    eachTarget(node, scope, (there) => block((none) => offer(valueOf(node.body, there, none)))),
  );
}
