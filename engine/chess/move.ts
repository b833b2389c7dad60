import { KING, PAWN, type PieceType } from './piece.ts';
import type { Square } from './square.ts';

/**
 * Sixteen bits, as a library stores them: origin (6), target (6), kind (4).
 *
 * The kind of an ordinary move, capture or not, is the type of the piece that moves, so that a replay needs no
 * look-up. Castling is the king "taking" its own rook, which also serves Chess960. A null move is the king staying put.
 */
export type Move = number;

export const NO_MOVE = 0;

export const EN_PASSANT = 7;
export const CASTLE_KINGSIDE = 8;
export const CASTLE_QUEENSIDE = 9;
/** Plus the type of the new piece: 10 to 13. */
export const PROMOTION = 8;
export const NULL_MOVE = 14;

export const makeMove = (from: Square, target: Square, kind: number): Move => from | (target << 6) | (kind << 12);

export const moveFrom = (move: Move): Square => move & 63;
export const moveKind = (move: Move): number => move >> 12;
/** The destination, except in castling, where it is the rook's origin. */
export const moveTarget = (move: Move): Square => (move >> 6) & 63;

export const isCastling = (move: Move): boolean => move >> 13 === CASTLE_KINGSIDE >> 1;
export const isNullMove = (move: Move): boolean => moveKind(move) === NULL_MOVE;

/** Where the piece lands; in castling, the king. */
export function moveTo(move: Move): Square {
  if (!isCastling(move)) return moveTarget(move);
  return (move & 56) | (moveKind(move) === CASTLE_KINGSIDE ? 6 : 2);
}

export function castlingRookTo(move: Move): Square {
  return (move & 56) | (moveKind(move) === CASTLE_KINGSIDE ? 5 : 3);
}

/** Where the pawn stands that an en passant move takes. */
export const enPassantVictim = (move: Move): Square => (move & 56) | (moveTarget(move) & 7);

/** The type of the new piece, or 0. */
export function promotionOf(move: Move): PieceType {
  const kind = moveKind(move);
  return kind > CASTLE_QUEENSIDE && kind < NULL_MOVE ? kind - PROMOTION : 0;
}

export function movingType(move: Move): PieceType {
  const kind = moveKind(move);
  if (kind <= KING) return kind;
  return isCastling(move) || kind === NULL_MOVE ? KING : PAWN;
}
