import type { GameDocument, GameDraft, GameNode } from '../../../electron/service/api.ts';

export interface TreeNode extends GameNode {
  /** The move played next, then its alternatives. */
  children: readonly number[];
}

/**
 * A game that never changes: an edit makes a new one. Nodes keep their index through every edit, so new ones go at the
 * end and deleted ones are merely unlinked.
 */
export interface GameTree {
  tags: GameDraft['tags'];
  nodes: readonly TreeNode[];
}

export const ROOT = 0;

export function treeOf({ tags, nodes }: Pick<GameDocument, 'tags' | 'nodes'>): GameTree {
  const children = nodes.map((): number[] => []);
  for (let index = 1; index < nodes.length; index++) children[nodes[index].parent].push(index);
  return { tags, nodes: nodes.map((node, index) => ({ ...node, children: children[index] })) };
}

/** The nodes in the order of CQL's position ids, by which the service names them. */
export function preorder(tree: GameTree, from = ROOT): number[] {
  const order: number[] = [];
  const pending = [from];
  for (let node = pending.pop(); node !== undefined; node = pending.pop()) {
    order.push(node);
    pending.push(...tree.nodes[node].children.toReversed());
  }
  return order;
}

export function draftOf(tree: GameTree): GameDraft {
  const order = preorder(tree);
  const ids = new Map(order.map((node, id) => [node, id]));
  const nodes = order.map((node) => {
    const { parent, san, comments, commentsBefore, nags } = tree.nodes[node];
    return { parent: ids.get(parent) ?? -1, san, comments, commentsBefore, nags };
  });
  return { tags: tree.tags, nodes };
}

export function isSameGame(one: GameTree, other: GameTree): boolean {
  const withoutEmptyLists = (_: string, value: unknown): unknown =>
    Array.isArray(value) && value.length === 0 ? undefined : value;
  const textOf = (tree: GameTree): string =>
    JSON.stringify({ ...draftOf(tree), tags: tree.tags.toSorted() }, withoutEmptyLists);
  return textOf(one) === textOf(other);
}

export function tagOf(tree: GameTree, name: string): string | undefined {
  return tree.tags.find(([each]) => each === name)?.[1];
}

export function childWith(tree: GameTree, node: number, san: string): number | undefined {
  const bare = (move: string): string => move.replace(/[+#]$/, '');
  return tree.nodes[node].children.find((child) => bare(tree.nodes[child].san) === bare(san));
}

export function endOfLine(tree: GameTree, node: number): number {
  while (tree.nodes[node].children.length > 0) node = tree.nodes[node].children[0];
  return node;
}

/** Leads from the start to the node, by the index of each move among its alternatives. */
export function pathTo(tree: GameTree, node: number): number[] {
  const path: number[] = [];
  for (; node !== ROOT; node = tree.nodes[node].parent) path.push(siblingsOf(tree, node).indexOf(node));
  return path.reverse();
}

/** The start, then the moves of the main line. */
export function mainLine(tree: GameTree): number[] {
  const line = [ROOT];
  for (let node = tree.nodes[ROOT].children.at(0); node !== undefined; node = tree.nodes[node].children.at(0))
    line.push(node);
  return line;
}

/** The node and its alternatives, the main move first. */
export function siblingsOf(tree: GameTree, node: number): readonly number[] {
  return node === ROOT ? [ROOT] : tree.nodes[tree.nodes[node].parent].children;
}

/** The first move of the innermost variation that holds the node; undefined in the main line. */
export function variationStart(tree: GameTree, node: number): number | undefined {
  for (; node !== ROOT; node = tree.nodes[node].parent) {
    if (siblingsOf(tree, node)[0] !== node) return node;
  }
  return undefined;
}

/** The first move of the next or previous alternative to this move, or else to its variation. */
export function neighbouringVariation(tree: GameTree, node: number, step: 1 | -1): number | undefined {
  const branch = siblingsOf(tree, node).length > 1 ? node : variationStart(tree, node);
  if (branch === undefined) return undefined;
  const siblings = siblingsOf(tree, branch);
  return siblings.at((siblings.indexOf(branch) + step) % siblings.length);
}
