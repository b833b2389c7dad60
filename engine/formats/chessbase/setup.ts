import { FenError, makePlacement, parseFen } from '../../chess/fen.ts';
import { BISHOP, BLACK, KING, KNIGHT, makePiece, PAWN, QUEEN, ROOK, WHITE, type Color } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { FILE_NAMES, fileOf, type Square } from '../../chess/square.ts';
import { Unreadable } from '../database/batch-writer.ts';

const BOARD_START = 4;
const BOARD_END = 28;
/** In Chess960 the squares of both kings, of White's rooks and of Black's follow, and the position's number. */
const ROOKS = BOARD_END + 2;
const TYPES = [0, KING, QUEEN, KNIGHT, BISHOP, ROOK, PAWN, 0];

export const setupBytes = (isChess960: boolean): number => BOARD_END + (isChess960 ? 8 : 0);

/** ChessBase counts a1, a2 … h8. */
export const fromChessBase = (square: number): Square => (square >> 3) | ((square & 7) << 3);

/** A bit says whether a square is taken, and then one gives the colour and three the type. */
function readBoard(bytes: Uint8Array): Position | undefined {
  const position = new Position();
  let at = BOARD_START * 8;
  const bit = (): number => (at < BOARD_END * 8 ? (bytes[at >> 3] >> (~at++ & 7)) & 1 : 0);
  for (let square = 0; square < 64; square++) {
    if (!bit()) continue;
    const color = bit() as Color;
    const type = TYPES[bit() * 4 + bit() * 2 + bit()];
    if (type === 0) return undefined;
    position.put(fromChessBase(square), makePiece(color, type));
  }
  return position;
}

function castlingLetter(bytes: Uint8Array, { board }: Position, color: Color, isKingside: boolean): string {
  if (!(bytes[2] & ((isKingside ? 2 : 1) << (color * 2)))) return '';
  const corner = color * 56;
  const king = board.indexOf(makePiece(color, KING));
  const isChess960 = bytes.length > BOARD_END;
  const rook = isChess960
    ? fromChessBase(bytes[ROOKS + color * 2 + (isKingside ? 0 : 1)])
    : corner + (isKingside ? 7 : 0);
  const isThere =
    board[rook] === makePiece(color, ROOK) && rook - fileOf(rook) === corner && rook > king === isKingside;
  if (isThere && (isChess960 || king === corner + 4)) return FILE_NAMES[fileOf(rook)];
  // Some games of Chess960 have rubbish for these squares. The letters of X-FEN then take the outermost rook.
  return isChess960 ? 'qk'[Number(isKingside)] : '';
}

export function readSetup(bytes: Uint8Array, file: string): Position {
  const board = readBoard(bytes);
  if (!board) throw new Unreadable(`its start position in ${file} is damaged`);
  const rights = (color: Color): string =>
    castlingLetter(bytes, board, color, true) + castlingLetter(bytes, board, color, false);
  const isBlack = (bytes[1] & 16) !== 0;
  const passedFile = FILE_NAMES[(bytes[1] & 15) - 1];
  const fields = [
    makePlacement(board),
    isBlack ? 'b' : 'w',
    rights(WHITE).toUpperCase() + rights(BLACK) || '-',
    passedFile ? passedFile + (isBlack ? 3 : 6) : '-',
    0,
    bytes[3],
  ];
  try {
    return parseFen(fields.join(' '));
  } catch (error) {
    if (!(error instanceof FenError)) throw error;
    throw new Unreadable(`its start position in ${file} is not one of chess: ${error.message}`);
  }
}
