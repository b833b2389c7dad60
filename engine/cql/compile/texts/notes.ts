// A game's comments, NAGs, clocks and evaluations, which are laid out by position when a filter first asks for one.
import { LINE_OFFSETS, Mark, NOTE_COLUMNS, NoteColumn, NoteKind, Notes } from '../../../packed/layout.ts';
import {
  block,
  branch,
  branchIf,
  I32,
  I64,
  ifElse,
  leave,
  NOTHING,
  select,
  VOID,
  when,
  whileLoop,
  type Code,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell, FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { childrenOf } from '../../syntax/children.ts';
import type { Node } from '../../syntax/tree.ts';
import { LAST } from '../positions/positions.ts';
import { GAMES, State } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import type { Unit } from '../unit.ts';
import { remembered } from './call-outs.ts';
import { advance, intern, plus, put } from './heap.ts';
import { Comment, MAX_TEMPLATES, MAX_TEXT_LENGTH, Noted, NOTED, Shared, TEMPLATES } from './memory.ts';

/** The address of a part that is not in memory. */
export const NO_PART = -1;

/** The addresses between which a game's words lie in a part. */
export function wordsIn(part: Code, slot: Code): Code[] {
  const offsetAt = (index: Code): Code => i32.add(part, i32.shl(index, i32.const(2)));
  const words = plus(offsetAt(i32.load(part, 0, GAMES)), LINE_OFFSETS + 4);
  return [0, 4].map((next) =>
    i32.add(words, i32.shl(i32.load(offsetAt(slot), LINE_OFFSETS + next, GAMES), i32.const(1))),
  );
}

const recordOf = (id: Code): Code => i32.mul(id, i32.const(Noted.size));

/** Gives each of the game's templates an id. */
function internTemplates(unit: Unit, fn: FunctionBuilder, count: Code, ends: Code): Code {
  const [index, texts, from, to, end] = Array.from({ length: 5 }, () => fn.local(I32));
  const offset = i32.shl(index.get, i32.const(2));
  return [
    when(i32.gt(count, i32.const(MAX_TEMPLATES)), unit.giveUp),
    from.set(texts.tee(i32.add(ends, i32.shl(count, i32.const(2))))),
    whileLoop(
      i32.lt(index.get, count),
      to.set(i32.add(texts.get, i32.load(i32.add(ends, offset), 0, GAMES))),
      when(i32.gt(i32.sub(to.get, from.get), i32.const(MAX_TEXT_LENGTH)), unit.giveUp),
      end.set(Shared.draft.get),
      whileLoop(i32.lt(from.get, to.get), put(end, i32.load8(from.get, 0, GAMES)), advance(from, 1)),
      i32.store(offset, TEMPLATES, i32.or(i32.wrap(unit.once(intern)(end.get)), i32.const(Comment.flag))),
      advance(index, 1),
    ),
  ];
}

/** One note of the game. */
interface Note {
  position: Local;
  mark: Local;
  cell(column: number): Code;
}

const subjectOf = ({ mark }: Note): Code => i32.shr(mark.get, i32.const(Mark.shift));
const isKind = ({ mark }: Note, kind: number): Code => i32.eq(i32.and(mark.get, i32.const(Mark.kind)), i32.const(kind));

/** The comments after a move are joined, and one that follows the move's variations takes their place. */
function addComment(unit: Unit, fn: FunctionBuilder, note: Note): Code {
  const { positions } = unit;
  const { position } = note;
  const [text, earlier] = [fn.local(I64), fn.local(I64)];
  const join = remembered(unit, 'join', [earlier.get, text.get], (host) => `${host.text(0)} ${host.text(1)}`);
  const shifted = (column: number, shift: number): Code => i64.shl(i64.extend(note.cell(column)), i64.const(shift));
  return block((skip) => [
    branchIf(skip, isKind(note, NoteKind.nag)),
    text.set(
      i64.or(
        i64.extend(i32.load(i32.shl(subjectOf(note), i32.const(2)), TEMPLATES)),
        shifted(NoteColumn.clock, Comment.clockShift),
        shifted(NoteColumn.eval, Comment.evalShift),
      ),
    ),
    ifElse(
      VOID,
      isKind(note, NoteKind.comment),
      when(i64.ne(earlier.tee(i64.load(recordOf(position.get), NOTED + Noted.comment)), i64.const(0)), text.set(join)),
      when(
        isKind(note, NoteKind.commentBefore),
        branchIf(skip, i32.lt(position.get, i32.const(2))),
        branchIf(skip, i32.eqz(positions.isPrimary(positions.withId(position.get)))),
        advance(position, -1),
      ),
    ),
    i64.store(recordOf(position.get), NOTED + Noted.comment, text.get),
  ]);
}

function addNumber(note: Note, flag: number, column: number, field: number): Code {
  const record = recordOf(note.position.get);
  const isGiven = i32.eq(i32.and(note.mark.get, i32.const(Mark.kind | flag)), i32.const(NoteKind.comment | flag));
  return when(
    i32.and(isGiven, i32.eqz(i32.load(record, NOTED + field))),
    i32.store(record, NOTED + field, plus(note.cell(column), 1)),
  );
}

/** The NAGs that the query asks for. Each has a bit, as far as those go. */
export const wantedNags = ({ query }: Unit): number[] => [...new Set(nagsIn(query.body))].slice(0, 64);

const nagsIn = (node: Node): number[] => (node.kind === 'hasNag' ? [node.nag] : childrenOf(node).flatMap(nagsIn));

function addNag(unit: Unit, note: Note): Code {
  const record = recordOf(note.position.get);
  const bits = unit
    .once(wantedNags)
    .map((nag, bit) => i64.shl(i64.extend(i32.eq(subjectOf(note), i32.const(nag))), i64.const(bit)));
  return when(
    isKind(note, NoteKind.nag),
    i64.store(record, NOTED + Noted.nags, i64.or(i64.load(record, NOTED + Noted.nags), ...bits)),
  );
}

function layOut(unit: Unit, fn: FunctionBuilder, part: Cell): Code {
  const { analysis } = unit;
  const [notes, lastId, width, mask, stride, at, end, position, mark] = Array.from({ length: 9 }, () => fn.local(I32));
  const [first, after] = wordsIn(part.get, State.slot.get);
  const header = (offset: number): Code => i32.load(notes.get, offset, GAMES);
  const inColumn = (column: number): Code => i32.add(at.get, i32.mul(stride.get, i32.const(column)));
  const note = { position, mark, cell: (column: number) => i32.and(i32.load(inColumn(column), 0, GAMES), mask.get) };
  const readsTexts = analysis.uses('originalComment', 'hhdbMark', 'hhdbTest');
  const wipe = [0, 8, 16].map((offset) => i64.store(at.get, NOTED + offset, i64.const(0)));
  return [
    lastId.set(unit.positions.id(LAST)),
    // One more, for imagined positions.
    whileLoop(i32.le(at.get, recordOf(plus(lastId.get, 1))), wipe, advance(at, Noted.size)),
    when(i32.eq(part.get, i32.const(NO_PART)), leave()),
    when(i32.eq(notes.tee(first), after), leave()),
    mask.set(select(i32.eq(width.tee(header(Notes.width)), i32.const(2)), i32.const(0xffff), i32.const(-1))),
    stride.set(i32.mul(header(Notes.count), width.get)),
    end.set(i32.add(at.tee(plus(notes.get, Notes.columns)), stride.get)),
    readsTexts ? internTemplates(unit, fn, header(Notes.templates), inColumn(NOTE_COLUMNS)) : NOTHING,
    block((done) =>
      whileLoop(
        i32.lt(at.get, end.get),
        when(i32.gt(position.tee(note.cell(NoteColumn.position)), lastId.get), branch(done)),
        mark.set(note.cell(NoteColumn.mark)),
        analysis.uses('hasNag') ? addNag(unit, note) : NOTHING,
        analysis.uses('clock') ? addNumber(note, Mark.hasClock, NoteColumn.clock, Noted.clock) : NOTHING,
        analysis.uses('evaluation') ? addNumber(note, Mark.hasEval, NoteColumn.eval, Noted.eval) : NOTHING,
        readsTexts ? addComment(unit, fn, note) : NOTHING,
        at.set(i32.add(at.get, width.get)),
      ),
    ),
  ];
}

function layOutOnce(unit: Unit): Code {
  const isDone = unit.module.addGlobal(I32);
  unit.resets.push(isDone.set(i32.const(0)));
  unit.readsNotes = true;
  const call = unit.module.addFunction([], VOID, (fn) => layOut(unit, fn, unit.notesPart));
  return when(i32.eqz(isDone.get), isDone.set(i32.const(1)), call());
}

/** An i64: a field of what is noted at this position. */
export function noted({ unit, positions, at }: Scope, field: 'comment' | 'nags' | 'clock' | 'eval'): Code {
  const load = field === 'clock' || field === 'eval' ? i64.load32Signed : i64.load;
  return [unit.once(layOutOnce), load(recordOf(positions.id(at)), NOTED + Noted[field])];
}
