// Turns a comment into a template and its numbers. Only ASCII text with its numbers in their usual spelling is done
// here; `defineComment` does the rest, by the rules that this code is a short cut for.
import { EvalCell, Mark, NoteColumn, Placeholder } from '../../packed/layout.ts';
import { block, branch, branchIf, I32, I64, leave, loop, select, when, whileLoop } from '../../wasm/code.ts';
import type { Code, Label } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, FunctionBuilder, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { increase, int } from './board-code.ts';
import {
  COMMENT_FLAGS,
  MOST_TEMPLATES,
  NOTES,
  TEMPLATE_BYTES,
  TEMPLATE_COUNT,
  TEMPLATE_ENDS,
  TEMPLATE_SHAPES,
  TEMPLATE_TEXT,
} from './memory-map.ts';
import { byteAt, char, giveUp, isBlank, isChar, isDigit, readDigits, skipBlanks, skipIf } from './text-code.ts';

/** What the reading of one comment keeps. Places in a template count from TEMPLATE_TEXT. */
interface Reading {
  self: FunctionBuilder;
  at: Local;
  out: Local;
  flags: Local;
  /** The last eight bytes emitted. The names of commands are left out, since their placeholders imply them. */
  shape: Local;
  /** The note's offset in NOTES. */
  row: Code;
  unusual: Label;
}

/** TEMPLATE_ENDS follows a zero, so this serves template 0 too. */
const startOfTemplate = (number: Code): Code => i32.load(i32.shl(number, int(2)), TEMPLATE_ENDS - 4);
const emit = ({ out, shape }: Reading, byte: Code): Code => [
  i32.store8(out.get, TEMPLATE_TEXT, byte),
  shape.set(i64.or(i64.shl(shape.get, i64.const(8)), i64.extend(byte))),
  increase(out),
];
const storeCell = (row: Code, column: number, value: Code): Code => i32.store(row, NOTES + column * 4, value);

/** Runs `number` if the text goes on with `name` and white space. It must end up at `]`, or at `tail` and digits. */
function command(reading: Reading, name: string, flag: number, tail: string, number: Code, then: Label): Code {
  const { self, at, out, flags, unusual } = reading;
  const end = self.local(I32);
  const bytes = Buffer.from(`${name} `.padEnd(8, '\0')).readBigUInt64LE();
  const mask = (1n << BigInt(name.length * 8)) - 1n;
  const isNamed = i64.eq(i64.and(i64.load(at.get), i64.const(mask)), i64.const(bytes & mask));
  return when(
    i32.and(isNamed, i32.le(i32.load8(at.get, name.length), char(' '))),
    branchIf(unusual, i32.and(flags.get, int(flag))),
    flags.set(i32.or(flags.get, int(flag))),
    i64.store(out.get, TEMPLATE_TEXT, i64.const(bytes)),
    increase(out, int(name.length + 1)),
    increase(at, int(name.length + 1)),
    skipBlanks(at),
    number,
    end.set(at.get),
    when(
      isChar(end, tail),
      increase(end),
      branchIf(unusual, i32.eqz(isDigit(end))),
      whileLoop(isDigit(end), increase(end)),
    ),
    branchIf(unusual, i32.eqz(isChar(end, ']'))),
    branch(then),
  );
}

/** One or two digits, with no needless zero. */
function smallNumber({ self, at, unusual }: Reading, value: Local): Code {
  const digits = self.local(I32);
  return [
    readDigits(at, value, digits),
    branchIf(unusual, i32.ne(digits.get, i32.add(int(1), i32.ltUnsigned(i32.sub(value.get, int(10)), int(90))))),
  ];
}

function clock(reading: Reading): Code {
  const { self, at, row, unusual } = reading;
  const seconds = self.local(I32);
  const digit = (offset: number): Code => i32.sub(i32.load8(at.get, offset), char('0'));
  const sixtieths = [
    branchIf(
      unusual,
      i32.eqz(i32.and(isChar(at, ':'), i32.ltUnsigned(digit(1), int(6)), i32.ltUnsigned(digit(2), int(10)))),
    ),
    seconds.set(i32.add(i32.mul(seconds.get, int(60)), i32.mul(digit(1), int(10)), digit(2))),
    increase(at, int(3)),
  ];
  return [
    smallNumber(reading, seconds),
    sixtieths,
    sixtieths,
    storeCell(row, NoteColumn.clock, seconds.get),
    emit(reading, int(Placeholder.clock)),
  ];
}

function evaluation(reading: Reading): Code {
  const { self, at, row, unusual } = reading;
  const [isMate, forBlack, size, fraction, digits] = Array.from({ length: 5 }, () => self.local(I32));
  const isShort = i32.eq(digits.get, int(1));
  const cell = i32.or(
    i32.shl(size.get, int(EvalCell.shift)),
    i32.mul(isMate.get, int(EvalCell.mate)),
    i32.mul(forBlack.get, int(EvalCell.forBlack)),
  );
  return [
    skipIf(at, '#', isMate),
    skipIf(at, '-', forBlack),
    smallNumber(reading, size),
    branchIf(unusual, select(isMate.get, i32.eqz(size.get), i32.eqz(isChar(at, '.')))),
    digits.set(int(0)),
    when(
      i32.eqz(isMate.get),
      increase(at),
      readDigits(at, fraction, digits),
      branchIf(unusual, i32.eqz(i32.ltUnsigned(i32.sub(digits.get, int(1)), int(2)))),
      size.set(i32.add(i32.mul(size.get, int(100)), i32.mul(fraction.get, select(isShort, int(10), int(1))))),
    ),
    storeCell(row, NoteColumn.eval, cell),
    emit(reading, select(isShort, int(Placeholder.shortEval), int(Placeholder.eval))),
  ];
}

