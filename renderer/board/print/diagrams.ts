import { verdictOn } from '../../chess/game/chances.ts';
import { drawingsOf, proseOf } from '../../chess/game/comments.ts';
import { isJudged } from '../../chess/game/nags.ts';
import { mainLine, ROOT, type GameTree } from '../../chess/game/tree.ts';
import { START_FEN } from '../../chess/placement.ts';

/** How annotators ask for a diagram in a comment. */
export const DIAGRAM_MARK = '[#]';

const MOST_CHOSEN = 4;
const LEAST_PLIES_APART = 8;

function interestOf(tree: GameTree, node: number): number {
  const { comments, nags } = tree.nodes[node];
  return (
    4 * Number(drawingsOf(comments).length > 0) +
    2 * Number(isJudged(nags) || verdictOn(tree, node)?.name === 'Blunder') +
    Number(proseOf(comments) !== '')
  );
}

/** The positions of the main line to print: a set-up, and those asked for or else the last and a few annotated ones. */
export function diagramNodes(tree: GameTree): Set<number> {
  const line = mainLine(tree);
  const setUp = tree.nodes[ROOT].fen === START_FEN ? [] : [ROOT];
  const asked = line.filter((node) => proseOf(tree.nodes[node].comments).includes(DIAGRAM_MARK));
  if (asked.length > 0) return new Set([...setUp, ...asked]);

  const candidates = line
    .map((node, ply) => ({ ply, interest: interestOf(tree, node) }))
    .filter(({ ply, interest }) => ply >= LEAST_PLIES_APART && interest > 0)
    .sort((a, b) => b.interest - a.interest);
  const plies: number[] = [];
  for (const { ply } of [...candidates, { ply: line.length - 1 }]) {
    if (plies.length < MOST_CHOSEN && plies.every((other) => Math.abs(other - ply) >= LEAST_PLIES_APART))
      plies.push(ply);
  }
  return new Set([...setUp, ...plies.map((ply) => line[ply])]);
}
