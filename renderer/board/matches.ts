import type { GameMatches } from '../../electron/service/api.ts';
import type { Side } from '../chess/placement.ts';
import { remarkOf, type Phrase } from './remarks.ts';

/** What the query of the results finds in the game on the board, by the nodes of its tree. */
export interface Matches {
  /** In the order of the position ids. */
  nodes: readonly number[];
  /** The numbers among the phrases are nodes too. */
  comments: ReadonlyMap<number, Phrase[]>;
  /** They have been asked for, and are not here yet. */
  awaited?: boolean;
}

export const NO_MATCHES: Matches = { nodes: [], comments: new Map() };

/** `order` gives the node of each position id. */
export function matchesOf({ nodes, comments }: GameMatches, order: readonly number[], starter: Side): Matches {
  const withNode = (phrase: Phrase): Phrase => (typeof phrase === 'number' ? (order[phrase] ?? '?') : phrase);
  const remarks = comments.map(({ node, texts }) => [order[node], remarkOf(texts, starter).map(withNode)] as const);
  return {
    nodes: nodes.map((id) => order[id]),
    comments: new Map(remarks.filter(([, phrases]) => phrases.length > 0)),
  };
}
