// Code for sets of squares. An argument that a function may repeat must be cheap: a local or a constant.
import { KING, PAWN, type PieceType } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { I32, I64, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import type { PieceMask } from '../../syntax/piece-mask.ts';

export const NO_SQUARES = i64.const(0);
export const ALL_SQUARES = i64.const(-1);

export const squares = (set: SquareSet): Code => i64.const(set.toBigInt());
export const invert = (set: Code): Code => i64.xor(set, ALL_SQUARES);
export const minus = (set: Code, other: Code): Code => i64.and(set, invert(other));
export const any = (set: Code): Code => i64.ne(set, NO_SQUARES);
export const overlap = (set: Code, other: Code): Code => any(i64.and(set, other));
export const union = (sets: Code[]): Code => (sets.length === 0 ? NO_SQUARES : i64.or(sets[0], ...sets.slice(1)));
export const withoutLowest = (set: Code): Code => i64.and(set, i64.sub(set, i64.const(1)));
export const lowestSquare = (set: Code): Code => i32.wrap(i64.ctz(set));
export const isSingle = (set: Code): Code => i64.eq(i64.popcount(set), i64.const(1));
/** Only the low six bits of the square count. */
export const bitOf = (square: Code): Code => i64.shl(i64.const(1), i64.extend(square));
export const lookUp = (table: number, index: Code): Code => i64.load(i32.shl(index, i32.const(3)), table);

export const TYPES: readonly PieceType[] = Array.from({ length: KING }, (_, index) => PAWN + index);
export const ALL_TYPES = 0x7e;

/** Both colours of these types. */
export const typeMask = (...types: PieceType[]): PieceMask => types.reduce((mask, type) => mask | (0x101 << type), 0);

const shiftBits = (set: Code, bits: number): Code =>
  bits >= 0 ? i64.shl(set, i64.const(bits)) : i64.shr(set, i64.const(-bits));
const landing = (files: number): Code => squares(SquareSet.ALL.shift(files, 0));

/** Squares that leave the board are lost. */
export function shift(set: Code, files: number, ranks: number): Code {
  const moved = shiftBits(set, ranks * 8 + files);
  return files === 0 ? moved : i64.and(moved, landing(files));
}

/** Every square reached from the set by steps in one direction, passing only over `open` squares if they are given. */
export function slide(fn: FunctionBuilder, set: Code, files: number, ranks: number, open?: Code): Code {
  const reached = fn.local(I64);
  const step = ranks * 8 + files;
  if (open === undefined) {
    const doubled = [1, 2, 4].map((times) =>
      reached.set(i64.or(reached.get, shift(reached.get, files * times, ranks * times))),
    );
    return [reached.set(set), doubled, shift(reached.get, files, ranks)];
  }
  const passable = fn.local(I64);
  const doubled = [1, 2, 4].map((times) => [
    reached.set(i64.or(reached.get, i64.and(passable.get, shiftBits(reached.get, step * times)))),
    passable.set(i64.and(passable.get, shiftBits(passable.get, step * times))),
  ]);
  return [reached.set(set), passable.set(i64.and(open, landing(files))), doubled, shift(reached.get, files, ranks)];
}

/** Runs the body for each square in board order, giving it the square's number and its set. */
export function forEachSquare(fn: FunctionBuilder, set: Code, body: (square: Code, bit: Code) => Code): Code {
  const rest = fn.local(I64);
  const square = fn.local(I32);
  return [
    rest.set(set),
    whileLoop(
      any(rest.get),
      square.set(lowestSquare(rest.get)),
      body(square.get, i64.and(rest.get, i64.sub(NO_SQUARES, rest.get))),
      rest.set(withoutLowest(rest.get)),
    ),
  ];
}

/** Evaluates something once, for code that uses it several times. */
export function held(
  fn: FunctionBuilder,
  value: Code,
  use: (value: Code) => Code,
  type: typeof I32 | typeof I64 = I64,
): Code {
  const local = fn.local(type);
  return [local.set(value), use(local.get)];
}

/** The union of what the body passes to `add`. */
export function gather(fn: FunctionBuilder, body: (add: (set: Code) => Code) => Code): Code {
  const found = fn.local(I64);
  return [found.set(NO_SQUARES), body((set) => found.set(i64.or(set, found.get))), found.get];
}

/** An i64: how often the body runs `count`. */
export function tally(fn: FunctionBuilder, body: (count: Code, sofar: Code) => Code): Code {
  const total = fn.local(I64);
  return [total.set(i64.const(0)), body(total.set(i64.add(total.get, i64.const(1))), total.get), total.get];
}
