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

/** The letters for pawn, knight, bishop, rook, queen and king; several times over where a piece has more than one. */
export type PieceLetters = readonly string[];

const lettersOf = (list: string): PieceLetters => list.split(' ');

export const ENGLISH = lettersOf('P N B R Q K');
const LOWER_CASE = lettersOf('p n b r q k');
export const OTHER_LETTERS = [
  ...Object.values({
    problemists: 'P S B R Q K P N',
    germanAndScandinavian: 'B S L T D K',
    dutch: 'O P L T D K',
    french: 'P C F T D R',
    spanishAndItalian: 'P C A T D R',
    portuguese: 'P C B T D R',
    polish: 'P S G W H K',
    czech: 'P J S V D K',
    hungarian: 'G H F B V K',
    // With the Latin letters that look the same, and the Ukrainian rook.
    russian: 'П К С Л Ф Кр П K C Т Ф Kp П К С Л Ф Kр П К С Л Ф Кp',
    bulgarian: 'П К О Т Д Ц',
    serbian: 'П С Л Т Д К',
  }).map(lettersOf),
  LOWER_CASE,
];

/** 0 for a letter that names no piece. */
const typeNamed = (letter: string, letters: PieceLetters): PieceType => (letters.indexOf(letter) % KING) + 1;

/** The letter is taken as English, unless the language has it for a piece that a pawn can become. */
function promotionType(letter: string, letters: PieceLetters): PieceType {
  const capital = letter.toUpperCase();
  const type = typeNamed(capital, letters);
  return type > PAWN && type < KING ? type : typeNamed(capital, ENGLISH);
}

/** Castling written as the king's move, to its new square or onto its rook. */
function castlingsTo(position: Position, from: Square, to: Square): Move[] {
  const move = castlingMove(position, to > from ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE);
  return move !== NO_MOVE && (moveTo(move) === to || moveTarget(move) === to) ? [move] : [];
}

const RANKS = [0, 1, 2, 3, 4, 5, 6, 7];

/** The legal moves that the written one can mean. A pawn becomes `unnamed` where the move does not say. */
export function findMoves(position: Position, written: WrittenMove, letters: PieceLetters, unnamed: PieceType): Move[] {
  const { special, letter, fromFile, fromRank, toFile, toRank } = written;
  if (special !== 0) {
    const move = special === NULL_MOVE ? nullMove(position) : castlingMove(position, special);
    return move === NO_MOVE ? [] : [move];
  }
  if (toRank < 0) return RANKS.flatMap((rank) => findMoves(position, { ...written, toRank: rank }, letters, unnamed));

  const to = squareAt(toFile, toRank);
  if (typeOf(position.board[to]) === KING) return [];
  const from = fromFile >= 0 && fromRank >= 0 ? squareAt(fromFile, fromRank) : undefined;
  let type = from === undefined ? PAWN : typeOf(position.board[from]);
  if (letter) type = typeNamed(letter, letters);
  if (type === 0) return [];
  // On any other piece a trailing letter is the mark of a novelty.
  let promotion = 0;
  if (type === PAWN && (toRank === 0 || toRank === 7)) {
    promotion = written.promotion ? promotionType(written.promotion, letters) : unnamed;
  }
  const file = type === PAWN && fromFile < 0 ? toFile : fromFile;
  const moves = matchingMoves(position, { type, fromFile: file, fromRank, to, promotion });
  if (moves.length > 0) return moves;

  if (type === KING && from === position.kingSquare(position.turn)) return castlingsTo(position, from, to);
  if (letters === LOWER_CASE && !letter && fromFile === 1 && fromRank < 0) {
    return matchingMoves(position, { type: BISHOP, fromFile: -1, fromRank, to, promotion: 0 });
  }
  return moves;
}
