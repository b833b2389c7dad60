// Reads a run of move numbers and legal moves in standard notation. Each word is looked up
// whole, which gives the squares it can come from, so that one path with few branches serves every kind of piece.
import { CASTLE_KINGSIDE, EN_PASSANT } from '../../chess/move.ts';
import { KING, PAWN } from '../../chess/piece.ts';
import {
  block,
  branch,
  branchIf,
  I32,
  I64,
  ifElse,
  leave,
  loop,
  select,
  VOID,
  when,
  whileLoop,
  type Code,
} from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, FunctionBuilder, Local, ModuleBuilder } from '../../wasm/module-builder.ts';
import {
  bit,
  copyBoard,
  fromOf,
  hasAny,
  increase,
  int,
  isCastlingKind,
  isClearBetween,
  isEmpty,
  kindOf,
  lowest,
  pieceOn,
  shift,
  squaresOf,
  targetOf,
  withoutLowest,
  type BoardCode,
} from './board-code.ts';
import {
  GAME_MOVES,
  LAST_MOVE,
  MOST_MOVES,
  MOVE_COUNT,
  PREVIOUS_BOARD,
  SETS,
  STOP_WORD,
  TOUCHED,
  TURN,
  WORD_SIZE,
  WORD_SLOT_BITS,
  WORD_SLOTS,
  WORDS,
} from './memory-map.ts';
import { byteAt, giveUp, HASH_FACTOR, isBetween, isBlank, isChar, isDigit, skipBlanks } from './text-code.ts';
import { NEEDS_VICTIM, RESULT } from './word-table.ts';

const isDot = (at: Local): Code => isChar(at, '.');
const everyByte = (byte: bigint): Code => i64.const(byte * 0x0101010101010101n);

function skipMoveNumber(self: FunctionBuilder, at: Local): Code {
  const end = self.local(I32);
  return when(
    isBetween(byteAt(at), '1', '9'),
    end.set(i32.add(at.get, int(1))),
    whileLoop(isDigit(end), increase(end)),
    when(
      i32.and(isDot(end), i32.le(i32.sub(end.get, at.get), int(5))),
      at.set(i32.add(end.get, int(1))),
      whileLoop(i32.or(isBlank(at), isDot(at)), increase(at)),
    ),
  );
}

/** The top bit of each byte that is below this one; exact up to the first such byte. */
const bytesBelow = (word: Code, limit: bigint): Code =>
  i64.and(i64.sub(word, everyByte(limit)), i64.xor(word, everyByte(0xffn)), everyByte(0x80n));
const bytesEqual = (word: Code, char: string): Code =>
  bytesBelow(i64.xor(word, everyByte(BigInt(char.charCodeAt(0)))), 1n);

/** Sets `entry` to the offset of the word's entry, and `end`. Entry 0 stands for all words that are not worth keeping. */
function lookUpWord(self: FunctionBuilder, at: Local, end: Local, entry: Local, defineWord: Callable): Code {
  const [word, stops, slot] = [self.local(I64), self.local(I64), self.local(I32)];
  const slotMask = int((2 << WORD_SLOT_BITS) - 2);
  return block((found) => [
    when(isChar(at, '{'), entry.set(int(0)), branch(found)),
    word.set(i64.load(at.get)),
    // White space, `!`, `?` and `)` end a word.
    stops.set(i64.or(bytesBelow(word.get, 0x22n), bytesEqual(word.get, '?'), bytesEqual(word.get, ')'))),
    when(isEmpty(stops.get), entry.set(int(0)), branch(found)),
    word.set(i64.and(word.get, i64.shr(i64.xor(stops.get, i64.sub(stops.get, i64.const(1))), i64.const(8)))),
    end.set(i32.add(at.get, i32.shr(lowest(stops.get), int(3)))),
    slot.set(i32.and(i32.wrap(i64.shr(i64.mul(word.get, HASH_FACTOR), i64.const(63 - WORD_SLOT_BITS))), slotMask)),
    loop((again) => [
      entry.set(i32.mul(i32.load16(slot.get, WORD_SLOTS), int(WORD_SIZE))),
      branchIf(found, i64.eq(i64.load(entry.get, WORDS), word.get)),
      when(entry.get, slot.set(i32.and(i32.add(slot.get, int(2)), slotMask)), branch(again)),
    ]),
    when(
      isBetween(byteAt(at), '*', 'z'),
      entry.set(defineWord(i32.wrap(word.get), i32.wrap(i64.shr(word.get, i64.const(32))), slot.get)),
    ),
  ]);
}

/** What the loop knows of the game so far. */
interface Turn {
  color: Code;
  move: Local;
  previous: Local;
  /** The squares on which a move has started or ended. */
  touched: Local;
}

