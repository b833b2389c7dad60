import { castlingMove, nullMove } from '../../chess/legal-moves.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  moveTarget,
  moveTo,
  NO_MOVE,
  NULL_MOVE,
  type Move,
} from '../../chess/move.ts';
import { BISHOP, KING, PAWN, typeOf, type PieceType } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { matchingMoves } from '../../chess/san.ts';
import { squareAt, type Square } from '../../chess/square.ts';
import type { WrittenMove } from './words.ts';

/** The letters for pawn, knight, bishop, rook, queen and king. */
export type PieceLetters = string;

export const ENGLISH: PieceLetters = 'PNBRQK';
const LOWER_CASE: PieceLetters = 'pnbrqk';
/** German and Scandinavian, Dutch, French, Spanish and Italian, Portuguese, Polish, Czech, Hungarian. */
export const OTHER_LETTERS = [
  'BSLTDK',
  'OPLTDK',
  'PCFTDR',
  'PCATDR',
  'PCBTDR',
  'PSGWHK',
  'PJSVDK',
  'GHFBVK',
  LOWER_CASE,
];

/** 0 for a letter that names no piece. */
const typeNamed = (letter: string, letters: PieceLetters): PieceType => letters.indexOf(letter) + 1;

function promotionType(letter: string, letters: PieceLetters): PieceType {
  const capital = letter.toUpperCase();
  return typeNamed(capital, letters) || typeNamed(capital, ENGLISH);
}

/** Castling written as the king's move, to its new square or onto its rook. */
function castlingsTo(position: Position, from: Square, to: Square): Move[] {
  const move = castlingMove(position, to > from ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE);
  return move !== NO_MOVE && (moveTo(move) === to || moveTarget(move) === to) ? [move] : [];
}

const RANKS = [0, 1, 2, 3, 4, 5, 6, 7];

/** The legal moves that the written one can mean. */
export function findMoves(position: Position, written: WrittenMove, letters: PieceLetters): Move[] {
  const { special, letter, fromFile, fromRank, toFile, toRank } = written;
  if (special !== 0) {
    const move = special === NULL_MOVE ? nullMove(position) : castlingMove(position, special);
    return move === NO_MOVE ? [] : [move];
  }
  if (toRank < 0) return RANKS.flatMap((rank) => findMoves(position, { ...written, toRank: rank }, letters));

  const to = squareAt(toFile, toRank);
  if (typeOf(position.board[to]) === KING) return [];
  const from = fromFile >= 0 && fromRank >= 0 ? squareAt(fromFile, fromRank) : undefined;
  let type = from === undefined ? PAWN : typeOf(position.board[from]);
  if (letter) type = typeNamed(letter, letters);
  if (type === 0) return [];
  // On any other piece a trailing letter is the mark of a novelty.
  const promotion = written.promotion && type === PAWN ? promotionType(written.promotion, letters) : 0;
  const file = type === PAWN && fromFile < 0 ? toFile : fromFile;
  const moves = matchingMoves(position, { type, fromFile: file, fromRank, to, promotion });
  if (moves.length > 0) return moves;

  if (type === KING && from === position.kingSquare(position.turn)) return castlingsTo(position, from, to);
  if (letters === LOWER_CASE && !letter && fromFile === 1 && fromRank < 0) {
    return matchingMoves(position, { type: BISHOP, fromFile: -1, fromRank, to, promotion: 0 });
  }
  return moves;
}
