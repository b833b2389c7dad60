import { isWhiteMove, numberOfMove } from '../../chess/game/notation.ts';
import { preorder, ROOT, siblingsOf, type GameTree } from '../../chess/game/tree.ts';

export const DEEPEST_INDENT = 6;

/** The main line stands in two columns, broken by its comments and by variations, which run on as text. */
export type Row =
  | { kind: 'pair'; number: number; white?: number; black?: number }
  | { kind: 'comment'; node: number; before: boolean }
  /** A folded variation shows its first move, and `hidden` has the rest. */
  | { kind: 'variation'; depth: number; opens: boolean; nodes: number[]; hidden?: number[] };

export interface Commented {
  before(node: number): boolean;
  after(node: number): boolean;
}

/** Whether the variation that starts with this move is folded. */
type IsFolded = (start: number) => boolean;

export function layOutMoves(tree: GameTree, commented: Commented, isFolded: IsFolded = () => false): Row[] {
  const rows: Row[] = commented.after(ROOT) ? [{ kind: 'comment', node: ROOT, before: false }] : [];
  for (let node = tree.nodes[ROOT].children.at(0); node !== undefined; node = tree.nodes[node].children.at(0)) {
    if (commented.before(node)) rows.push({ kind: 'comment', node, before: true });
    const move = tree.nodes[node];
    const last = rows.at(-1);
    if (isWhiteMove(move)) rows.push({ kind: 'pair', number: numberOfMove(move), white: node });
    else if (last?.kind === 'pair') last.black = node;
    else rows.push({ kind: 'pair', number: numberOfMove(move), black: node });
    if (commented.after(node)) rows.push({ kind: 'comment', node, before: false });
    addVariations(tree, siblingsOf(tree, node).slice(1), isFolded, rows);
  }
  return rows;
}

/** Works from a stack of its own, as variations may nest deeper than calls can. */
function addVariations(tree: GameTree, starts: number[], isFolded: IsFolded, rows: Row[]): void {
  const pending = starts.reverse().map((node) => ({ node, depth: 1, opens: true }));
  for (let part = pending.pop(); part; part = pending.pop()) {
    const { depth, opens } = part;
    if (opens && isFolded(part.node) && tree.nodes[part.node].children.length > 0) {
      rows.push({ kind: 'variation', depth, opens, nodes: [part.node], hidden: preorder(tree, part.node).slice(1) });
      continue;
    }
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

export function showsNode(row: Row, node: number): boolean {
  if (row.kind === 'pair') return row.white === node || row.black === node;
  return row.kind === 'variation' && (row.nodes.includes(node) || (row.hidden?.includes(node) ?? false));
}
