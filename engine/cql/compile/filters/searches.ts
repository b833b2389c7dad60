// `find`, `echo` and `consecutivemoves`.
import { block, branch, branchIf, I32, NOTHING, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { ConsecutiveMoves, Echo, Find } from '../../syntax/tree.ts';
import { onMatch, unless, valueOf, type Family } from '../emit.ts';
import { FIRST } from '../positions/positions.ts';
import { eachAncestor, eachDescendant } from '../positions/walks.ts';
import { held } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { best, requireRange } from './numbers.ts';
import { expectBound, setBound, store } from './variables.ts';

/** A position and its descendants, or its ancestors. */
export function eachPosition(scope: Scope, from: Code, backward: boolean, body: (there: Scope) => Code): Code {
  return [
    scope.unit.tick,
    (backward ? eachAncestor : eachDescendant)(scope, from, (at) => body(scope.detached().movedTo(at))),
  ];
}

function find(node: Find, scope: Scope, fail: Label): Code {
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
    block((stop) => eachPosition(scope, FIRST, false, (there) => visit(there, stop))),
    slots.map((slot) => setBound(slot, scope, false)),
  ];
}

function echoTest(node: Echo, scope: Scope, fail: Label): Code {
  const matched = scope.local(I32);
  const target = (there: Scope, stop: Label): Code =>
    onMatch(node.body, there, [matched.set(i32.const(1)), scope.isInert(node.body) ? branch(stop) : NOTHING]);
  return [matched.set(i32.const(0)), eachTarget(node, scope, target), unless(fail, matched.get)];
}

function echoValue(node: Echo, scope: Scope, fail: Label): Code {
  return best(scope, fail, (offer) =>
    eachTarget(node, scope, (there) => block((none) => offer(valueOf(node.body, there, none)))),
  );
}

function consecutiveMoves(node: ConsecutiveMoves, scope: Scope, fail: Label): Code {
  const { fn, unit } = scope;
  const slots = [node.first, node.second];
  const longest = unit.imports.commonRun(...slots.map((slot) => i32.wrap(unit.variable(slot).value.get)));
  return [
    slots.map((slot) => expectBound(node, slot, scope, true)),
    unit.tick,
    held(fn, i64.extend(longest), (length) => [
      branchIf(fail, i64.eqz(length)),
      requireRange(node.range, length, scope, fail),
      length,
    ]),
  ];
}

export const searches: Family = {
  tests: { echo: (node, scope, fail) => (node.type === 'number' ? undefined : echoTest(node, scope, fail)) },
  values: { find, echo: echoValue, consecutiveMoves },
};