/** Copies the text up to its closing brace, with single spaces between its words. */
function copyText(reading: Reading, start: Code, closed: Label): Code {
  const { at, out, unusual } = reading;
  const isBraceOrAbove = i32.ge(byteAt(at), char('{'));
  return loop((next) => [
    when(i32.gt(out.get, int(TEMPLATE_BYTES)), giveUp),
    when(
      isBlank(at),
      skipBlanks(at),
      branchIf(closed, isChar(at, '}')),
      when(i32.ne(out.get, start), emit(reading, char(' '))),
    ),
    when(
      isChar(at, '['),
      command(reading, '[%clk', Mark.hasClock, '.', clock(reading), next),
      command(reading, '[%eval', Mark.hasEval, ',', evaluation(reading), next),
      branchIf(unusual, i32.ne(i32.load8(at.get, 1), char('%'))),
    ),
    when(i32.or(isBraceOrAbove, isChar(at, '\\')), branchIf(closed, isChar(at, '}')), branch(unusual)),
    emit(reading, byteAt(at)),
    increase(at),
    branch(next),
  ]);
}

/**
 * (end, shape): the number of the template that was just written up to there, which is kept only if it is new. A shape of
 * under eight bytes stands for the whole template, and spares reading bytes just written, for which a processor must wait.
 */
function addFindTemplate(module: ModuleBuilder): Callable {
  return module.addFunction([I32, I64], I32, (self) => {
    const [end, shape] = self.params;
    const [count, number, start, other, at] = Array.from({ length: 5 }, () => self.local(I32));
    const isWhole = i64.ltUnsigned(shape.get, i64.const(1n << 56n));
    const hasShape = i64.eq(shape.get, i64.load(i32.shl(number.get, int(3)), TEMPLATE_SHAPES));
    const shift = i32.sub(other.get, start.get);
    const differences = i64.xor(i64.load(at.get, TEMPLATE_TEXT), i64.load(i32.add(at.get, shift), TEMPLATE_TEXT));
    const sameBytes = i32.shr(i32.wrap(i64.ctz(differences)), int(3));
    const step = self.local(I32);
    return [
      start.set(startOfTemplate(number.tee(count.tee(i32.load(int(0), TEMPLATE_COUNT))))),
      whileLoop(
        number.get,
        other.set(startOfTemplate(number.tee(i32.sub(number.get, int(1))))),
        when(i32.and(isWhole, hasShape), leave(number.get)),
        when(
          i32.eq(i32.add(end.get, shift), startOfTemplate(i32.add(number.get, int(1)))),
          at.set(start.get),
          loop((again) => [
            increase(at, step.tee(sameBytes)),
            when(i32.ge(at.get, end.get), leave(number.get)),
            branchIf(again, i32.eq(step.get, int(8))),
          ]),
        ),
      ),
      i32.store(i32.shl(count.get, int(2)), TEMPLATE_ENDS, end.get),
      i64.store(i32.shl(count.get, int(3)), TEMPLATE_SHAPES, shape.get),
      i32.store(int(0), TEMPLATE_COUNT, i32.add(count.get, int(1))),
      count.get,
    ];
  });
}

/**
 * (place of the brace, row): fills in the note's cells but for its node and kind, and returns the place after the
 * comment; 0 if only the lenient reader can take it. The mark of an empty comment is -1.
 * `defineComment(text, its end, template's start, row)` returns the template's end, or -1.
 */
export function addReadComment(module: ModuleBuilder, defineComment: Callable): Callable {
  const findTemplate = addFindTemplate(module);
  return module.addFunction([I32, I32], I32, (self) => {
    const [brace, row] = self.params;
    const [at, out, start, flags] = Array.from({ length: 4 }, () => self.local(I32));
    const shape = self.local(I64);
    const count = i32.load(int(0), TEMPLATE_COUNT);
    const text = i32.add(brace.get, int(1));
    return [
      when(i32.eq(count, int(MOST_TEMPLATES)), giveUp),
      out.set(start.tee(startOfTemplate(count))),
      at.set(text),
      block((closed) => [
        block((unusual) => copyText({ self, at, out, flags, shape, row: row.get, unusual }, start.get, closed)),
        whileLoop(i32.eqz(isChar(at, '}')), when(isChar(at, '{'), giveUp), increase(at)),
        when(i32.lt(out.tee(defineComment(text, at.get, start.get, row.get)), int(0)), giveUp),
        flags.set(i32.load(int(0), COMMENT_FLAGS)),
        shape.set(i64.const(-1)),
      ]),
      storeCell(row.get, NoteColumn.mark, int(-1)),
      when(
        i32.ne(out.get, start.get),
        storeCell(
          row.get,
          NoteColumn.mark,
          i32.or(i32.shl(findTemplate(out.get, shape.get), int(Mark.shift)), flags.get),
        ),
      ),
      i32.add(at.get, int(1)),
    ];
  });
}
