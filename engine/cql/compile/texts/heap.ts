// Strings in the scan. One is written as a draft after the last, and kept only if it is new. A function that appends
// takes the draft's end and gives the new end.
import {
  block,
  branch,
  branchIf,
  I32,
  I64,
  leave,
  loop,
  select,
  when,
  whileLoop,
  type Code,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, Cell } from '../../../wasm/module-builder.ts';
import { forEachSquare, isSingle } from '../runtime/bitboards.ts';
import type { Unit } from '../unit.ts';
import { BUCKET_COUNT, BUCKETS, CHARACTERS_END, MAX_TEXT_LENGTH, MAX_TEXTS, Shared, Text, TEXTS } from './memory.ts';

/** An odd number whose multiples have well mixed high bits. */
export const GOLDEN = i64.const(0x9e3779b97f4a7c15n);

export const plus = (value: Code, more: number): Code => i32.add(value, i32.const(more));
export const advance = (cell: Cell, step: number): Code => cell.set(plus(cell.get, step));

const entryOf = (id: Code): Code => i32.mul(id, i32.const(Text.size));
const field = (id: Code, offset: number): Code => i32.load(entryOf(id), TEXTS + offset);

/** An i64, for a string's id. */
export const lengthOf = (id: Code): Code => i64.extend(i32.shr(field(i32.wrap(id), Text.bytes), i32.const(1)));

/** Appends one character, given as such or by its code. */
export const put = (end: Cell, character: string | Code): Code => [
  i32.store16(end.get, 0, typeof character === 'string' ? i32.const(character.charCodeAt(0)) : character),
  advance(end, 2),
];

export const putSquare = (end: Cell, square: Code): Code => [
  put(end, plus(i32.and(square, i32.const(7)), 'a'.charCodeAt(0))),
  put(end, plus(i32.shr(square, i32.const(3)), '1'.charCodeAt(0))),
];

const requireRoom = (unit: Unit, end: Code): Code =>
  when(i32.gt(i32.sub(end, Shared.draft.get), i32.const(MAX_TEXT_LENGTH * 2)), unit.giveUp);

/** `(end) -> id`: finishes the draft. */
export function intern(unit: Unit): Callable {
  for (const text of FIXED_TEXTS) unit.literals.set(text, unit.literals.size);
  return unit.module.addFunction(
    [I32],
    I64,
    (fn) => {
      const [end] = fn.params;
      const [start, bytes, at, hash, bucket, id, other] = Array.from({ length: 7 }, () => fn.local(I32));
      const mixed = fn.local(I64);
      const eachWord = (body: Code): Code => [
        at.set(i32.const(0)),
        whileLoop(i32.lt(at.get, bytes.get), body, advance(at, 8)),
      ];
      const wordOf = (text: Code): Code => i64.load(i32.add(text, at.get));
      const bucketAddress = i32.shl(bucket.get, i32.const(2));
      const leaveIfEqual = block((differs) => [
        branchIf(differs, i32.ne(field(id.get, Text.hash), hash.get)),
        branchIf(differs, i32.ne(field(id.get, Text.bytes), bytes.get)),
        other.set(field(id.get, Text.start)),
        eachWord(branchIf(differs, i64.ne(wordOf(start.get), wordOf(other.get)))),
        leave(i64.extend(id.get)),
      ]);
      const fields = { [Text.start]: start, [Text.bytes]: bytes, [Text.hash]: hash, [Text.bucket]: bucket };
      return [
        requireRoom(unit, end.get),
        bytes.set(i32.sub(end.get, start.tee(Shared.draft.get))),
        i64.store(end.get, 0, i64.const(0)),
        eachWord(
          mixed.set(i64.mul(i64.add(i64.xor(mixed.get, i64.shr(mixed.get, i64.const(29))), wordOf(start.get)), GOLDEN)),
        ),
        bucket.set(
          hash.tee(
            i32.wrap(i64.shr(i64.mul(i64.xor(mixed.get, i64.shr(mixed.get, i64.const(32))), GOLDEN), i64.const(32))),
          ),
        ),
        block((free) =>
          loop((again) => [
            bucket.set(i32.and(plus(bucket.get, 1), i32.const(BUCKET_COUNT - 1))),
            branchIf(free, i32.ge(id.tee(i32.load(bucketAddress, BUCKETS)), Shared.textCount.get)),
            branchIf(free, i32.ne(field(id.get, Text.bucket), bucket.get)),
            leaveIfEqual,
            branch(again),
          ]),
        ),
        id.set(Shared.textCount.get),
        when(i32.or(i32.eq(id.get, i32.const(MAX_TEXTS)), i32.gt(end.get, i32.const(CHARACTERS_END))), unit.giveUp),
        Shared.textCount.set(plus(id.get, 1)),
        Shared.draft.set(i32.and(plus(end.get, 7), i32.const(-8))),
        i32.store(bucketAddress, BUCKETS, id.get),
        Object.entries(fields).map(([offset, value]) => i32.store(entryOf(id.get), TEXTS + Number(offset), value.get)),
        i64.extend(id.get),
      ];
    },
    'intern',
  );
}

