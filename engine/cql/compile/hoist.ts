// What a loop or the copies of a transform would work out again and again is kept from its first use. It is not moved
// out in front, since the rounds may all fail before they need it.
import { PIECES } from '../../chess/piece.ts';
import { block, branchIf, I32, I64, NOTHING, when, type Code, type Label } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Cell } from '../../wasm/module-builder.ts';
import { childrenOf, someNode } from '../syntax/children.ts';
import { maskHas } from '../syntax/piece-mask.ts';
import type { Node, Slot } from '../syntax/tree.ts';
import { datumOf, succeeds, test } from './emit.ts';
import { asksForLastMove } from './filters/dashes.ts';
import { slotSet, type SlotSet } from './plan/bindings.ts';
import { changedWithin, childrenHere, isInvariant, menBehind } from './plan/dependence.ts';
import { formOf } from './plan/forms.ts';
import { holding } from './positions/board.ts';
import { any, union } from './runtime/bitboards.ts';
import type { Scope } from './scope.ts';

/** Below this cost, the work is as quick as looking for its result. */
const WORTH_KEEPING = 12;
/** Each must be forgotten whenever the loop begins. */
const MOST_KEPT = 16;

const Outcome = { unknown: 0, failed: 1, matched: 2 } as const;

export interface Kept {
  outcome: Cell;
  value: Cell;
}

/** The same filter can be wanted for its value in one place, and only tested in another. */
export type KeptFilters = ReadonlyMap<Node, Record<'test' | 'value', Kept>>;

/** It has the same value from wherever it is asked. */
const isAnchored = (node: Node): boolean =>
  node.kind === 'at' && (node.position.kind === 'variable' || node.position.kind === 'initialPosition');

/** Calls `take` for the invariant parts of a body, outermost first, and goes into those that it declines. */
function findInvariants(
  body: Node,
  scope: Scope,
  changing: SlotSet,
  staysHere: boolean,
  take: (node: Node) => boolean,
): void {
  const { analysis } = scope.unit;
  const visit = (node: Node, isHere: boolean): void => {
    if (analysis.of(node).cost < WORTH_KEEPING || scope.kept?.has(node)) return;
    const fits = (isHere || isAnchored(node)) && isInvariant(analysis, node, changing);
    // Within a dash's targets, `from` and `to` depend on what encloses them.
    if (fits && !(scope.halves && someNode(node, asksForLastMove)) && take(node)) return;
    const here = isHere ? childrenHere(node) : [];
    for (const child of childrenOf(node)) visit(child, here.includes(child));
  };
  visit(body, staysHere);
}

function keeping(groups: Node[][], scope: Scope, inner: (scope: Scope) => Code): Code {
  if (groups.length === 0) return inner(scope);
  const { module } = scope.unit;
  const kept = new Map(scope.kept);
  const forget = groups.slice(0, MOST_KEPT).map((nodes) => {
    const [test, value] = [0, 1].map(() => ({ outcome: module.addGlobal(I32), value: module.addGlobal(I64) }));
    for (const node of nodes) kept.set(node, { test, value });
    return [test, value].map(({ outcome }) => outcome.set(i32.const(Outcome.unknown)));
  });
  return [forget, inner(scope.with({ kept }))];
}

/** For a loop that changes these variables besides those that its body does, and maybe the position too. */
export function hoistFromLoop(
  body: Node,
  slots: Slot[],
  staysHere: boolean,
  scope: Scope,
  loop: (scope: Scope) => Code,
): Code {
  const groups: Node[][] = [];
  findInvariants(body, scope, changedWithin(body) | slotSet(...slots), staysHere, (node) => groups.push([node]) > 0);
  return keeping(groups, scope, loop);
}

/** For what several copies of a transform have in common. */
export function hoistFromCopies(copies: Node[], scope: Scope, run: (scope: Scope) => Code): Code {
  if (copies.length < 2 || scope.facts(copies[0]).cost < WORTH_KEEPING) return run(scope);
  const changing = changedWithin(copies[0]);
  // Most parts differ in every copy, and two copies are enough to see which.
  const sample = new Set<string>();
  findInvariants(copies[0], scope, changing, true, (node) => !sample.add(formOf(node)));
  const groups = new Map<string, Node[]>();
  const share = (node: Node): boolean => {
    if (!sample.has(formOf(node))) return false;
    groups.set(formOf(node), [...(groups.get(formOf(node)) ?? []), node]);
    return true;
  };
  findInvariants(copies[copies.length - 1], scope, changing, true, share);
  if (groups.size === 0) return run(scope);
  for (const form of sample) if (!groups.has(form)) sample.delete(form);
  for (const copy of copies.slice(0, -1)) findInvariants(copy, scope, changing, true, share);
  return keeping([...groups.values()], scope, run);
}

/** A filter's test, or its value or set, from where it is kept. Undefined if it is not. */
export function recalled(node: Node, scope: Scope, use: 'test' | 'value', fail?: Label): Code | undefined {
  const cells = scope.kept?.get(node)?.[use];
  if (!cells) return undefined;
  const { outcome, value } = cells;
  const others = new Map(scope.kept);
  others.delete(node);
  const afresh = scope.with({ kept: others });
  const workOut = block((failed) => [
    outcome.set(i32.const(Outcome.failed)),
    use === 'test' ? test(node, afresh, failed) : value.set(datumOf(node, afresh, failed)),
    outcome.set(i32.const(Outcome.matched)),
  ]);
  return [
    when(i32.eqz(outcome.get), workOut),
    fail ? branchIf(fail, i32.eq(outcome.get, i32.const(Outcome.failed))) : NOTHING,
    use === 'test' ? NOTHING : value.get,
  ];
}

/** Comparing the squares of more kinds of men costs too much, and they seldom all stand still. */
const MOST_WATCHED = 4;
const WORTH_WATCHING = 40;

/** Tests an inert filter that looks at few kinds of men, such as one on pawns, again only when one of them has moved. */
export function testWhenMenMove(node: Node, scope: Scope, fail: Label, attempt: (fail: Label) => Code): Code {
  const men = scope.facts(node).cost >= WORTH_WATCHING && scope.isInert(node) ? menBehind(node) : undefined;
  const watched = PIECES.filter((piece) => maskHas(men ?? 0, piece));
  if (watched.length === 0 || watched.length > MOST_WATCHED) return attempt(fail);
  const { module } = scope.unit;
  const outcome = module.addGlobal(I32);
  const boards = watched.map((piece) => ({ now: holding(scope.at, 1 << piece), then: module.addGlobal(I64) }));
  return [
    when(
      i32.or(i32.eqz(outcome.get), any(union(boards.map(({ now, then }) => i64.xor(now, then.get))))),
      // Should the game be given up half way, nothing is known.
      outcome.set(i32.const(Outcome.unknown)),
      boards.map(({ now, then }) => then.set(now)),
      outcome.set(i32.add(succeeds(attempt), i32.const(Outcome.failed))),
    ),
    branchIf(fail, i32.eq(outcome.get, i32.const(Outcome.failed))),
  ];
}
