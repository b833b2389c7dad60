import { moveNumber, sideToMove } from '../placement.ts';
import type { PlayedMove } from './edits.ts';

/** These take the position after the move. */
export function isWhiteMove({ fen }: Pick<PlayedMove, 'fen'>): boolean {
  return sideToMove(fen) === 'black';
}

export function numberOfMove(move: Pick<PlayedMove, 'fen'>): number {
  return moveNumber(move.fen) - (isWhiteMove(move) ? 0 : 1);
}

/** "12." or "12…". */
export function movePrefix(move: Pick<PlayedMove, 'fen'>): string {
  return `${numberOfMove(move)}${isWhiteMove(move) ? '.' : '…'}`;
}

/** "12…Nf6", or with `numbered` false just "Nf6" for a move of Black. */
export function writeMove(move: PlayedMove, numbered = true): string {
  return (numbered || isWhiteMove(move) ? movePrefix(move) : '') + move.san;
}

/** "after 12…Nf6", for use in a sentence. */
export function describePlace(move: PlayedMove): string {
  return move.san ? `after ${writeMove(move)}` : 'at the start';
}
