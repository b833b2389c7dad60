// Writes a stretch of a packed main line, whose notes are all comments that can stand as they are.
import { NULL_MOVE } from '../../chess/move.ts';
import { EvalCell, Mark, NoteColumn, Notes, Placeholder } from '../../packed/layout.ts';
import { I32, ifElse, leave, VOID, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32 } from '../../wasm/instructions.ts';
import type { Callable, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { increase, int, kindOf } from './board-code.ts';
import { GAME_MOVES, MOVE_COUNT, NOTES } from './memory-map.ts';
import { char } from './text-code.ts';
import { emit, quotient, remainder, type TextCode } from './write-text-code.ts';

const noteCount = i32.load(int(0), NOTES + Notes.count);
/** The cells must be two bytes wide. */
const cell = (column: number, note: Code): Code =>
  i32.load16(i32.shl(i32.add(i32.mul(noteCount, int(column)), note), int(1)), NOTES + Notes.columns);
const moveTo = (position: Code): Code => i32.load16(i32.shl(position, int(1)), GAME_MOVES - 2);
const emitDigit = (at: Local, value: Code): Code => emit(at, i32.add(char('0'), value));

/** (place, placeholder, note): spells a number as `formatNumber` does, and returns its end. */
function addSpell(module: ModuleBuilder, { writeNumber }: TextCode): Callable {
  return module.addFunction([I32, I32, I32], I32, (self) => {
    const [[at, placeholder, note], value] = [self.params, self.local(I32)];
    const is = (kind: number): Code => i32.eq(placeholder.get, int(kind));
    const sixtieths = (units: Code): Code => [
      emit(at, char(':')),
      emitDigit(at, remainder(quotient(units, 10), 6)),
      emitDigit(at, remainder(units, 10)),
    ];
    const size = i32.shr(value.get, int(EvalCell.shift));
    const isMate = i32.and(value.get, int(EvalCell.mate));
    return [
      when(
        is(Placeholder.clock),
        at.set(writeNumber(at.get, quotient(value.tee(cell(NoteColumn.clock, note.get)), 3600))),
        sixtieths(quotient(value.get, 60)),
        sixtieths(value.get),
        leave(at.get),
      ),
      value.set(cell(NoteColumn.eval, note.get)),
      when(isMate, emit(at, char('#'))),
      i32.store8(at.get, 0, char('-')),
      increase(at, i32.ne(i32.and(value.get, int(EvalCell.forBlack)), int(0))),
      when(isMate, leave(writeNumber(at.get, size))),
      at.set(writeNumber(at.get, quotient(size, 100))),
      emit(at, char('.')),
      emitDigit(at, remainder(quotient(size, 10), 10)),
      emitDigit(at, remainder(size, 10)),
      i32.sub(at.get, is(Placeholder.shortEval)),
    ];
  });
}

/** (note) */
function addComment(module: ModuleBuilder, text: TextCode): Callable {
  const spell = addSpell(module, text);
  return module.addFunction([I32], VOID, (self) => {
    const [note] = self.params;
    const [start, at, ends, texts, number, from, end, byte] = Array.from({ length: 8 }, () => self.local(I32));
    const endOf = (template: Code): Code => i32.load(i32.add(ends.get, i32.shl(template, int(2))));
    return [
      ends.set(i32.add(int(NOTES + Notes.columns), i32.shl(noteCount, int(3)))),
      texts.set(i32.add(ends.get, i32.shl(i32.load(int(0), NOTES + Notes.templates), int(2)))),
      when(
        number.tee(i32.shr(cell(NoteColumn.mark, note.get), int(Mark.shift))),
        from.set(endOf(i32.sub(number.get, int(1)))),
      ),
      end.set(endOf(number.get)),
      at.set(start.tee(text.startWord())),
      emit(at, char('{')),
      whileLoop(
        i32.lt(from.get, end.get),
        ifElse(
          VOID,
          i32.lt(byte.tee(i32.load8(i32.add(texts.get, from.get))), int(Placeholder.clock)),
          emit(at, byte.get),
          at.set(spell(at.get, byte.get, note.get)),
        ),
        increase(from),
      ),
      emit(at, char('}')),
      text.endWord(start.get, at.get),
    ];
  });
}

/**
 * Exports addStretch(position, end, its ply, its first note, numbered), for the moves in GAME_MOVES and the packed notes
 * in NOTES. It returns whether the next move needs its number.
 */
export function addWriteStretch(module: ModuleBuilder, text: TextCode): void {
  const comment = addComment(module, text);
  module.addFunction(
    [I32, I32, I32, I32, I32],
    I32,
    ({ params: [position, end, ply, note, numbered] }) => {
      const isLast = i32.eq(position.get, i32.load(int(0), MOVE_COUNT));
      const isAnswered = i32.eqz(i32.or(isLast, i32.eq(kindOf(moveTo(i32.add(position.get, int(1)))), int(NULL_MOVE))));
      return [
        whileLoop(
          i32.lt(position.get, end.get),
          text.addMove(moveTo(position.get), ply.get, numbered.get, isAnswered),
          numbered.set(int(0)),
          whileLoop(
            i32.and(i32.lt(note.get, noteCount), i32.eq(cell(NoteColumn.position, note.get), position.get)),
            comment(note.get),
            numbered.set(int(1)),
            increase(note),
          ),
          increase(position),
          increase(ply),
        ),
        numbered.get,
      ];
    },
    'addStretch',
  );
}
