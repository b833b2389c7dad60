// The board behind the reader's and the writer's inner loops. Unlike Position it is one flat array of integers, with
// no objects, rights or clocks, which makes a move several times cheaper. Sets of squares are pairs of 32-bit words.
import { between, BISHOP_LINES, KING_ATTACKS, KNIGHT_ATTACKS, PAWN_ATTACKS, ROOK_LINES } from '../../chess/attacks.ts';
import {
  castlingRookTo,
  EN_PASSANT,
  enPassantVictim,
  isCastling,
  isNullMove,
  moveFrom,
  moveKind,
  moveTarget,
  moveTo,
  promotionOf,
  type Move,
} from '../../chess/move.ts';
import { BISHOP, EMPTY, KNIGHT, QUEEN, ROOK, type Piece, type PieceType } from '../../chess/piece.ts';
import { SquareSet } from '../../chess/square-set.ts';
import type { Square } from '../../chess/square.ts';

/** Where a piece other than a pawn could go on an empty board. */
export function emptyBoardReach(type: PieceType, square: Square): SquareSet {
  if (type === KNIGHT) return KNIGHT_ATTACKS[square];
  if (type === BISHOP) return BISHOP_LINES[square];
  if (type === ROOK) return ROOK_LINES[square];
  return type === QUEEN ? ROOK_LINES[square].union(BISHOP_LINES[square]) : KING_ATTACKS[square];
}

function table(length: number, setAt: (index: number) => SquareSet): Int32Array {
  const words = new Int32Array(length * 2);
  for (let index = 0; index < length; index++) ({ lo: words[index * 2], hi: words[index * 2 + 1] } = setAt(index));
  return words;
}

const BIT = table(64, (square) => SquareSet.of(square));
const BETWEEN = table(64 * 64, (pair) => between(pair >> 6, pair & 63));
/** By square, then type. Slots 0 and 1 hold the squares from which a white and a black pawn attack it. */
const REACH = table(64 * 8, (index) =>
  (index & 7) < KNIGHT ? PAWN_ATTACKS[(index & 1) ^ 1][index >> 3] : emptyBoardReach(index & 7, index >> 3),
);

/** The set of each piece at twice its number, then the piece on each square. The set of EMPTY is never read. */
const state = new Int32Array(32 + 64);
const OCCUPIED = 14;
const BOARD = 32;

export const pieceOn = (square: Square): Piece => state[BOARD + square];
export const saveBoard = (): Int32Array => state.slice();
export const restoreBoard = (saved: Int32Array): void => state.set(saved);

function put(square: Square, piece: Piece): void {
  const old = state[BOARD + square];
  for (let word = 0; word < 2; word++) {
    const bit = BIT[square * 2 + word];
    state[old * 2 + word] ^= bit;
    state[piece * 2 + word] ^= bit;
    state[OCCUPIED + word] = piece === EMPTY ? state[OCCUPIED + word] & ~bit : state[OCCUPIED + word] | bit;
  }
  state[BOARD + square] = piece;
}

export function loadBoard(board: Uint8Array): void {
  state.fill(0);
  for (let square = 0; square < 64; square++) if (board[square] !== EMPTY) put(square, board[square]);
}

/** Moves a piece, taking what stands in its place. */
export function shift(piece: Piece, from: Square, to: Square): void {
  const taken = state[BOARD + to];
  const fromLo = BIT[from * 2];
  const fromHi = BIT[from * 2 + 1];
  const toLo = BIT[to * 2];
  const toHi = BIT[to * 2 + 1];
  state[taken * 2] ^= toLo;
  state[taken * 2 + 1] ^= toHi;
  state[piece * 2] ^= fromLo | toLo;
  state[piece * 2 + 1] ^= fromHi | toHi;
  state[OCCUPIED] = (state[OCCUPIED] ^ fromLo) | toLo;
  state[OCCUPIED + 1] = (state[OCCUPIED + 1] ^ fromHi) | toHi;
  state[BOARD + from] = EMPTY;
  state[BOARD + to] = piece;
}

/** Plays a move of any kind without checking it. */
export function replay(move: Move): void {
  const from = moveFrom(move);
  const target = moveTarget(move);
  const piece = state[BOARD + from];
  if (isCastling(move)) {
    put(from, EMPTY);
    put(target, EMPTY);
    put(moveTo(move), piece);
    put(castlingRookTo(move), (piece & 8) | ROOK);
  } else if (!isNullMove(move)) {
    shift(piece, from, target);
    if (moveKind(move) === EN_PASSANT) put(enPassantVictim(move), EMPTY);
    else if (promotionOf(move) !== 0) put(target, (piece & 8) | promotionOf(move));
  }
}

const lowest = (lo: number, hi: number): Square => (lo !== 0 ? 31 - Math.clz32(lo & -lo) : 63 - Math.clz32(hi & -hi));

export const isClearBetween = (from: Square, to: Square): boolean =>
  ((BETWEEN[from * 128 + to * 2] & state[OCCUPIED]) | (BETWEEN[from * 128 + to * 2 + 1] & state[OCCUPIED + 1])) === 0;

export const SEVERAL = -2;

/** The one square of a set that holds this piece with a clear way to `to`; otherwise -1, or SEVERAL. */
export function soleOrigin(piece: Piece, to: Square, setLo: number, setHi: number): Square {
  let found = -1;
  let lo = setLo & state[piece * 2];
  let hi = setHi & state[piece * 2 + 1];
  while ((lo | hi) !== 0) {
    const from = lowest(lo, hi);
    lo ^= BIT[from * 2];
    hi ^= BIT[from * 2 + 1];
    if (isClearBetween(from, to)) found = found === -1 ? from : SEVERAL;
  }
  return found;
}

/** Whether more than one piece like this one, which is no pawn, attacks a square. */
export function severalAttack(piece: Piece, to: Square): boolean {
  const at = to * 16 + (piece & 7) * 2;
  return soleOrigin(piece, to, REACH[at], REACH[at + 1]) === SEVERAL;
}

/** Whether a colour (0 or 1) attacks a square. */
export function isAttacked(square: Square, by: number): boolean {
  const men = by * 16;
  const at = square * 16;
  const leapers =
    (REACH[at + by * 2] & state[men + 2]) |
    (REACH[at + by * 2 + 1] & state[men + 3]) |
    (REACH[at + 4] & state[men + 4]) |
    (REACH[at + 5] & state[men + 5]) |
    (REACH[at + 12] & state[men + 12]) |
    (REACH[at + 13] & state[men + 13]);
  if (leapers !== 0) return true;
  let lo = (REACH[at + 6] & state[men + 6]) | (REACH[at + 8] & state[men + 8]) | (REACH[at + 10] & state[men + 10]);
  let hi = (REACH[at + 7] & state[men + 7]) | (REACH[at + 9] & state[men + 9]) | (REACH[at + 11] & state[men + 11]);
  while ((lo | hi) !== 0) {
    const from = lowest(lo, hi);
    if (isClearBetween(square, from)) return true;
    lo ^= BIT[from * 2];
    hi ^= BIT[from * 2 + 1];
  }
  return false;
}

export const isInCheck = (color: number): boolean =>
  isAttacked(lowest(state[color * 16 + 12], state[color * 16 + 13]), color ^ 1);

/** Whether a move leaves its own king safe. The board stays as it is. */
export function isSafe(move: Move): boolean {
  const saved = saveBoard();
  const color = pieceOn(moveFrom(move)) >> 3;
  replay(move);
  const safe = !isInCheck(color);
  restoreBoard(saved);
  return safe;
}
