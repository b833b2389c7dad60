// Arithmetic, extremes and ranges, and the numbers that describe a set.
import { BLACK, POWER } from '../../../chess/piece.ts';
import { branchIf, NOTHING, select, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import type { ArithmeticOperator, Range, SetNumber, Sort } from '../../syntax/tree.ts';
import { held, isSingle, menOf, ofType, overlap, typeMask, TYPES } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Scope } from './scope.ts';
import { withSet } from './sets.ts';
import { unless } from './tests.ts';
import { valueOf } from './values.ts';
import { pieceIdOf } from './variables.ts';

const NONE = i64.const(NO_VALUE);

/** The operands must be cheap to repeat. */
export function calculate(operator: ArithmeticOperator, left: Code, right: Code, scope: Scope, fail: Label): Code {
  const result = { '+': i64.add, '-': i64.sub, '*': i64.mul, '/': i64.div, '%': i64.rem }[operator](left, right);
  if (operator === '/' || operator === '%') return [branchIf(fail, i64.eqz(right)), result];
  return held(scope.fn, result, (value) => [when(i64.ne(value, i64.narrow(value)), scope.unit.giveUp), value]);
}

function improve(scope: Scope, kept: Cell, candidate: Code, direction: 'max' | 'min'): Code {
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
): Code {
  const kept = scope.local();
  return [
    kept.set(NONE),
    body((value) => improve(scope, kept, value, direction)),
    branchIf(fail, i64.eq(kept.get, NONE)),
    kept.get,
  ];
}

export function sort({ key, body }: Sort, scope: Scope, fail: Label): Code {
  const { query, sortValues } = scope.unit;
  return held(scope.fn, valueOf(body, scope.with({ halves: undefined }), fail), (value) => [
    improve(scope, sortValues[key], value, query.sortKeys[key].best),
    value,
  ]);
}

/** Fails unless a value, which must be cheap to repeat, is in the range. */
export function requireRange(range: Range | undefined, value: Code, scope: Scope, fail: Label): Code {
  return [
    range?.min ? branchIf(fail, i64.lt(value, valueOf(range.min, scope, fail))) : NOTHING,
    range?.max ? branchIf(fail, i64.gt(value, valueOf(range.max, scope, fail))) : NOTHING,
  ];
}

export function ofSet(node: SetNumber, scope: Scope, fail: Label): Code {
  const { at } = scope;
  return withSet(node.operand, scope, ({ code, shape }) => {
    const weighted = (weight: (type: number) => number): Code => {
      const types = TYPES.filter((type) => weight(type) > 0 && shape.pieces & typeMask(type));
      return i64.add(
        i64.const(0),
        ...types.map((type) => i64.mul(i64.popcount(i64.and(code, ofType(at, type))), i64.const(weight(type)))),
      );
    };
    if (node.kind === 'power') return weighted((type) => POWER[type]);
    const square = i64.ctz(code);
    const type = weighted((each) => each);
    const values = {
      file: () => i64.add(i64.and(square, i64.const(7)), i64.const(1)),
      rank: () => i64.add(i64.shr(square, i64.const(3)), i64.const(1)),
      pieceType: () => type,
      colorType: () => i64.mul(type, select(overlap(code, menOf(at, BLACK)), i64.const(-1), i64.const(1))),
      pieceId: () => pieceIdOf(code, scope, fail),
    };
    if (
      node.kind === 'pieceId' &&
      node.operand.kind === 'variable' &&
      scope.unit.analysis.bindings.isPiece(node.operand.slot)
    ) {
      return scope.unit.variable(node.operand.slot).value.get;
    }
    return [unless(fail, isSingle(code)), values[node.kind as keyof typeof values]()];
  });
}