/** With king and rook on their usual squares only. The king's last square is checked as after any other move. */
function castle({ color, move, touched }: Turn, board: BoardCode): Code {
  const king = i32.add(i32.mul(color, int(56)), int(4));
  const bySide = (kingside: number, queenside: number): Code =>
    i32.add(king, select(i32.eq(kindOf(move.get), int(CASTLE_KINGSIDE)), int(kingside), int(queenside)));
  const rook = bySide(3, -4);
  const enemy = i32.xor(color, int(1));
  return [
    when(
      i32.or(hasAny(i64.and(touched.get, i64.or(bit(king), bit(rook)))), i32.eqz(isClearBetween(king, rook))),
      giveUp,
    ),
    when(i32.or(board.isAttacked(king, enemy), board.isAttacked(bySide(1, -1), enemy)), giveUp),
    move.set(i32.or(move.get, king, i32.shl(rook, int(6)))),
    board.play(move.get),
  ];
}

function playWritten(self: FunctionBuilder, turn: Turn, entry: Code, meaning: Code, board: BoardCode): Code {
  const { color, move, previous } = turn;
  const [to, from, piece, victim, origins] = ([I32, I32, I32, I32, I64] as const).map((type) => self.local(type));
  const isThere = i32.ne(victim.get, int(0));
  const isOwn = i32.and(isThere, i32.eq(i32.shr(victim.get, int(3)), color));
  const forward = i32.sub(int(8), i32.shl(color, int(4)));
  const doubleStep = i32.or(i32.add(to.get, forward), i32.shl(i32.sub(to.get, forward), int(6)), int(PAWN << 12));
  const isOrdinary = i32.le(kindOf(move.get), int(KING));
  return [
    to.set(targetOf(move.get)),
    piece.set(i32.or(i32.shl(color, int(3)), select(isOrdinary, kindOf(move.get), int(PAWN)))),
    victim.set(pieceOn(to.get)),
    // A pawn that finds its square not as it needs it can only be taking en passant.
    when(
      i32.or(isOwn, i32.and(meaning, i32.shr(int(NEEDS_VICTIM), isThere))),
      when(i32.or(victim.get, i32.ne(previous.get, doubleStep)), giveUp),
      move.set(i32.or(i32.shl(to.get, int(6)), int(EN_PASSANT << 12))),
    ),
    origins.set(i64.and(i64.load(i32.add(entry, i32.shl(color, int(3))), WORDS + 16), squaresOf(piece.get))),
    when(hasAny(withoutLowest(origins)), origins.set(board.narrowOrigins(origins.get, move.get))),
    when(i32.or(isEmpty(origins.get), hasAny(withoutLowest(origins))), giveUp),
    from.set(lowest(origins.get)),
    when(i32.eqz(isClearBetween(from.get, to.get)), giveUp),
    move.set(i32.or(move.get, from.get)),
    ifElse(VOID, isOrdinary, shift(piece.get, from.get, to.get), board.play(move.get)),
  ];
}

/**
 * (place, keepsPrevious): plays and adds moves up to the first word that is none, and returns that word's place.
 * It returns 0 for a move that is illegal or ambiguous.
 */
export function addReadMoves(module: ModuleBuilder, board: BoardCode, defineWord: Callable): Callable {
  const body = (self: FunctionBuilder): Code => {
    const [at, keepsPrevious] = self.params;
    const [count, end, entry, meaning, color, move, previous] = Array.from({ length: 7 }, () => self.local(I32));
    const touched = self.local(I64);
    const turn = { color: color.get, move, previous, touched };
    const storeTurn = [
      i64.store(int(0), TOUCHED, touched.get),
      i32.store(int(0), LAST_MOVE, previous.get),
      i32.store(int(0), TURN, color.get),
    ];
    return [
      touched.set(i64.load(int(0), TOUCHED)),
      previous.set(i32.load(int(0), LAST_MOVE)),
      color.set(i32.load(int(0), TURN)),
      count.set(i32.load(int(0), MOVE_COUNT)),
      whileLoop(
        i32.le(count.get, int(MOST_MOVES)),
        skipBlanks(at),
        skipMoveNumber(self, at),
        lookUpWord(self, at, end, entry, defineWord),
        meaning.set(i32.load(entry.get, WORDS + 8)),
        when(
          i32.ge(meaning.get, int(RESULT)),
          storeTurn,
          i32.store(int(0), MOVE_COUNT, count.get),
          i32.store(int(0), STOP_WORD, meaning.get),
          leave(at.get),
        ),
        at.set(i32.add(end.get, isBlank(end))),
        when(keepsPrevious.get, storeTurn, copyBoard(PREVIOUS_BOARD, SETS)),
        move.set(i32.and(meaning.get, int(0xffff))),
        ifElse(
          VOID,
          isCastlingKind(kindOf(move.get)),
          castle(turn, board),
          playWritten(self, turn, entry.get, meaning.get, board),
        ),
        when(board.isInCheck(color.get), giveUp),
        touched.set(i64.or(touched.get, bit(fromOf(move.get)), bit(targetOf(move.get)))),
        i32.store(i32.shl(count.get, int(1)), GAME_MOVES, previous.tee(move.get)),
        color.set(i32.xor(color.get, int(1))),
        increase(count),
      ),
      int(0),
    ];
  };
  return module.addFunction([I32, I32], I32, body);
}
