import { initialPosition } from '../../chess/fen.ts';
import {
  CASTLE_KINGSIDE,
  EN_PASSANT,
  isCastling,
  makeMove,
  moveKind,
  moveTarget,
  NO_MOVE,
  type Move,
} from '../../chess/move.ts';
import { EMPTY, KING, PAWN } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';
import { LIMITS } from '../limits.ts';
import {
  isAttacked,
  isClearBetween,
  isInCheck,
  isSafe,
  loadBoard,
  pieceOn,
  replay,
  restoreBoard,
  saveBoard,
  SEVERAL,
  shift,
  soleOrigin,
} from './replay-board.ts';
import { findWord, NEEDS_VICTIM, ODD, RESULT, words } from './word-table.ts';

loadBoard(initialPosition().board);
const INITIAL = saveBoard();
const DOT = 0x2e;

/** Four bytes from `at`, with spaces beyond the end. */
function wordNearEnd(bytes: Uint8Array, at: number): number {
  let word = 0;
  for (let index = 3; index >= 0; index--) word = (word << 8) | (at + index < bytes.length ? bytes[at + index] : 32);
  return word;
}

/** All ones in the bytes before the first that is a space or less. */
function beforeBlank(word: number): number {
  const blanks = (word - 0x21212121) & ~word & 0x80808080;
  return ((blanks & -blanks) >>> 7) - 1;
}

/** The origin when several pieces have a clear way, of which all but one must be pinned; otherwise -1. */
function unpinnedOrigin(piece: number, move: Move, origins: SquareSet): number {
  const legal = origins
    .toArray()
    .filter((from) => pieceOn(from) === piece && isClearBetween(from, moveTarget(move)) && isSafe(move | from));
  return legal.length === 1 ? legal[0] : -1;
}

/** Castling from the usual start. The king's last square is checked with every other move's. */
function castling(kind: number, color: number, earlier: Uint16Array, first: number, count: number): Move {
  const king = color * 56 + 4;
  const step = kind === CASTLE_KINGSIDE ? 1 : -1;
  const rook = king + (step > 0 ? 3 : -4);
  // The right lasts until a move starts or ends on either square.
  for (let index = first; index < first + count; index++) {
    const from = earlier[index] & 63;
    if (from === king || from === rook || moveTarget(earlier[index]) === rook) return NO_MOVE;
  }
  if (!isClearBetween(king, rook) || isAttacked(king, color ^ 1) || isAttacked(king + step, color ^ 1)) return NO_MOVE;
  return makeMove(king, rook, kind);
}

/** Reads movetext that is only move numbers, legal moves in standard notation, and a result. */
export class MainLineReader {
  /** After a successful read: the number of moves, an index into RESULTS, and the place after the result. */
  plies = 0;
  result = 0;
  end = 0;
  private readonly bytes: Uint8Array;
  private readonly view: DataView;

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  }

  /** Writes the moves from `moves[first]` on. False if the text is anything else, which the lenient reader then judges. */
  read(start: number, moves: Uint16Array, first: number): boolean {
    const { bytes, view } = this;
    const { length } = bytes;
    restoreBoard(INITIAL);
    let at = start;
    for (let ply = 0; ply <= LIMITS.plies; ply++) {
      while (at < length && bytes[at] <= 32) at++;
      if (at < length && bytes[at] <= 0x39 && bytes[at] > 0x30) {
        let end = at + 1;
        while (end < length && bytes[end] <= 0x39 && bytes[end] >= 0x30) end++;
        if (end < length && bytes[end] === DOT && end - at <= 5) {
          for (at = end + 1; at < length && (bytes[at] <= 32 || bytes[at] === DOT);) at++;
        }
      }
      if (at >= length) return false;

      // The word's length is found without a branch, as it cannot be predicted.
      const inside = at + 8 <= length;
      const low = inside ? view.getInt32(at, true) : wordNearEnd(bytes, at);
      const high = inside ? view.getInt32(at + 4, true) : wordNearEnd(bytes, at + 4);
      const lowMask = beforeBlank(low);
      const highMask = beforeBlank(high) & (lowMask >> 31);
      if (highMask === -1) return false;
      at += 9 - ((Math.clz32(lowMask) + Math.clz32(highMask)) >> 3);
      const entry = findWord(low & lowMask, high & highMask);
      const meaning = words[entry + 2];
      if (meaning >= RESULT) {
        this.plies = ply;
        this.result = meaning - RESULT;
        this.end = at - 1;
        return meaning !== ODD;
      }

      const color = ply & 1;
      const kind = (meaning >> 12) & 15;
      let move = meaning & 0xffff;
      if (isCastling(move)) {
        move = castling(kind, color, moves, first, ply);
        if (move === NO_MOVE) return false;
        replay(move);
      } else {
        const to = moveTarget(move);
        const piece = (color << 3) | (kind > KING ? PAWN : kind);
        const lo = words[entry + 4 + color * 2];
        const hi = words[entry + 5 + color * 2];
        const victim = pieceOn(to);
        // The victim's type is added to 7 to set bit 3 if there is one.
        const isThere = ((victim & 7) + 7) >> 3;
        const isOwn = isThere & ((victim >> 3) ^ color ^ 1);
        if ((isOwn | (meaning & (NEEDS_VICTIM >> isThere))) !== 0) {
          if (victim !== EMPTY || ply === 0 || moves[first + ply - 1] !== doubleStepOver(to, color)) return false;
          move = makeMove(0, to, EN_PASSANT);
        }
        let from = soleOrigin(piece, to, lo, hi);
        if (from === SEVERAL) from = unpinnedOrigin(piece, move, new SquareSet(lo, hi));
        if (from < 0) return false;
        move |= from;
        if (moveKind(move) <= KING) shift(piece, from, to);
        else replay(move);
      }
      if (isInCheck(color)) return false;
      moves[first + ply] = move;
    }
    return false;
  }
}

/** The move that lets a pawn of this colour take en passant on a square. */
function doubleStepOver(square: number, color: number): Move {
  const forward = color === 0 ? 8 : -8;
  return makeMove(square + forward, square - forward, PAWN);
}
