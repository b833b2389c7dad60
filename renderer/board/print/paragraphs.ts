import { verdictOn } from '../../chess/game/chances.ts';
import { proseOf } from '../../chess/game/comments.ts';
import { isJudged, nagSuffix } from '../../chess/game/nags.ts';
import { writeMove } from '../../chess/game/notation.ts';
import { ROOT, type GameTree } from '../../chess/game/tree.ts';
import { layOutMoves } from '../moves/rows.ts';
import { DIAGRAM_MARK, diagramNodes } from './diagrams.ts';

export type Paragraph =
  | { kind: 'moves' | 'comment'; text: string }
  | { kind: 'variation'; depth: number; opens: boolean; parts: { text: string; isComment: boolean }[] }
  | { kind: 'diagram'; node: number };

/** A game as a book sets it: the main line runs on until a diagram, a comment or a variation breaks it. */
export function paragraphsOf(tree: GameTree): Paragraph[] {
  const diagrams = diagramNodes(tree);
  const prose = (node: number, before = false): string =>
    proseOf(tree.nodes[node][before ? 'commentsBefore' : 'comments'])
      .replaceAll(DIAGRAM_MARK, '')
      .trim();
  const written = (node: number, numbered: boolean): string => {
    const move = tree.nodes[node];
    const verdict = isJudged(move.nags) ? '' : (verdictOn(tree, node)?.symbol ?? '');
    return writeMove(move, numbered) + verdict + nagSuffix(move.nags);
  };

  const paragraphs: Paragraph[] = diagrams.has(ROOT) ? [{ kind: 'diagram', node: ROOT }] : [];
  function addMove(node: number): void {
    const last = paragraphs.at(-1);
    if (last?.kind === 'moves') last.text += ` ${written(node, false)}`;
    else paragraphs.push({ kind: 'moves', text: written(node, true) });
    if (diagrams.has(node)) paragraphs.push({ kind: 'diagram', node });
  }

  const commented = { before: (node: number) => prose(node, true) !== '', after: (node: number) => prose(node) !== '' };
  for (const row of layOutMoves(tree, commented)) {
    if (row.kind === 'pair') {
      for (const node of [row.white, row.black]) if (node !== undefined) addMove(node);
    } else if (row.kind === 'comment') {
      paragraphs.push({ kind: 'comment', text: prose(row.node, row.before) });
    } else {
      const parts = row.nodes.flatMap((node, at) => [
        { text: prose(node, true), isComment: true },
        { text: written(node, at === 0 || commented.after(row.nodes[at - 1])), isComment: false },
        { text: prose(node), isComment: true },
      ]);
      paragraphs.push({ ...row, parts: parts.filter(({ text }) => text !== '') });
    }
  }
  return paragraphs;
}
