// A move is a byte: the mover's place in its side's list of men, and a code for where it goes.
import { initialPosition } from '../../chess/fen.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  moveKind,
  moveTarget,
  moveTo,
  NO_MOVE,
  type Move,
} from '../../chess/move.ts';
import {
  BISHOP,
  colorOf,
  EMPTY,
  KING,
  KNIGHT,
  PAWN,
  QUEEN,
  ROOK,
  typeOf,
  WHITE,
  type Piece,
} from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { fileOf, type Square } from '../../chess/square.ts';
import { Unreadable } from '../database/batch-writer.ts';
import type { Replay } from '../database/replay.ts';

// `men` has White's list and Black's, then their lengths, and from PLACES on each square's place in the lists.
const LIST = 16;
const LENGTHS = 2 * LIST;
const PLACES = 64;
const GONE = 64;

const PASS = 0;
const LONG_CASTLING = 9;
const SHORT_CASTLING = 10;
const KING_STEPS = new Int8Array([0, -9, -8, -7, -1, 1, 7, 8, 9, 0, 0, 0, 0, 0, 0, 0]);
const KNIGHT_STEPS = new Int8Array([0, -17, -15, -10, -6, 6, 10, 15, 17, 0, 0, 0, 0, 0, 0, 0]);
const DOUBLE_STEP = 15;
/** By a pawn's code. */
const PROMOTIONS = new Uint8Array([0, QUEEN, ROOK, BISHOP, KNIGHT, 0].flatMap((type) => [type, type, type]));

function put(men: Uint8Array, place: number, square: Square): void {
  men[place] = square;
  men[PLACES + square] = place;
}

/** Lists the men in this order, but the king swaps with the first. */
function listMen({ board }: Position, order: Square[]): Uint8Array {
  const men = new Uint8Array(PLACES + 64).fill(GONE, 0, LENGTHS);
  for (const square of order.filter((square) => board[square] !== EMPTY)) {
    const color = colorOf(board[square]);
    if (men[LENGTHS + color] === LIST) throw new Unreadable('its start position has more than 16 men of one colour');
    const place = color * LIST + men[LENGTHS + color]++;
    const isKing = typeOf(board[square]) === KING;
    if (isKing && place > color * LIST) put(men, place, men[color * LIST]);
    put(men, isKing ? color * LIST : place, square);
  }
  return men;
}

/** As a FEN has them. */
const READING_ORDER = Array.from({ length: 64 }, (_, index) => index ^ 56);
const WHITE_AT_START = [4, 0, 1, 2, 3, 5, 6, 7, 8, 9, 10, 11, 12, 13, 14, 15];
const INITIAL_MEN = listMen(initialPosition(), [...WHITE_AT_START, ...WHITE_AT_START.map((square) => square ^ 56)]);

export const menAtStart = (start?: Position): Uint8Array => (start ? listMen(start, READING_ORDER) : INITIAL_MEN);

/** A queen's diagonal move has the code of staying on its file, and its target in a second byte. */
const IN_SECOND_BYTE = -128;

function targetOf(piece: Piece, from: Square, code: number): number {
  const type = typeOf(piece);
  if (type === PAWN) return from + (colorOf(piece) === WHITE ? 1 : -1) * (code === DOUBLE_STEP ? 16 : 7 + (code % 3));
  if (type === KNIGHT) return from + KNIGHT_STEPS[code];
  if (type === KING) return from + KING_STEPS[code];
  if (type === BISHOP) return from + (fileOf(code) - fileOf(from)) * (code < 8 ? 9 : -7);
  if (type === QUEEN && code === fileOf(from)) return IN_SECOND_BYTE;
  return code < 8 ? (from & 56) | code : fileOf(from) | ((code - 8) << 3);
}

/** By piece, square and code. Each is worked out when first needed; 0, which is also a1, stands for "not yet". */
const TARGETS = new Int8Array(16 * 64 * 16);

function castle(replay: Replay, kind: number): Move {
  const { men } = replay;
  const king = replay.turn * LIST;
  const move = replay.castle(kind);
  if (move === NO_MOVE) return move;
  put(men, men[PLACES + moveTarget(move)], castlingRookTo(move));
  put(men, king, moveTo(move));
  return move;
}

/** Plays the move at an offset. Returns the number of its bytes, or 0 if it is illegal. */
export function playBytes(replay: Replay, bytes: Uint8Array, at: number): number {
  const byte = bytes[at];
  if (byte === PASS) return replay.pass() === NO_MOVE ? 0 : 1;
  if (byte === LONG_CASTLING) return castle(replay, CASTLE_QUEENSIDE) === NO_MOVE ? 0 : 1;
  if (byte === SHORT_CASTLING) return castle(replay, CASTLE_KINGSIDE) === NO_MOVE ? 0 : 1;
  const { men, board, turn } = replay;
  const place = turn * LIST + (byte >> 4);
  const from = men[place];
  if (from === GONE) return 0;
  const code = byte & 15;
  const target = (TARGETS[(board[from] << 10) | (from << 4) | code] ||= targetOf(board[from], from, code));
  const to = target === IN_SECOND_BYTE ? (bytes[at + 1] ?? 0) - 64 : target;
  const move = replay.play(from, to, PROMOTIONS[code]);
  if (move === NO_MOVE) return 0;
  if (replay.captured !== EMPTY) {
    // The last of the list takes the place of the man that is taken.
    const last = replay.turn * LIST + --men[LENGTHS + replay.turn];
    put(men, men[PLACES + (moveKind(move) === EN_PASSANT ? enPassantVictim(move) : to)], men[last]);
    men[last] = GONE;
  }
  put(men, place, to);
  return target === IN_SECOND_BYTE ? 2 : 1;
}
