// The evaluations of one game's main line.
import { mainLine, startPosition, type Game, type MoveNode } from '../chess/game.ts';
import { hasLegalMove } from '../chess/legal-moves.ts';
import { WHITE, type Color } from '../chess/piece.ts';
import { evalOfCell, findEval } from '../packed/comment-numbers.ts';
import type { Stockfish } from './stockfish.ts';
import { makeUci, uciFen, type Verdict } from './uci.ts';

/** By ply, as `[%eval]` has them. */
export type Evaluations = Map<number, string>;

/** Stockfish is told this many moves before a position, so that it sees repetitions. */
const HISTORY_PLIES = 12;

/** In centipawns, from White's side. */
export function evaluationOf({ comments = [] }: MoveNode): number | undefined {
  const found = comments.map(findEval).find((each) => each !== undefined);
  return found && evalOfCell(found.cell);
}

function mainNodes({ root }: Game): MoveNode[] {
  const nodes: MoveNode[] = [];
  for (let node = root; node; node = node.children[0]) nodes.push(node);
  return nodes;
}

/** Equal for two games exactly if the same evaluations hold for both. */
export const lineKey = (game: Game): string => `${game.tags.get('FEN')} ${mainLine(game).join()}`;

function format({ unit, score }: Verdict, turn: Color): string {
  const forWhite = turn === WHITE ? score : 0 - score;
  return unit === 'mate' ? `#${forWhite}` : (forWhite / 100).toFixed(2);
}

/** Those that the game lacks. As at lichess, the usual start and a mate have none. */
export async function evaluateGame(game: Game, stockfish: Stockfish, nodes: number): Promise<Evaluations> {
  const evaluations: Evaluations = new Map();
  const asked: { ply: number; turn: Color; position: string }[] = [];
  const position = startPosition(game);
  const moves = mainLine(game).map(makeUci);
  const fens: string[] = [];
  mainNodes(game).forEach((node, ply) => {
    if (ply > 0) position.play(node.move);
    fens.push(uciFen(position));
    if (evaluationOf(node) !== undefined || (ply === 0 && !game.tags.has('FEN'))) return;
    if (hasLegalMove(position)) {
      const from = Math.max(0, ply - HISTORY_PLIES);
      asked.push({ ply, turn: position.turn, position: [fens[from], 'moves', ...moves.slice(from, ply)].join(' ') });
    } else if (!position.inCheck()) evaluations.set(ply, '0.00');
  });
  // From the end, so that each search finds in the hash table what came of the move that was played.
  asked.reverse();
  const verdicts = await stockfish.evaluate(
    asked.map((each) => each.position),
    nodes,
  );
  asked.forEach(({ ply, turn }, index) => evaluations.set(ply, format(verdicts[index], turn)));
  return evaluations;
}

/** Gives the number of positions that took one. */
export function addEvaluations(game: Game, evaluations: Evaluations): number {
  const nodes = mainNodes(game);
  const wanted = [...evaluations].filter(([ply]) => evaluationOf(nodes[ply]) === undefined);
  for (const [ply, text] of wanted) {
    const [first, ...others] = nodes[ply].comments ?? [];
    nodes[ply].comments = [first ? `[%eval ${text}] ${first}` : `[%eval ${text}]`, ...others];
  }
  return wanted.length;
}
