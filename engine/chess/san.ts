import { castlingMove, hasLegalMove, keepsKingSafe, nullMove, pseudolegalMovesFrom } from './legal-moves.ts';
import {
  CASTLE_KINGSIDE,
  CASTLE_QUEENSIDE,
  isCastling,
  isNullMove,
  makeMove,
  moveFrom,
  moveKind,
  moveTarget,
  movingType,
  NO_MOVE,
  promotionOf,
  type Move,
} from './move.ts';
import { parsePiece, PAWN, pieceLetter, type PieceType } from './piece.ts';
import { Position } from './position.ts';
import { FILE_NAMES, fileOf, parseSquare, rankOf, squareName, type Square } from './square.ts';

/** What a written move says. A file or rank of -1, or a promotion of 0, was not given. */
export interface MovePattern {
  type: PieceType;
  fromFile: number;
  fromRank: number;
  to: Square;
  promotion: PieceType;
}

/** The legal moves that fit a pattern, castling apart; more than one means that it is ambiguous. */
export function matchingMoves(position: Position, { type, fromFile, fromRank, to, promotion }: MovePattern): Move[] {
  let origins = position.pieces(position.turn, type);
  if (type !== PAWN) origins = origins.intersect(position.attackers(to, position.turn));
  const moves: Move[] = [];
  for (const from of origins.toArray()) {
    if ((fromFile >= 0 && fileOf(from) !== fromFile) || (fromRank >= 0 && rankOf(from) !== fromRank)) continue;
    for (const move of pseudolegalMovesFrom(position, from)) {
      if (moveTarget(move) === to && promotionOf(move) === promotion && keepsKingSafe(position, move)) moves.push(move);
    }
  }
  return moves;
}

const SAN = /^([NBRQK])?([a-h])?([1-8])?x?([a-h][1-8])(?:=([NBRQ]))?$/;

/** The one legal move that standard notation names, or NO_MOVE. Loose spellings are the PGN reader's business. */
export function parseSan(position: Position, san: string): Move {
  const bare = san.replace(/[+#]$/, '');
  if (bare === '--') return nullMove(position);
  if (bare === 'O-O') return castlingMove(position, CASTLE_KINGSIDE);
  if (bare === 'O-O-O') return castlingMove(position, CASTLE_QUEENSIDE);
  const parts = SAN.exec(bare);
  if (!parts) return NO_MOVE;
  const [, letter, file, rank, square, promotion] = parts;
  const to = parseSquare(square);
  const impliedFile = letter ? -1 : fileOf(to);
  const moves = matchingMoves(position, {
    type: letter ? parsePiece(letter) : PAWN,
    fromFile: file ? FILE_NAMES.indexOf(file) : impliedFile,
    fromRank: rank ? Number(rank) - 1 : -1,
    to,
    promotion: promotion ? parsePiece(promotion) : 0,
  });
  return moves.length === 1 ? moves[0] : NO_MOVE;
}

function disambiguation(position: Position, move: Move): string {
  const from = moveFrom(move);
  const to = moveTarget(move);
  const twins = position.pieces(position.turn, moveKind(move)).without(from);
  if (twins.isEmpty()) return '';
  const rivals = twins
    .intersect(position.attackers(to, position.turn))
    .toArray()
    .filter((rival) => keepsKingSafe(position, makeMove(rival, to, moveKind(move))));
  if (rivals.length === 0) return '';
  if (rivals.every((rival) => fileOf(rival) !== fileOf(from))) return FILE_NAMES[fileOf(from)];
  return rivals.every((rival) => rankOf(rival) !== rankOf(from)) ? String(rankOf(from) + 1) : squareName(from);
}

function sanWithoutCheck(position: Position, move: Move): string {
  if (isCastling(move)) return moveKind(move) === CASTLE_KINGSIDE ? 'O-O' : 'O-O-O';
  const capture = position.isCapture(move) ? 'x' : '';
  const to = squareName(moveTarget(move));
  if (movingType(move) !== PAWN) return pieceLetter(moveKind(move)) + disambiguation(position, move) + capture + to;
  const promotion = promotionOf(move) === 0 ? '' : `=${pieceLetter(promotionOf(move))}`;
  return (capture && FILE_NAMES[fileOf(moveFrom(move))] + capture) + to + promotion;
}

/** Writes a legal move and plays it, which finding the check mark needs anyway. */
export function makeSanAndPlay(position: Position, move: Move): string {
  const san = isNullMove(move) ? '--' : sanWithoutCheck(position, move);
  position.play(move);
  if (isNullMove(move) || !position.inCheck()) return san;
  return san + (hasLegalMove(position) ? '+' : '#');
}

const trial = new Position();

export const makeSan = (position: Position, move: Move): string => makeSanAndPlay(trial.copyFrom(position), move);
