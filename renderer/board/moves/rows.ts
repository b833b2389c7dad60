import { isWhiteMove, numberOfMove } from '../../chess/game/notation.ts';
import { ROOT, siblingsOf, type GameTree } from '../../chess/game/tree.ts';

/** The main line stands in two columns, broken by its comments and by variations, which run on as text. */
export type Row =
  | { kind: 'pair'; number: number; white?: number; black?: number }
  | { kind: 'comment'; node: number; before: boolean }
  | { kind: 'variation'; depth: number; opens: boolean; nodes: number[] };

export interface Commented {
  before(node: number): boolean;
  after(node: number): boolean;
}

export function layOutMoves(tree: GameTree, commented: Commented): Row[] {
  const rows: Row[] = commented.after(ROOT) ? [{ kind: 'comment', node: ROOT, before: false }] : [];
  for (let node = tree.nodes[ROOT].children.at(0); node !== undefined; node = tree.nodes[node].children.at(0)) {
    if (commented.before(node)) rows.push({ kind: 'comment', node, before: true });
    const move = tree.nodes[node];
    const last = rows.at(-1);
    if (isWhiteMove(move)) rows.push({ kind: 'pair', number: numberOfMove(move), white: node });
    else if (last?.kind === 'pair') last.black = node;
    else rows.push({ kind: 'pair', number: numberOfMove(move), black: node });
    if (commented.after(node)) rows.push({ kind: 'comment', node, before: false });
    addVariations(tree, siblingsOf(tree, node).slice(1), rows);
  }
  return rows;
}

/** Works from a stack of its own, as variations may nest deeper than calls can. */
function addVariations(tree: GameTree, starts: number[], rows: Row[]): void {
  const pending = starts.reverse().map((node) => ({ node, depth: 1, opens: true }));
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { depth, opens } = part;
    const nodes: number[] = [];
    rows.push({ kind: 'variation', depth, opens, nodes });
    for (let node: number | undefined = part.node; node !== undefined; node = tree.nodes[node].children.at(0)) {
      nodes.push(node);
      const [main, ...alternatives] = siblingsOf(tree, node);
      if (main !== node || alternatives.length === 0) continue;
      const next = tree.nodes[node].children.at(0);
      if (next !== undefined) pending.push({ node: next, depth, opens: false });
      pending.push(...alternatives.reverse().map((start) => ({ node: start, depth: depth + 1, opens: true })));
      break;
    }
  }
}
