// Moves that chess.js cannot make: those of Chess960, and of lesson positions without kings.
import { makeFen, parseFen } from '../../../engine/chess/fen.ts';
import { legalMoves } from '../../../engine/chess/legal-moves.ts';
import { moveFrom, moveTarget, moveTo, promotionOf, type Move } from '../../../engine/chess/move.ts';
import type { Position } from '../../../engine/chess/position.ts';
import { makeSanAndPlay } from '../../../engine/chess/san.ts';
import { squareName } from '../../../engine/chess/square.ts';
import type { PlayedMove } from './edits.ts';

export interface LegalMove extends PlayedMove {
  /** The square to put the piece on. For castling in Chess960 it is the rook's, as the king may stay where it is. */
  target: string;
  promotion?: string;
}

function describe(position: Position, move: Move): LegalMove {
  const after = position.clone();
  const san = makeSanAndPlay(after, move);
  const [from, to, target] = [moveFrom, moveTo, moveTarget].map((part) => squareName(part(move)));
  const promotion = promotionOf(move) ? /=(\w)/.exec(san)?.[1].toLowerCase() : undefined;
  return { san, from, to, target, promotion, fen: makeFen(after) };
}

export function unusualMoves(fen: string): LegalMove[] {
  const position = parseFen(fen);
  return legalMoves(position).map((move) => describe(position, move));
}

export function isUnusualCheck(fen: string): boolean {
  return parseFen(fen).inCheck();
}
