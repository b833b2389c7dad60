import type { GameDraft, GameNode } from '../../../electron/service/api.ts';
import { sideToMove, START_FEN } from '../placement.ts';
import { ROOT, siblingsOf, variationStart, type GameTree, type TreeNode } from './tree.ts';

export type PlayedMove = Pick<GameNode, 'san' | 'from' | 'to' | 'fen'>;
export type Annotations = Pick<GameNode, 'comments' | 'commentsBefore' | 'nags'>;

export function newGame(fen: string, today: Date): GameTree {
  const date = [today.getFullYear(), today.getMonth() + 1, today.getDate()]
    .map((part) => String(part).padStart(2, '0'))
    .join('.');
  const roster = { Event: '?', Site: '?', Date: date, Round: '?', White: '?', Black: '?', Result: '*' };
  const setUp = fen === START_FEN ? {} : { SetUp: '1', FEN: fen };
  return {
    tags: Object.entries({ ...roster, ...setUp }),
    nodes: [{ parent: -1, children: [], san: '', from: '', to: '', fen }],
  };
}

function change(tree: GameTree, node: number, values: Partial<TreeNode>): GameTree {
  return { ...tree, nodes: tree.nodes.with(node, { ...tree.nodes[node], ...values }) };
}

/** The new node is the last. It opens a variation if the parent has a move already. */
export function addMove(tree: GameTree, parent: number, move: PlayedMove): GameTree {
  const linked = change(tree, parent, { children: [...tree.nodes[parent].children, tree.nodes.length] });
  return { ...linked, nodes: [...linked.nodes, { ...move, parent, children: [] }] };
}

export function annotate(tree: GameTree, node: number, annotations: Annotations): GameTree {
  return change(tree, node, annotations);
}

/** Removes the move and all that follows it. */
export function deleteFrom(tree: GameTree, node: number): GameTree {
  if (node === ROOT) return tree;
  return change(tree, tree.nodes[node].parent, { children: siblingsOf(tree, node).filter((each) => each !== node) });
}

/** Lets the node's variation take the place of the line that it branches from. */
export function promoteVariation(tree: GameTree, node: number): GameTree {
  const start = variationStart(tree, node);
  if (start === undefined) return tree;
  const children = [start, ...siblingsOf(tree, start).filter((each) => each !== start)];
  return change(tree, tree.nodes[start].parent, { children });
}

export function makeMainLine(tree: GameTree, node: number): GameTree {
  while (variationStart(tree, node) !== undefined) tree = promoteVariation(tree, node);
  return tree;
}

export function setTags(tree: GameTree, tags: GameDraft['tags']): GameTree {
  return { ...tree, tags };
}

/** Gives an unfinished game its result when the node ends the main line with mate. */
export function concludeAt(tree: GameTree, node: number): GameTree {
  const { san, fen } = tree.nodes[node];
  if (!san.endsWith('#') || variationStart(tree, node) !== undefined) return tree;
  const result = sideToMove(fen) === 'black' ? '1-0' : '0-1';
  return setTags(
    tree,
    tree.tags.map(([name, value]) => [name, name === 'Result' && value === '*' ? result : value]),
  );
}
