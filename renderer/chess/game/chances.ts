// What the evaluations in a game's comments say about its moves.
import { whiteShare } from '../score.ts';
import { evaluationOf } from './comments.ts';
import { isWhiteMove } from './notation.ts';
import type { GameTree, TreeNode } from './tree.ts';

/** A smaller loss of winning chances leaves a move as good as the best. */
export const INACCURACY = 0.05;

/** The least loss of winning chances for each verdict, the gravest first. */
const VERDICTS = [
  { loss: 0.15, name: 'Blunder', symbol: '??' },
  { loss: 0.1, name: 'Mistake', symbol: '?' },
  { loss: INACCURACY, name: 'Inaccuracy', symbol: '?!' },
] as const;

export type Verdict = (typeof VERDICTS)[number];

/** White's winning chances after the move, from 0 to 1; undefined without an evaluation. */
export function chancesAt(move: TreeNode): number | undefined {
  if (move.san.endsWith('#')) return isWhiteMove(move) ? 1 : 0;
  const score = evaluationOf(move.comments);
  return score && whiteShare(score);
}

export function verdictOn({ nodes }: GameTree, node: number): Verdict | undefined {
  const move = nodes[node];
  const after = move.parent < 0 ? undefined : chancesAt(move);
  const before = after === undefined ? undefined : chancesAt(nodes[move.parent]);
  if (after === undefined || before === undefined) return undefined;
  const lost = isWhiteMove(move) ? before - after : after - before;
  return VERDICTS.find(({ loss }) => lost >= loss);
}
