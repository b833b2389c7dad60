// A filter's code takes one of three forms. A test falls through if the filter matches, and branches to `fail` if not.
// A value is an i64: a number, position or string. It branches to `fail` where there is none. A set is an i64 with a1 as its
// lowest bit, and is always there. Numbers stay within 32 bits: anything larger goes to the evaluator.
import { block, branch, branchIf, drop, I32, I64, NOTHING, type Code, type Label } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Node, NodeKind, NodeOf } from '../syntax/tree.ts';
import { overflows, setApart, testApart, valueApart } from './apart.ts';
import { tagTest, tagValue } from './filters/tags.ts';
import { recalled } from './hoist.ts';
import { conjunctsOf, scheduleConjuncts } from './plan/conjuncts.ts';
import type { Shape } from './plan/shapes.ts';
import { held, NO_SQUARES } from './runtime/bitboards.ts';
import type { Operand, Scope } from './scope.ts';

type Rule<Own, Result> = (node: Own, scope: Scope, fail: Label) => Result;

/** How to compile some kinds of filter. What has no rule is left to the evaluator. */
export interface Family {
  /** Without a rule, or if it gives undefined, a filter matches where it has a value, or a set that is not empty. */
  tests?: { [Kind in NodeKind]?: Rule<NodeOf<Kind>, Code | undefined> };
  values?: { [Kind in NodeKind]?: Rule<NodeOf<Kind>, Code> };
  /** Without a rule, a set is the filter's value, or empty if it has none. */
  sets?: { [Kind in NodeKind]?: (node: NodeOf<Kind>, scope: Scope) => Code };
}

export function test(node: Node, scope: Scope, fail: Label): Code {
  if (scope.unit.analysis.needsEvaluator(node)) return scope.unit.giveUp;
  const kept = recalled(node, scope, 'test', fail);
  if (kept) return kept;
  if (overflows(node, scope)) return testApart(node, scope, fail);
  const rule = scope.unit.rules.tests[node.kind] as Rule<Node, Code | undefined> | undefined;
  const code = tagTest(node, scope, fail) ?? rule?.(node, scope, fail);
  if (code !== undefined) return code;
  if (node.type === 'set') return branchIf(fail, i64.eqz(setOf(node, scope)));
  return node.type === 'logical' ? scope.unit.giveUp : drop(valueOf(node, scope, fail));
}

export function valueOf(node: Node, scope: Scope, fail: Label): Code {
  if (scope.unit.analysis.needsEvaluator(node)) return scope.unit.giveUp;
  const kept = recalled(node, scope, 'value', fail);
  if (kept) return kept;
  if (node.type !== 'set' && overflows(node, scope)) return valueApart(node, scope, fail);
  const rule = scope.unit.rules.values[node.kind] as Rule<Node, Code> | undefined;
  return tagValue(node, scope, fail) ?? rule?.(node, scope, fail) ?? scope.unit.giveUp;
}

export function setOf(node: Node, scope: Scope): Code {
  if (scope.unit.analysis.needsEvaluator(node)) return scope.unit.giveUp;
  const kept = recalled(node, scope, 'value');
  if (kept) return kept;
  if (overflows(node, scope)) return setApart(node, scope);
  const rule = scope.unit.rules.sets[node.kind] as ((node: Node, scope: Scope) => Code) | undefined;
  return rule?.(node, scope) ?? orEmpty((fail) => valueOf(node, scope, fail));
}

export const positionOf = (node: Node, scope: Scope, fail: Label): Code => i32.wrap(valueOf(node, scope, fail));

/** The value of a filter of any type that has one. */
export const datumOf = (node: Node, scope: Scope, fail: Label): Code =>
  node.type === 'set' ? setOf(node, scope) : valueOf(node, scope, fail);

/** Branches to `matched` if the filter matches, and falls through if it does not. */
export function onMatch(node: Node, scope: Scope, matched: Code): Code {
  return block((failed) => [test(node, scope, failed), matched]);
}

/** An i32: 1 if the code falls through, and 0 if it fails. */
export function succeeds(attempt: (fail: Label) => Code): Code {
  return block((done) => [block((failed) => [attempt(failed), branch(done, i32.const(1))]), i32.const(0)], I32);
}

export const unless = (fail: Label, condition: Code): Code => branchIf(fail, i32.eqz(condition));

/** Tests filters that must all match, and then goes on with what they have bound. */
export function testAll(nodes: Node[], scope: Scope, fail: Label, then: (scope: Scope) => Code = () => NOTHING): Code {
  const code: Code[] = [];
  for (const node of scheduleConjuncts(conjunctsOf(nodes), scope.unit.analysis)) {
    code.push(test(node, scope, fail));
    const shapes = scope.shapes.after(node);
    if (shapes !== scope.shapes) scope = scope.with({ shapes });
  }
  return [code, then(scope)];
}

export function lastValue(filters: Node[], scope: Scope, fail: Label): Code {
  return testAll(filters.slice(0, -1), scope, fail, (after) => datumOf(filters[filters.length - 1], after, fail));
}

/** The value of some code, or the empty set if it fails. */
export function orEmpty(attempt: (fail: Label) => Code): Code {
  return block((done) => [block((failed) => branch(done, attempt(failed))), NO_SQUARES], I64);
}

export function holdSet(scope: Scope, code: Code, shape: Shape, use: (set: Operand) => Code): Code {
  return held(scope.fn, code, (value) => use({ code: value, shape }));
}

export const withSet = (node: Node, scope: Scope, use: (set: Operand) => Code): Code =>
  holdSet(scope, setOf(node, scope), scope.shapes.of(node), use);

/** Goes on with the values of two filters, which are cheap to repeat. */
export function withValues(
  [left, right]: [Node, Node],
  scope: Scope,
  fail: Label,
  use: (left: Code, right: Code) => Code,
): Code {
  return held(scope.fn, valueOf(left, scope, fail), (first) =>
    held(scope.fn, valueOf(right, scope, fail), (second) => use(first, second)),
  );
}
