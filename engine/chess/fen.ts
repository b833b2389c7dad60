import { UserError } from '../user-error.ts';
import {
  BLACK,
  EMPTY,
  KING,
  makePiece,
  opposite,
  parsePiece,
  PAWN,
  pieceLetter,
  ROOK,
  WHITE,
  type Color,
} from './piece.ts';
import { castlingBit, Position } from './position.ts';
import { SquareSet } from './square-set.ts';
import { FILE_NAMES, fileOf, NO_SQUARE, parseSquare, rankOf, squareAt, squareName, type Square } from './square.ts';

export const INITIAL_FEN = 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1';

export class FenError extends UserError {}

function readPlacement(position: Position, placement: string): void {
  const rows = placement.split('/');
  if (rows.length !== 8) throw new FenError(`the FEN has ${rows.length} ranks instead of 8`);
  rows.forEach((row, index) => {
    const rank = 7 - index;
    let file = 0;
    for (const letter of row) {
      if (letter >= '1' && letter <= '8') file += Number(letter);
      else if (parsePiece(letter) === EMPTY)
        throw new FenError(`the FEN has "${letter}" on rank ${rank + 1}, which is no piece`);
      else if (file++ < 8) position.put(squareAt(file - 1, rank), parsePiece(letter));
    }
    if (file !== 8) throw new FenError(`rank ${rank + 1} of the FEN has ${file} squares instead of 8`);
  });
  for (const color of [WHITE, BLACK] as const) {
    const kings = position.pieces(color, KING).size();
    // Lessons show pawn structures and the like without kings.
    if (kings > 1) throw new FenError(`the FEN has ${kings} ${color === WHITE ? 'white' : 'black'} kings instead of 1`);
  }
}

/** The rooks on the king's back rank, by the letter that X-FEN uses for their side, outermost first. */
function backRankRooks(position: Position, color: Color): { k: Square[]; q: Square[] } {
  const king = position.kingSquare(color);
  const rank = color === WHITE ? 0 : 7;
  const rooks = rankOf(king) === rank ? position.pieces(color, ROOK).intersect(SquareSet.rank(rank)).toArray() : [];
  return { k: rooks.filter((rook) => rook > king).reverse(), q: rooks.filter((rook) => rook < king) };
}

/** Takes standard, X-FEN and Shredder letters, and drops a right whose king or rook is not there. */
function readCastling(position: Position, field: string): void {
  if (!/^(-+|[KQkqA-Ha-h-]+)$/.test(field)) throw new FenError(`the FEN has "${field}" where castling rights belong`);
  for (const letter of field.replaceAll('-', '')) {
    const name = letter.toLowerCase();
    const { k, q } = backRankRooks(position, name === letter ? BLACK : WHITE);
    const rook =
      name === 'k' || name === 'q' ? { k, q }[name][0] : [...k, ...q].find((at) => FILE_NAMES[fileOf(at)] === name);
    if (rook !== undefined) position.castling |= castlingBit(rook);
  }
}

/** Drops a square that no pawn can just have passed. */
function readEnPassant(position: Position, field: string): void {
  if (field === '-') return;
  const square = parseSquare(field);
  if (square === NO_SQUARE) throw new FenError(`the FEN has "${field}" where the en passant square belongs`);
  const [rank, pawnSquare] = position.turn === WHITE ? [5, square - 8] : [2, square + 8];
  const pawnIsThere = position.board[pawnSquare] === makePiece(opposite(position.turn), PAWN);
  if (rankOf(square) === rank && pawnIsThere && position.board[square] === EMPTY) position.enPassant = square;
}

const counter = (field: string | undefined): number => (field && /^\d{1,6}$/.test(field) ? Number(field) : 0);

/** Only the placement is required. Throws a FenError that names the fault. */
export function parseFen(fen: string): Position {
  const [placement, turn = 'w', castling = '-', enPassant = '-', clock, moveNumber] = fen.trim().split(/\s+/);
  const position = new Position();
  readPlacement(position, placement);
  if (!/^[wb]$/i.test(turn)) throw new FenError(`the FEN has "${turn}" where the side to move, w or b, belongs`);
  position.turn = turn.toLowerCase() === 'w' ? WHITE : BLACK;
  readCastling(position, castling);
  readEnPassant(position, enPassant);
  position.halfmoveClock = counter(clock);
  position.fullmoveNumber = Math.max(1, counter(moveNumber));
  return position;
}

const INITIAL = parseFen(INITIAL_FEN);

export const initialPosition = (): Position => INITIAL.clone();

const ZERO = '0'.charCodeAt(0);
const SLASH = '/'.charCodeAt(0);

/** The first field of a FEN. */
export function makePlacement({ board }: Position): string {
  // Character codes, because a query that counts repetitions asks for this at every position.
  const codes: number[] = [];
  for (let rank = 7; rank >= 0; rank--) {
    let gap = 0;
    for (let file = 0; file < 8; file++) {
      const piece = board[squareAt(file, rank)];
      if (piece === EMPTY) gap++;
      if (gap > 0 && (piece !== EMPTY || file === 7)) codes.push(ZERO + gap);
      if (piece === EMPTY) continue;
      codes.push(pieceLetter(piece).charCodeAt(0));
      gap = 0;
    }
    if (rank > 0) codes.push(SLASH);
  }
  return String.fromCharCode(...codes);
}

function castlingLetters(position: Position, color: Color): string {
  if ((position.castling & (0xff << (color * 8))) === 0) return '';
  const letters = Object.entries(backRankRooks(position, color)).flatMap(([side, rooks]) =>
    rooks
      .filter((rook) => position.castling & castlingBit(rook))
      .map((rook) => (rook === rooks[0] ? side : FILE_NAMES[fileOf(rook)])),
  );
  return color === WHITE ? letters.join('').toUpperCase() : letters.join('');
}

/** X-FEN, which is standard FEN in standard chess. The en passant square stands after every double step. */
export function makeFen(position: Position): string {
  return [
    makePlacement(position),
    position.turn === WHITE ? 'w' : 'b',
    castlingLetters(position, WHITE) + castlingLetters(position, BLACK) || '-',
    position.enPassant === NO_SQUARE ? '-' : squareName(position.enPassant),
    position.halfmoveClock,
    position.fullmoveNumber,
  ].join(' ');
}
