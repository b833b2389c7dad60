// Reads well-formed movetext, with its comments, NAGs and variations, into the arrays of a FlatTree.
import { Mark, NOTE_COLUMNS, NoteColumn, NoteKind } from '../../packed/layout.ts';
import { branch, I32, leave, loop, select, UNREACHABLE, when, whileLoop, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, FunctionBuilder, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import { copyBoard, increase, int } from './board-code.ts';
import * as map from './memory-map.ts';
import { byteAt, giveUp, isBetween, isBlank, isChar, readDigits, skipBlanks } from './text-code.ts';
import { ODD } from './word-table.ts';

const ROW_BYTES = NOTE_COLUMNS * 4;
/** As a line's `parent`, until it has a move. */
const NO_NODE = -1;
const LARGEST_NAG = 255;
/** In place of a place: the game has to be read again with `branching` set. */
const HAS_BRANCHES = -1;

interface Reading {
  self: FunctionBuilder;
  at: Local;
  /** The number of moves so far, which is also the newest node. */
  count: Local;
  /** The line's last node, and the node before that. */
  node: Local;
  parent: Local;
  /** The offsets of the next note in NOTES, and of the next line in SAVED_LINES. */
  row: Local;
  saved: Local;
}

const lacksMove = ({ parent }: Reading): Code => i32.eq(parent.get, int(NO_NODE));
const followsVariation = (reading: Reading): Code =>
  i32.and(i32.eqz(lacksMove(reading)), i32.ne(reading.node.get, reading.count.get));
const cellAt = (column: number): number => map.NOTES + column * 4;

function startNote({ row }: Reading): Code {
  return [
    when(i32.eq(row.get, int(map.MOST_NOTES * ROW_BYTES)), giveUp),
    i64.store(row.get, cellAt(NoteColumn.clock), i64.const(0)),
  ];
}

function endNote({ row }: Reading, node: Code, mark: Code): Code {
  return [
    i32.store(row.get, cellAt(NoteColumn.position), node),
    i32.store(row.get, cellAt(NoteColumn.mark), mark),
    increase(row, int(ROW_BYTES)),
  ];
}

function comment(reading: Reading, readComment: Callable): Code {
  const { self, at, count, node, row, saved } = reading;
  const [mark, isBefore] = [self.local(I32), self.local(I32)];
  return [
    startNote(reading),
    when(i32.eqz(at.tee(readComment(at.get, row.get))), giveUp),
    isBefore.set(i32.or(followsVariation(reading), i32.and(lacksMove(reading), i32.ne(saved.get, int(0))))),
    when(
      i32.ge(mark.tee(i32.load(row.get, cellAt(NoteColumn.mark))), int(0)),
      endNote(
        reading,
        select(isBefore.get, i32.add(count.get, int(1)), node.get),
        i32.or(mark.get, select(isBefore.get, int(NoteKind.commentBefore), int(NoteKind.comment))),
      ),
    ),
  ];
}

/** The comments that waited for a move, when the line ends instead, stand after its last one. */
function endLine({ self, count, node, row }: Reading): Code {
  const last = self.local(I32);
  const [position, mark] = [cellAt(NoteColumn.position) - ROW_BYTES, cellAt(NoteColumn.mark) - ROW_BYTES];
  return [
    last.set(row.get),
    whileLoop(
      i32.and(i32.ne(last.get, int(0)), i32.gt(i32.load(last.get, position), count.get)),
      i32.store(last.get, position, node.get),
      i32.store(last.get, mark, i32.xor(i32.load(last.get, mark), int(NoteKind.commentBefore ^ NoteKind.commentAfter))),
      increase(last, int(-ROW_BYTES)),
    ),
  ];
}

/** Adds the NAG that `read` sets, if the word ends there. */
function nag(reading: Reading, read: (value: Local) => Code): Code {
  const { self, at, node } = reading;
  const value = self.local(I32);
  return [
    read(value),
    when(i32.eqz(i32.or(isBlank(at), isBetween(byteAt(at), '(', ')'), isChar(at, '{'))), giveUp),
    when(i32.or(lacksMove(reading), followsVariation(reading)), giveUp),
    startNote(reading),
    endNote(reading, node.get, i32.or(i32.shl(value.get, int(Mark.shift)), int(NoteKind.nag))),
  ];
}

function numberedNag({ self, at }: Reading, value: Local): Code {
  const digits = self.local(I32);
  return [
    increase(at),
    readDigits(at, value, digits),
    when(i32.or(i32.eqz(digits.get), i32.gt(digits.get, int(3)), i32.gt(value.get, int(LARGEST_NAG))), giveUp),
  ];
}

const isSuffix = (at: Local): Code => i32.or(isChar(at, '!'), isChar(at, '?'));

/** `!` and `?` are 1 and 2. The same again adds 2, and the other one 4. */
function suffixNag({ at }: Reading, value: Local): Code {
  const single = i32.add(int(1), isChar(at, '?'));
  return [
    value.set(single),
    increase(at),
    when(isSuffix(at), increase(value, select(i32.eq(single, value.get), int(2), int(4))), increase(at)),
  ];
}

function openVariation(reading: Reading): Code {
  const { at, node, parent, saved } = reading;
  return [
    when(i32.or(lacksMove(reading), i32.eq(saved.get, int(map.DEEPEST_VARIATION * map.SAVED_LINE_SIZE))), giveUp),
    i32.store(saved.get, map.SAVED_LINES, node.get),
    i32.store(saved.get, map.SAVED_LINES + 4, parent.get),
    copyBoard(map.SAVED_BOARD, map.SETS, saved.get),
    copyBoard(map.SAVED_BOARD + map.BOARD_SIZE, map.PREVIOUS_BOARD, saved.get),
    copyBoard(map.SETS, map.PREVIOUS_BOARD),
    increase(saved, int(map.SAVED_LINE_SIZE)),
    node.set(parent.get),
    parent.set(int(NO_NODE)),
    increase(at),
  ];
}

function closeVariation(reading: Reading): Code {
  const { at, node, parent, saved } = reading;
  return [
    when(i32.or(lacksMove(reading), i32.eqz(saved.get)), giveUp),
    endLine(reading),
    increase(saved, int(-map.SAVED_LINE_SIZE)),
    node.set(i32.load(saved.get, map.SAVED_LINES)),
    parent.set(i32.load(saved.get, map.SAVED_LINES + 4)),
    copyBoard(map.SETS, map.SAVED_BOARD, int(0), saved.get),
    copyBoard(map.PREVIOUS_BOARD, map.SAVED_BOARD + map.BOARD_SIZE, int(0), saved.get),
    increase(at),
  ];
}

/** Makes nodes of the moves just read. Only a branching game needs their parents. */
function addNodes({ self, count, node, parent }: Reading, branching: Code): Code {
  const end = self.local(I32);
  return when(
    i32.gt(end.tee(i32.load(int(0), map.MOVE_COUNT)), count.get),
    when(i32.eqz(branching), node.set(count.tee(i32.sub(end.get, int(1))))),
    whileLoop(
      i32.lt(count.get, end.get),
      increase(count),
      i32.store(i32.shl(count.get, int(2)), map.PARENTS, parent.tee(node.get)),
      node.set(count.get),
    ),
  );
}

function readTree(self: FunctionBuilder, readMoves: Callable, readComment: Callable): Code {
  const [at, branching] = self.params;
  const [count, node, parent, row, saved] = Array.from({ length: 5 }, () => self.local(I32));
  const reading = { self, at, count, node, parent, row, saved };
  return [
    copyBoard(map.SETS, map.START_BOARD),
    i32.store(int(0), map.MOVE_COUNT, int(0)),
    i32.store(int(0), map.TEMPLATE_COUNT, int(0)),
    i32.store(int(0), map.IS_BRANCHING, branching.get),
    parent.set(int(NO_NODE)),
    loop((next) => [
      when(i32.eqz(at.tee(readMoves(at.get, branching.get))), giveUp),
      addNodes(reading, branching.get),
      when(isChar(at, '{'), comment(reading, readComment), branch(next)),
      when(
        isChar(at, '$'),
        nag(reading, (value) => numberedNag(reading, value)),
        branch(next),
      ),
      when(
        isSuffix(at),
        nag(reading, (value) => suffixNag(reading, value)),
        branch(next),
      ),
      when(
        isChar(at, '('),
        when(i32.eqz(branching.get), leave(int(HAS_BRANCHES))),
        openVariation(reading),
        branch(next),
      ),
      when(isChar(at, ')'), closeVariation(reading), branch(next)),
      when(i32.or(saved.get, i32.eq(i32.load(int(0), map.STOP_WORD), int(ODD.meaning))), giveUp),
      endLine(reading),
      i32.store(int(0), map.NOTE_COUNT, i32.shr(row.get, int(Math.log2(ROW_BYTES)))),
      i32.store(int(0), map.RESULT_PLACE, at.get),
      whileLoop(isBetween(byteAt(at), '*', ':'), increase(at)),
      skipBlanks(at),
      leave(at.get),
    ]),
    UNREACHABLE,
  ];
}

/** Exports readTree(place): reads from START_BOARD up to a result, and returns where the next text starts, or 0. */
export function addReadTree(module: ModuleBuilder, readMoves: Callable, readComment: Callable): void {
  const read = module.addFunction([I32, I32], I32, (self) => readTree(self, readMoves, readComment));
  // Keeping the board before each move is dear, so that waits until a variation turns up.
  const body = (self: FunctionBuilder): Code => {
    const [[at], end] = [self.params, self.local(I32)];
    return [when(i32.eq(end.tee(read(at.get, int(0))), int(HAS_BRANCHES)), end.set(read(at.get, int(1)))), end.get];
  };
  module.addFunction([I32], I32, body, 'readTree');
}
