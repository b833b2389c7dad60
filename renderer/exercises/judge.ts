// Whether a move that is not in the solution is as good.
import type { EngineLine } from '../chess/stockfish/uci.ts';
import { INACCURACY } from '../chess/game/chances.ts';
import type { PlayedMove } from '../chess/game/edits.ts';
import { isWhiteMove } from '../chess/game/notation.ts';
import { legalMoves, playLine } from '../chess/game/rules.ts';
import { whiteShare } from '../chess/score.ts';
import { endsInMate } from './describe.ts';

export type Think = (fen: string) => Promise<EngineLine>;

/** A `slower` move mates, but not as soon. A move that is `right` comes with the line that it begins. */
export type Judgement = { kind: 'right'; line: PlayedMove[] } | { kind: 'slower' | 'wrong' };

/** From the side of whoever made a move. */
interface Outlook {
  chances: number;
  /** The further moves that it needs for a forced mate. */
  mateIn: number;
  sequel: PlayedMove[];
}

async function outlookAfter(move: PlayedMove, think: Think): Promise<Outlook> {
  if (legalMoves(move.fen).length === 0) return { chances: 0.5, mateIn: Infinity, sequel: [] };
  const { score, moves } = await think(move.fen);
  const chances = isWhiteMove(move) ? whiteShare(score) : 1 - whiteShare(score);
  const mateIn = 'mateIn' in score && chances === 1 ? Math.abs(score.mateIn) : Infinity;
  return { chances, mateIn, sequel: playLine(move.fen, moves) };
}

/** Does half of the judging while the user thinks. A failure shows when a move is judged. */
export function prepare(solution: PlayedMove[], think: Think): void {
  outlookAfter(solution[0], think).catch(() => {});
}

/** `solution` starts from the same position as the move. */
export async function judge(move: PlayedMove, solution: PlayedMove[], think: Think): Promise<Judgement> {
  if (endsInMate([move])) return { kind: 'right', line: [move] };
  if (endsInMate([solution[0]])) return { kind: 'wrong' };
  const wanted = await outlookAfter(solution[0], think);
  const got = await outlookAfter(move, think);
  // A game may end in a mate that was not forced, and then only the chances count.
  if (endsInMate(solution) && wanted.mateIn < Infinity) {
    if (got.mateIn > wanted.mateIn) return { kind: got.mateIn < Infinity ? 'slower' : 'wrong' };
    return { kind: 'right', line: endsInMate(got.sequel) ? [move, ...got.sequel] : [move] };
  }
  return wanted.chances - got.chances < INACCURACY ? { kind: 'right', line: [move] } : { kind: 'wrong' };
}
