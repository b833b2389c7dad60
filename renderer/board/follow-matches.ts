import { fetched } from '../app/fetched.svelte.ts';
import { service } from '../app/service.ts';
import { ROOT } from '../chess/game/tree.ts';
import { sideToMove } from '../chess/placement.ts';
import { replay } from '../state/replay.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { matchesOf, NO_MATCHES, type Matches } from './matches.ts';

/** Keeps the matches in step with the query and the game on the board. Call it as a component starts. */
export function followGameMatches(): { readonly current: Matches } {
  const found = fetched(
    () => {
      const { game, order, isBlank } = replay;
      const query = search.marksMoves && !isBlank ? search.query : undefined;
      return query && { request: { query, game: game.ref }, game, order };
    },
    async ({ request, game, order }, signal) => {
      const matches = await service.call('game.matches', request, { signal });
      return matchesOf(matches, order, sideToMove(game.tree.nodes[ROOT].fen));
    },
  );
  return {
    get current() {
      const { latest, loading } = found;
      return latest?.question.game === replay.game ? latest.answer : { ...NO_MATCHES, awaited: loading };
    },
  };
}
