import type { GameMatches } from '../../electron/service/api.ts';

/** What the query of the results finds in the game on the board, by the nodes of its tree. */
export interface Matches {
  /** In the order of the position ids. */
  nodes: readonly number[];
  comments: ReadonlyMap<number, string>;
  /** They have been asked for, and are not here yet. */
  awaited?: boolean;
}

export const NO_MATCHES: Matches = { nodes: [], comments: new Map() };

/** CQL puts these in its output, where the window has a mark and a column for them. */
const BOOKKEEPING = /^(CQL|Game number \d+)$/;

/** `order` gives the node of each position id. */
export function matchesOf({ nodes, comments }: GameMatches, order: readonly number[]): Matches {
  const remarks = comments.map(
    ({ node, texts }) => [order[node], texts.filter((text) => !BOOKKEEPING.test(text)).join(' ')] as const,
  );
  return { nodes: nodes.map((id) => order[id]), comments: new Map(remarks.filter(([, text]) => text !== '')) };
}
