import { fetched } from '../app/fetched.svelte.ts';
import { service } from '../app/service.ts';
import { search } from '../state/search.svelte.ts';
import { replay } from './replay.svelte.ts';

/** What the query of the results finds in the game on the board, by the nodes of its tree. */
export interface Matches {
  /** In the order of the position ids. */
  nodes: readonly number[];
  comments: ReadonlyMap<number, string>;
  /** They have been asked for, and are not here yet. */
  awaited?: boolean;
}

/** CQL puts these in its output, where the window has a mark and a column for them. */
const BOOKKEEPING = /^(CQL|Game number \d+)$/;

/** Call it as a component starts. */
export function followMatches(): { readonly current: Matches } {
  const found = fetched(
    () => {
      const { game, order, isBlank } = replay;
      return search.query && !isBlank ? { query: search.query, game, order } : undefined;
    },
    async ({ query, game, order }, signal): Promise<Matches> => {
      const { nodes, comments } = await service.call('game.matches', { game: game.ref, query }, { signal });
      const remarks = comments.map(
        ({ node, texts }) => [order[node], texts.filter((text) => !BOOKKEEPING.test(text)).join(' ')] as const,
      );
      return {
        nodes: nodes.map((id) => order[id]),
        comments: new Map(remarks.filter(([, text]) => text !== '')),
      };
    },
  );
  return {
    get current() {
      const { latest, loading } = found;
      return latest?.question.game === replay.game
        ? latest.answer
        : { nodes: [], comments: new Map(), awaited: loading };
    },
  };
}
