import type { Game, MoveNode } from '../../chess/game.ts';

/** For each position id, the child indices that lead there from the root. */
export function pathsToPositions(game: Game, ids: readonly number[]): number[][] {
  const paths = new Map<number, number[]>();
  const wanted = new Set(ids);
  const path: number[] = [];
  const pending: { node: MoveNode; ply: number; index: number }[] = [];
  let next: (typeof pending)[number] | undefined = { node: game.root, ply: 0, index: 0 };
  for (let id = 0; next && paths.size < wanted.size; id++, next = pending.pop()) {
    const { node, ply } = next;
    path.length = ply;
    if (ply > 0) path[ply - 1] = next.index;
    if (wanted.has(id)) paths.set(id, [...path]);
    for (let index = node.children.length - 1; index >= 0; index--) {
      pending.push({ node: node.children[index], ply: ply + 1, index });
    }
  }
  return ids.map((id) => paths.get(id) ?? []);
}
