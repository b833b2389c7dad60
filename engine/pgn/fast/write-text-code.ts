// Lays out movetext: a space before each word, which becomes a line end if what follows does not fit.
import { BLACK } from '../../chess/piece.ts';
import { I32, select, VOID, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { increase, int } from './board-code.ts';
import { GAP, LINE_START, WRITE_PLACE } from './memory-map.ts';
import { char, isChar } from './text-code.ts';

const LINE_WIDTH = 79;

export const emit = (at: Local, byte: Code): Code => [i32.store8(at.get, 0, byte), increase(at)];
export const quotient = (value: Code, by: number): Code => i32.wrap(i64.div(i64.extend(value), i64.const(by)));
export const remainder = (value: Code, by: number): Code => i32.wrap(i64.rem(i64.extend(value), i64.const(by)));

const field = (address: number): Code => i32.load(int(0), address);
const overflows = (end: Code): Code => i32.gt(i32.sub(end, field(LINE_START)), int(LINE_WIDTH));

const wrap = (end: Code): Code =>
  when(
    i32.and(overflows(end), i32.ge(field(GAP), field(LINE_START))),
    i32.store8(field(GAP), 0, char('\n')),
    i32.store(int(0), LINE_START, i32.add(field(GAP), int(1))),
  );

export interface TextCode {
  /** (): the place for the next word. */
  startWord: Callable;
  /** (start, end): ends the word. From `start` on, it may be broken at its spaces. */
  endWord: Callable;
  /** (place, number): returns the end of its digits. */
  writeNumber: Callable;
  /** (move, ply, numbered, isAnswered): plays and writes a move. A check is tested for mate if no move answers it. */
  addMove: Callable;
}

/** Exports all but `writeNumber`. `isMate(move, ply)` looks at the board after a check. */
export function addTextCode(module: ModuleBuilder, writeMove: Callable, isMate: Callable): TextCode {
  const startWord = module.addFunction(
    [],
    I32,
    (self) => {
      const at = self.local(I32);
      const followsWord = i32.gt(at.tee(field(WRITE_PLACE)), field(LINE_START));
      const followsBracket = i32.eq(i32.load8(i32.sub(at.get, int(1))), char('('));
      return [
        when(i32.and(followsWord, i32.eqz(followsBracket)), i32.store(int(0), GAP, at.get), emit(at, char(' '))),
        at.get,
      ];
    },
    'startWord',
  );

  const endWord = module.addFunction(
    [I32, I32],
    VOID,
    ({ params: [at, end] }) => {
      const next = i32.load8(at.get, 1);
      // At the start of a line these would pass for an escape or a tag.
      const mayStartLine = i32.and(i32.ne(next, char('%')), i32.ne(next, char('[')));
      return [
        i32.store(int(0), WRITE_PLACE, end.get),
        whileLoop(
          i32.and(i32.lt(at.get, end.get), overflows(end.get)),
          when(isChar(at, ' '), when(mayStartLine, wrap(at.get), i32.store(int(0), GAP, at.get))),
          increase(at),
        ),
        wrap(end.get),
      ];
    },
    'endWord',
  );

  const writeNumber = module.addFunction([I32, I32], I32, ({ params: [at, value], call }) => [
    when(i32.ge(value.get, int(10)), at.set(call(at.get, quotient(value.get, 10)))),
    emit(at, i32.add(char('0'), remainder(value.get, 10))),
    at.get,
  ]);

  const addMove = module.addFunction(
    [I32, I32, I32, I32],
    VOID,
    (self) => {
      const [[move, ply, numbered, isAnswered], at] = [self.params, self.local(I32)];
      const isBlack = i32.eq(i32.and(ply.get, int(1)), int(BLACK));
      const last = i32.sub(at.get, int(1));
      return [
        at.set(startWord()),
        when(
          i32.or(i32.eqz(isBlack), numbered.get),
          at.set(writeNumber(at.get, i32.add(i32.shr(ply.get, int(1)), int(1)))),
          i32.store(at.get, 0, int(0x2e2e2e2e)),
          increase(at, select(isBlack, int(3), int(1))),
          emit(at, char(' ')),
        ),
        at.set(writeMove(move.get, at.get)),
        when(
          i32.and(i32.eqz(isAnswered.get), i32.eq(i32.load8(last), char('+'))),
          when(isMate(move.get, ply.get), i32.store8(last, 0, char('#'))),
        ),
        endWord(at.get, at.get),
      ];
    },
    'addMove',
  );
  return { startWord, endWord, writeNumber, addMove };
}
