// Where the scan asks JavaScript about one filter, and goes on with the game.
import {
  block,
  branch,
  branchIf,
  I32,
  I64,
  ifElse,
  leave,
  loop,
  when,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, FunctionBuilder } from '../../../wasm/module-builder.ts';
import type { Value } from '../../evaluate/values.ts';
import { held } from '../runtime/bitboards.ts';
import { NO_VALUE } from '../runtime/scratch.ts';
import type { Unit } from '../unit.ts';
import { advance, GOLDEN, intern, plus } from './heap.ts';
import type { CallHost } from './host.ts';
import { Comment, Memo, MEMO, MEMO_ENTRIES, Shared } from './memory.ts';

/** Reads its operands from the host. True is the value 0, and false is no value. */
export type CallOut = (host: CallHost) => Value;

const NONE = i64.const(NO_VALUE);

function numberOf(unit: Unit, key: string, callOut: CallOut): Code {
  const { callOuts } = unit;
  unit.once(intern);
  if (!callOuts.has(key)) callOuts.set(key, { number: callOuts.size, callOut });
  return i32.const(callOuts.get(key)?.number ?? 0);
}

/**
 * An i32: whether there is a value, which is then in `Shared.result`. Call-outs with equal keys must be alike. The
 * operands must be cheap to repeat.
 */
export const ask = (unit: Unit, key: string, operands: Code[], callOut: CallOut): Code => [
  operands.map((operand, index) => Shared.operands[index].set(operand)),
  unit.imports.callOut(numberOf(unit, key, callOut)),
];

/** `(number, first, second, third) -> value or NO_VALUE`. */
const recall = (unit: Unit): Callable =>
  unit.module.addFunction([I32, I64, I64, I64], I64, (fn) => {
    const [number, ...operands] = fn.params;
    const [first, second, third] = operands.map((operand) => operand.get);
    const [entry, stamp, result] = [fn.local(I32), fn.local(I32), fn.local(I64)];
    const mixed = i64.mul(
      i64.add(
        i64.mul(i64.add(second, i64.shl(third, i64.const(20)), i64.shl(i64.extend(number.get), i64.const(36))), GOLDEN),
        first,
        i64.shr(first, i64.const(27)),
      ),
      GOLDEN,
    );
    const isWanted = i32.and(
      i32.eq(i32.load(entry.get, MEMO + Memo.stamp), stamp.get),
      i64.eq(i64.load(entry.get, MEMO + Memo.first), first),
      i64.eq(i64.load(entry.get, MEMO + Memo.second), second),
      i32.eq(i32.load(entry.get, MEMO + Memo.third), i32.wrap(third)),
    );
    return [
      stamp.set(i32.add(Shared.firstStamp.get, number.get)),
      entry.set(i32.mul(i32.wrap(i64.shr(mixed, i64.const(64 - Math.log2(MEMO_ENTRIES)))), i32.const(Memo.size))),
      block((free) =>
        loop((again) => [
          when(isWanted, leave(i64.load(entry.get, MEMO + Memo.result))),
          branchIf(free, i32.lt(i32.load(entry.get, MEMO + Memo.stamp), Shared.firstStamp.get)),
          entry.set(i32.and(plus(entry.get, Memo.size), i32.const(MEMO_ENTRIES * Memo.size - 1))),
          branch(again),
        ]),
      ),
      operands.map((operand, index) => Shared.operands[index].set(operand.get)),
      result.set(ifElse(I64, unit.imports.callOut(number.get), Shared.result.get, NONE)),
      when(
        i32.lt(Shared.memoCount.get, i32.const(MEMO_ENTRIES * 0.75)),
        advance(Shared.memoCount, 1),
        i32.store(entry.get, MEMO + Memo.stamp, stamp.get),
        i32.store(entry.get, MEMO + Memo.third, i32.wrap(third)),
        i64.store(entry.get, MEMO + Memo.first, first),
        i64.store(entry.get, MEMO + Memo.second, second),
        i64.store(entry.get, MEMO + Memo.result, result.get),
      ),
      result.get,
    ];
  });

/** The value of a pure call-out, or NO_VALUE. It is asked once for each set of operands; a third must be a number. */
export function remembered(unit: Unit, key: string, operands: Code[], callOut: CallOut): Code {
  const padded = [0, 1, 2].map((index) => operands[index] ?? i64.const(0));
  return unit.once(recall)(numberOf(unit, key, callOut), ...padded);
}

/** Fails for NO_VALUE. */
export const orFail = (fn: FunctionBuilder, value: Code, fail: Label): Code =>
  held(fn, value, (given) => [branchIf(fail, i64.eq(given, NONE)), given]);

/** Changes a string if it is a comment that has not been spelt out. */
export function ifComment(
  { unit, fn }: { unit: Unit; fn: FunctionBuilder },
  text: Code,
  change: (comment: Code) => Code,
): Code {
  if (!unit.analysis.uses('originalComment', 'hhdbMark', 'hhdbTest')) return text;
  return held(fn, text, (given) =>
    ifElse(I64, i32.and(i32.wrap(given), i32.const(Comment.flag)), change(given), given),
  );
}

/** The id of any string. */
export const idOf = (scope: { unit: Unit; fn: FunctionBuilder }, text: Code): Code =>
  ifComment(scope, text, (comment) => remembered(scope.unit, 'spell', [comment], (host) => host.text(0)));
