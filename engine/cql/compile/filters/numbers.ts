// Arithmetic, comparison, extremes and ranges.
import {
  block,
  branch,
  branchIf,
  drop,
  I64,
  NOTHING,
  select,
  when,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type {
  ArithmeticOperator,
  Comparison,
  ComparisonOperator,
  Equality,
  Extreme,
  Node,
  Range,
} from '../../syntax/tree.ts';
import { datumOf, test, unless, valueOf, withValues, type Family } from '../emit.ts';
import { held } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { textOrder } from '../texts/heap.ts';
import { improveText, textId, withIds } from './strings.ts';

const NONE = i64.const(NO_VALUE);

/** The operands must be cheap to repeat. */
export function calculate(operator: ArithmeticOperator, left: Code, right: Code, scope: Scope, fail: Label): Code {
  const result = { '+': i64.add, '-': i64.sub, '*': i64.mul, '/': i64.div, '%': i64.rem }[operator](left, right);
  if (operator === '/' || operator === '%') return [branchIf(fail, i64.eqz(right)), result];
  return held(scope.fn, result, (value) => [when(i64.ne(value, i64.narrow(value)), scope.unit.giveUp), value]);
}

export function improve(scope: Scope, kept: Cell, candidate: Code, direction: 'max' | 'min'): Code {
  const better = (value: Code): Code =>
    direction === 'max' ? i64.gt(value, kept.get) : i32.or(i64.lt(value, kept.get), i64.eq(kept.get, NONE));
  return held(scope.fn, candidate, (value) => kept.set(select(better(value), value, kept.get)));
}

/** The best of the values that the body offers; fails if it offers none. */
export function best(
  scope: Scope,
  fail: Label,
  body: (offer: (value: Code) => Code) => Code,
  direction: 'max' | 'min' = 'max',
  keep = improve,
): Code {
  const kept = scope.local();
  return [
    kept.set(NONE),
    body((value) => keep(scope, kept, value, direction)),
    branchIf(fail, i64.eq(kept.get, NONE)),
    kept.get,
  ];
}

/** Fails unless a value, which must be cheap to repeat, is in the range. */
export function requireRange(range: Range | undefined, value: Code, scope: Scope, fail: Label): Code {
  return [
    range?.min ? branchIf(fail, i64.lt(value, valueOf(range.min, scope, fail))) : NOTHING,
    range?.max ? branchIf(fail, i64.gt(value, valueOf(range.max, scope, fail))) : NOTHING,
  ];
}

export const RELATIONS: Record<ComparisonOperator, typeof i64.eq> = {
  '==': i64.eq,
  '<': i64.lt,
  '<=': i64.le,
  '>': i64.gt,
  '>=': i64.ge,
};

const extreme = (node: Extreme, scope: Scope, fail: Label): Code =>
  best(
    scope,
    fail,
    (offer) => node.operands.map((part) => block((none) => offer(valueOf(part, scope, none)))),
    node.kind,
    node.type === 'string' ? improveText : improve,
  );

function compare({ type, operator, left, right }: Comparison, scope: Scope, fail: Label): Code {
  const holds = (first: Code, second: Code): Code =>
    type === 'string' && operator !== '=='
      ? RELATIONS[operator](scope.unit.once(textOrder)(first, second), i64.const(0))
      : RELATIONS[operator](first, second);
  return (type === 'string' ? withIds : withValues)([left, right], scope, fail, (first, second) => [
    unless(fail, holds(first, second)),
    first,
  ]);
}

/** Filters of any types are equal if neither matches, except that a set always has a value. */
function equal({ left, right }: Equality, scope: Scope, fail: Label): Code {
  const outcomeOf = (node: Node): Code =>
    block((done) => {
      const datum = (none: Label): Code =>
        node.type === 'logical'
          ? [test(node, scope, none), i64.const(0)]
          : (node.type === 'string' ? textId : datumOf)(node, scope, none);
      return [block((none) => branch(done, datum(none))), NONE];
    }, I64);
  if ((left.type === 'set') !== (right.type === 'set'))
    return [drop(outcomeOf(left)), drop(outcomeOf(right)), branch(fail)];
  return held(scope.fn, outcomeOf(left), (first) => [
    branchIf(fail, i64.ne(first, outcomeOf(right))),
    left.type === right.type ? NOTHING : branchIf(fail, i64.ne(first, NONE)),
  ]);
}

export const numbers: Family = {
  tests: { equal },
  values: {
    number: ({ value }, { unit }) => (value === (value | 0) ? i64.const(value) : unit.giveUp),
    arithmetic: (node, scope, fail) =>
      withValues([node.left, node.right], scope, fail, (left, right) =>
        calculate(node.operator, left, right, scope, fail),
      ),
    negate: (node, scope, fail) => i64.sub(i64.const(0), valueOf(node.operand, scope, fail)),
    abs: (node, scope, fail) =>
      held(scope.fn, valueOf(node.operand, scope, fail), (value) =>
        select(i64.lt(value, i64.const(0)), i64.sub(i64.const(0), value), value),
      ),
    sqrt: (node, scope, fail) =>
      held(scope.fn, valueOf(node.operand, scope, fail), (value) => [
        branchIf(fail, i64.lt(value, i64.const(0))),
        i64.sqrt(value),
      ]),
    max: extreme,
    min: extreme,
    compare,
  },
};
