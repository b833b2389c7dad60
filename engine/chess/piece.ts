export const WHITE = 0;
export const BLACK = 1;
export type Color = typeof WHITE | typeof BLACK;

/** Numbered as CQL's `type` filter numbers them. */
export type PieceType = number;
export const PAWN = 1;
export const KNIGHT = 2;
export const BISHOP = 3;
export const ROOK = 4;
export const QUEEN = 5;
export const KING = 6;

/** A type in the low three bits and a colour in the fourth: White 1 to 6, Black 9 to 14. */
export type Piece = number;
export const EMPTY = 0;

export const opposite = (color: Color): Color => (color ^ 1) as Color;
export const makePiece = (color: Color, type: PieceType): Piece => (color << 3) | type;
export const typeOf = (piece: Piece): PieceType => piece & 7;
export const colorOf = (piece: Piece): Color => (piece >> 3) as Color;

/** White's pawn to king, then Black's. */
export const PIECES: readonly Piece[] = [1, 2, 3, 4, 5, 6, 9, 10, 11, 12, 13, 14];

/** By type: the usual worth in pawns, which CQL calls power. */
export const POWER: readonly number[] = [0, 1, 3, 3, 5, 9, 0];

const LETTERS = '_PNBRQK__pnbrqk';

/** `K` to `p`, or `_` for an empty square. A bare type gives the capital letter. */
export const pieceLetter = (piece: Piece): string => LETTERS[piece];

/** EMPTY for anything but a piece letter. */
export function parsePiece(letter: string): Piece {
  return letter.length === 1 ? Math.max(EMPTY, LETTERS.indexOf(letter)) : EMPTY;
}
