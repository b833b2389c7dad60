// `find`, `echo` and `consecutivemoves`.
import {
  block,
  branch,
  branchIf,
  drop,
  I32,
  I64,
  NOTHING,
  when,
  whileLoop,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { ConsecutiveMoves, Echo, Find } from '../../syntax/tree.ts';
import { onMatch, unless, valueOf, type Family } from '../emit.ts';
import { hoistFromLoop } from '../hoist.ts';
import { isClosed } from '../plan/dependence.ts';
import { positionTable, type PositionTable } from '../position-table.ts';
import { FIRST, isNowhere, NOWHERE } from '../positions/positions.ts';
import { eachAncestor, eachDescendant } from '../positions/walks.ts';
import { held, tally } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { enoughFor, stopAt } from './counting.ts';
import { eachCandidate } from './echo-targets.ts';
import { best, requireRange } from './numbers.ts';
import { expectBound, setBound, store } from './variables.ts';

/** A position and its descendants, or its ancestors. */
export function eachPosition(scope: Scope, from: Code, backward: boolean, body: (there: Scope) => Code): Code {
  return [
    scope.unit.tick,
    (backward ? eachAncestor : eachDescendant)(scope, from, (at) => body(scope.detached().movedTo(at))),
  ];
}

/** Goes on with the positions that a `find` looks at. */
const eachSought = (node: Find, scope: Scope, from: Code, body: (there: Scope) => Code): Code =>
  hoistFromLoop(node.body, [], false, scope, (inner) => eachPosition(inner, from, node.backward, body));

/** The number of matches. An inert `find` may stop counting at `enough`. */
export function findCount(node: Find, scope: Scope, fail: Label, enough = Infinity): Code {
  const limit = scope.isInert(node) ? enoughFor(node.range ?? {}, enough) : Infinity;
  const matches = tally(scope.fn, (count, sofar) =>
    block((stop) =>
      eachSought(node, scope, scope.at, (there) => onMatch(node.body, there, [count, stopAt(limit, sofar, stop)])),
    ),
  );
  return held(scope.fn, matches, (count) => [requireRange(node.range, count, scope, fail), count]);
}

/** Successive searches start close together, so the stretch of ids in which nothing matched is remembered and skipped. */
function findOnward(node: Find, scope: Scope, fail: Label): Code {
  const { at, positions, unit } = scope;
  const [from, to] = [unit.module.addGlobal(I32), unit.module.addGlobal(I32)];
  const there = scope.local(I32);
  unit.resets.push(from.set(FIRST), to.set(FIRST));
  return [
    unit.tick,
    when(i32.or(i32.lt(at, from.get), i32.gt(at, to.get)), from.set(at), to.set(at)),
    there.set(to.get),
    block((found) => [
      whileLoop(
        i32.le(there.get, positions.lastDescendant(at)),
        onMatch(node.body, scope.detached().movedTo(there.get), branch(found)),
        to.set(there.tee(positions.following(there.get))),
      ),
      branch(fail),
    ]),
    i64.extend(there.get),
  ];
}

/** Remembers its answer for each start, and so ends at the first position from which it has searched before. */
function findBack(node: Find, scope: Scope, fail: Label, answers: PositionTable): Code {
  const found = scope.local(I32);
  const search = block((done) => [
    eachPosition(scope, scope.at, true, (there) => [
      when(answers.has(there.at), found.set(answers.get(there.at)), branch(done)),
      onMatch(node.body, there, [found.set(there.at), branch(done)]),
    ]),
    found.set(NOWHERE),
  ]);
  return [search, answers.set(scope.at, found.get), branchIf(fail, isNowhere(found.get)), i64.extend(found.get)];
}

function find(node: Find, scope: Scope, fail: Label): Code {
  if (node.range) return findCount(node, scope, fail);
  if (!scope.imagined && isClosed(scope.unit.analysis, node.body)) {
    if (!node.backward) return findOnward(node, scope, fail);
    const answers = positionTable(scope.unit);
    if (answers) return findBack(node, scope, fail, answers);
  }
  const search = (done: Label): Code =>
    eachSought(node, scope, scope.at, (there) => onMatch(node.body, there, branch(done, i64.extend(there.at))));
  return block((done) => [search(done), branch(fail)], I64);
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
    block((stop) =>
      hoistFromLoop(node.body, [node.target], false, scope, (inner) =>
        eachCandidate(node, inner, (there) => visit(there, stop)),
      ),
    ),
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
  tests: {
    find: (node, scope, fail) => node.range && drop(findCount(node, scope, fail, 0)),
    echo: (node, scope, fail) => (node.type === 'number' ? undefined : echoTest(node, scope, fail)),
  },
  values: { find, echo: echoValue, consecutiveMoves },
};