/** `(end, id) -> end`. */
export const appendText = (unit: Unit): Callable =>
  unit.module.addFunction([I32, I64], I32, (fn) => {
    const [end, id] = fn.params;
    const [from, after] = [fn.local(I32), fn.local(I32)];
    return [
      requireRoom(unit, after.tee(i32.add(end.get, field(i32.wrap(id.get), Text.bytes)))),
      from.set(field(i32.wrap(id.get), Text.start)),
      whileLoop(
        i32.lt(end.get, after.get),
        i64.store(end.get, 0, i64.load(from.get)),
        advance(end, 8),
        advance(from, 8),
      ),
      after.get,
    ];
  });

/** `(end, number) -> end`. */
export const appendNumber = (unit: Unit): Callable =>
  unit.module.addFunction([I32, I64], I32, (fn) => {
    const [end, value] = fn.params;
    const ten = i64.const(10);
    return [
      requireRoom(unit, end.get),
      when(i64.lt(value.get, i64.const(0)), put(end, '-'), value.set(i64.sub(i64.const(0), value.get))),
      when(i64.ge(value.get, ten), end.set(fn.call(end.get, i64.div(value.get, ten)))),
      put(end, plus(i32.wrap(i64.rem(value.get, ten)), '0'.charCodeAt(0))),
      end.get,
    ];
  });

/** `(end, set) -> end`: `e4`, or `[a1,e4]`. */
export const appendSet = (unit: Unit): Callable =>
  unit.module.addFunction([I32, I64], I32, (fn) => {
    const [end, set] = fn.params;
    return [
      requireRoom(unit, end.get),
      when(isSingle(set.get), putSquare(end, i32.wrap(i64.ctz(set.get))), leave(end.get)),
      put(end, '['),
      when(i64.eqz(set.get), put(end, ']'), leave(end.get)),
      forEachSquare(fn, set.get, (square) => [putSquare(end, square), put(end, ',')]),
      advance(end, -2),
      put(end, ']'),
      end.get,
    ];
  });

/** `(id, id) -> i64` with the sign of the first string minus the second. */
export const textOrder = (unit: Unit): Callable =>
  unit.module.addFunction([I64, I64], I64, (fn) => {
    const [left, right] = fn.params.map((id) => i32.wrap(id.get));
    const [at, common, order] = [fn.local(I32), fn.local(I32), fn.local(I32)];
    const [leftBytes, rightBytes] = [field(left, Text.bytes), field(right, Text.bytes)];
    const characterOf = (id: Code): Code => i32.load16(i32.add(field(id, Text.start), at.get));
    const signed = (value: Code): Code => i64.narrow(i64.extend(value));
    return [
      common.set(select(i32.lt(leftBytes, rightBytes), leftBytes, rightBytes)),
      whileLoop(
        i32.lt(at.get, common.get),
        when(order.tee(i32.sub(characterOf(left), characterOf(right))), leave(signed(order.get))),
        advance(at, 2),
      ),
      signed(i32.sub(leftBytes, rightBytes)),
    ];
  });

/** The empty string and the letters of the pieces have the same ids in every query. */
const FIXED_TEXTS = [...'_PNBRQKpnbrqk', ''];
export const EMPTY_TEXT = FIXED_TEXTS.indexOf('');

const MOST_LITERALS = 10_000;
const MOST_LITERAL_CHARACTERS = 1 << 20;

/** The id of a string that is written in the query. */
export function literal(unit: Unit, text: string): Code {
  const { literals } = unit;
  unit.once(intern);
  if (!literals.has(text)) {
    const total = unit.once(newTally);
    if (text.length > MAX_TEXT_LENGTH || literals.size > MOST_LITERALS || total.length > MOST_LITERAL_CHARACTERS)
      return unit.giveUp;
    total.length += text.length;
    literals.set(text, literals.size);
  }
  return i64.const(literals.get(text) as number);
}

const newTally = (): { length: number } => ({ length: 0 });
