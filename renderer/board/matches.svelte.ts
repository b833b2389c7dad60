import { remote } from '../app/remote.svelte.ts';
import { service } from '../app/service.ts';
import { search } from '../state/search.svelte.ts';
import { replay } from './replay.svelte.ts';
import { settle } from './settle.ts';

/** What the query of the results finds in the game on the board, by the nodes of its tree. */
export interface Matches {
  /** In the order of the position ids. */
  nodes: readonly number[];
  comments: ReadonlyMap<number, string>;
}

const NONE: Matches = { nodes: [], comments: new Map() };

/** Call it as a component starts. */
export function followMatches(): { readonly current: Matches } {
  const found = remote(async (signal) => {
    const { game, order, isBlank } = replay;
    const { query } = search;
    if (!query || isBlank) return undefined;
    await settle();
    const { nodes, comments } = await service.call('game.matches', { game: game.ref, query }, { signal });
    return {
      game,
      nodes: nodes.map((id) => order[id]),
      comments: new Map(comments.map(({ node, texts }) => [order[node], texts.join(' ')])),
    };
  });
  return {
    get current() {
      return found.value?.game === replay.game ? found.value : NONE;
    },
  };
}
