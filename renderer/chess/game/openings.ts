import type { GameDocument, Opening } from '../../../electron/service/api.ts';
import type { GameTree } from './tree.ts';

/** By position rather than by node, so that the names outlast edits. */
export type NamedPositions = ReadonlyMap<string, Opening>;

const keyOf = (fen: string): string => fen.split(' ', 3).join(' ');

export function namedPositionsOf({ nodes }: Pick<GameDocument, 'nodes'>): NamedPositions {
  return new Map(nodes.flatMap(({ fen, opening }) => (opening ? [[keyOf(fen), opening] as const] : [])));
}

/** The last opening with a name on the way to the node. */
export function openingAt(tree: GameTree, node: number, named: NamedPositions): Opening | undefined {
  for (; node >= 0; node = tree.nodes[node].parent) {
    const opening = named.get(keyOf(tree.nodes[node].fen));
    if (opening) return opening;
  }
  return undefined;
}
