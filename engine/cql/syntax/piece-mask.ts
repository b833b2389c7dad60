import { parsePiece, type Piece } from '../../chess/piece.ts';

/** A choice of square contents: bit `1 << piece` for each piece, so bit 0 is the empty square. */
export type PieceMask = number;

export const EMPTY_MASK: PieceMask = 0x0001;
export const WHITE_MASK: PieceMask = 0x007e;
export const BLACK_MASK: PieceMask = 0x7e00;
export const ANY_MASK: PieceMask = EMPTY_MASK | WHITE_MASK | BLACK_MASK;

export const maskHas = (mask: PieceMask, piece: Piece): boolean => (mask & (1 << piece)) !== 0;

export const swapColors = (mask: PieceMask): PieceMask =>
  (mask & EMPTY_MASK) | ((mask & WHITE_MASK) << 8) | ((mask & BLACK_MASK) >> 8);

/** For one of `KQRBNPkqrbnpAa_`. */
export function letterMask(letter: string): PieceMask {
  if (letter === 'A') return WHITE_MASK;
  return letter === 'a' ? BLACK_MASK : 1 << parsePiece(letter);
}
