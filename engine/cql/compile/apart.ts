// The time and memory that it takes to optimise a function grow much faster than its size, so large queries are spread
// over many.
import { block, branch, branchIf, I32, I64, type Code, type Label } from '../../wasm/code.ts';
import { i64 } from '../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../wasm/module-builder.ts';
import type { Node } from '../syntax/tree.ts';
import { setOf, succeeds, test, unless, valueOf } from './emit.ts';
import { held } from './runtime/bitboards.ts';
import { NO_VALUE } from './runtime/scratch.ts';
import type { Scope } from './scope.ts';

/** Filters in one function, after which each further one gets its own. */
const MOST_FILTERS = 250;
/** A call is no shorter than the code for so few nodes. */
const TOO_SMALL = 2;

const written = new WeakMap<FunctionBuilder, number>();

export const testApart = (node: Node, scope: Scope, fail: Label): Code =>
  unless(
    fail,
    scope.apart(I32, (own) => succeeds((failed) => test(node, own, failed))),
  );

export const setApart = (node: Node, scope: Scope): Code => scope.apart(I64, (own) => setOf(node, own));

export function valueApart(node: Node, scope: Scope, fail: Label): Code {
  const none = i64.const(NO_VALUE);
  const call = scope.apart(I64, (own) =>
    block((done) => [block((failed) => branch(done, valueOf(node, own, failed))), none], I64),
  );
  return held(scope.fn, call, (value) => [branchIf(fail, i64.eq(value, none)), value]);
}

/** Counts a filter into its function, and tells whether that has no room for it. */
export function overflows(node: Node, scope: Scope): boolean {
  const count = written.get(scope.fn) ?? 0;
  written.set(scope.fn, count + 1);
  return count >= MOST_FILTERS && scope.facts(node).size > TOO_SMALL;
}
