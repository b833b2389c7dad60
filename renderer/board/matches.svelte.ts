import { fetched } from '../app/fetched.svelte.ts';
import { service } from '../app/service.ts';
import { search } from '../state/search.svelte.ts';
import { replay } from './replay.svelte.ts';

/** What the query of the results finds in the game on the board, by the nodes of its tree. */
export interface Matches {
  /** In the order of the position ids. */
  nodes: readonly number[];
  comments: ReadonlyMap<number, string>;
}

const NONE: Matches = { nodes: [], comments: new Map() };

/** Call it as a component starts. */
export function followMatches(): { readonly current: Matches } {
  const found = fetched(
    () => {
      const { game, order, isBlank } = replay;
      return search.query && !isBlank ? { query: search.query, game, order } : undefined;
    },
    async ({ query, game, order }, signal): Promise<Matches> => {
      const { nodes, comments } = await service.call('game.matches', { game: game.ref, query }, { signal });
      return {
        nodes: nodes.map((id) => order[id]),
        comments: new Map(comments.map(({ node, texts }) => [order[node], texts.join(' ')])),
      };
    },
  );
  return {
    get current() {
      return found.latest?.question.game === replay.game ? found.latest.answer : NONE;
    },
  };
}
