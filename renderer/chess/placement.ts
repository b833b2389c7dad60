/** Squares are named `a1` to `h8`, and pieces by their FEN letter. */
export type Placement = Map<string, string>;

export type Side = 'white' | 'black';

export const START_FEN = 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1';

const FILES = 'abcdefgh';

const PIECE_KINDS: Record<string, string> = {
  k: 'king',
  q: 'queen',
  r: 'rook',
  b: 'bishop',
  n: 'knight',
  p: 'pawn',
};

/** Columns and rows count from 0 at the top left corner, as the board is seen. */
export function squareAt(column: number, row: number, orientation: Side = 'white'): string {
  return orientation === 'white' ? `${FILES[column]}${8 - row}` : `${FILES[7 - column]}${row + 1}`;
}

export function cellOf(square: string, orientation: Side = 'white'): { column: number; row: number } {
  const file = FILES.indexOf(square[0]);
  const rank = Number(square[1]) - 1;
  return orientation === 'white' ? { column: file, row: 7 - rank } : { column: 7 - file, row: rank };
}

export function parsePlacement(fen: string): Placement {
  const placement: Placement = new Map();
  for (const [row, rank] of fen.split(' ')[0].split('/').entries()) {
    let column = 0;
    for (const letter of rank) {
      if (/\d/.test(letter)) column += Number(letter);
      else placement.set(squareAt(column++, row), letter);
    }
  }
  return placement;
}

/** The first field of a FEN. */
export function writePlacement(placement: Placement): string {
  const rank = (row: number): string =>
    [...FILES].map((_, column) => placement.get(squareAt(column, row)) ?? '_').join('');
  return Array.from({ length: 8 }, (_, row) => rank(row).replace(/_+/g, (gap) => String(gap.length))).join('/');
}

export function squaresOf(placement: Placement, piece: string): string[] {
  return [...placement.keys()].filter((square) => placement.get(square) === piece).sort();
}

export function sideToMove(fen: string): Side {
  return fen.split(' ')[1] === 'b' ? 'black' : 'white';
}

export function moveNumber(fen: string): number {
  return Number(fen.split(' ')[5]) || 1;
}

export function sideOf(piece: string): Side {
  return piece === piece.toUpperCase() ? 'white' : 'black';
}

export function kindOf(piece: string): string {
  return PIECE_KINDS[piece.toLowerCase()];
}

export function pieceName(piece: string): string {
  return `${sideOf(piece)} ${kindOf(piece)}`;
}

/** The position in words, for a screen reader. */
export function describePlacement(fen: string): string {
  const placement = parsePlacement(fen);
  const list = (pieces: string): string =>
    [...pieces]
      .flatMap((piece) => squaresOf(placement, piece).map((square) => `${kindOf(piece)} ${square}`))
      .join(', ');
  return `White: ${list('KQRBNP')}. Black: ${list('kqrbnp')}. ${sideToMove(fen) === 'white' ? 'White' : 'Black'} to move.`;
}
