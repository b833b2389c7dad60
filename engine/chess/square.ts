/** 0 to 63 in board order: a1, b1 … h1, a2 … h8. */
export type Square = number;

export const NO_SQUARE = -1;

/** Files and ranks count from 0. */
export const fileOf = (square: Square): number => square & 7;
export const rankOf = (square: Square): number => square >> 3;
export const squareAt = (file: number, rank: number): Square => rank * 8 + file;

export const FILE_NAMES = 'abcdefgh';
const SQUARE_NAMES = Array.from({ length: 64 }, (_, square) => FILE_NAMES[fileOf(square)] + (rankOf(square) + 1));

export const squareName = (square: Square): string => SQUARE_NAMES[square];

export function parseSquare(name: string): Square {
  return SQUARE_NAMES.indexOf(name);
}

/** The square so many files and ranks away, or NO_SQUARE off the board. */
export function offsetSquare(square: Square, files: number, ranks: number): Square {
  const file = fileOf(square) + files;
  const rank = rankOf(square) + ranks;
  return file < 0 || file > 7 || rank < 0 || rank > 7 ? NO_SQUARE : squareAt(file, rank);
}
