import { fetched } from '../app/fetched.svelte.ts';
import { service } from '../app/service.ts';
import { replay } from '../state/replay.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { matchesOf, NO_MATCHES, type Matches } from './matches.ts';

/** Keeps the matches in step with the query and the game on the board. Call it as a component starts. */
export function followGameMatches(): { readonly current: Matches } {
  const found = fetched(
    () => {
      const { game, order, isBlank } = replay;
      return search.query && !isBlank ? { request: { query: search.query, game: game.ref }, game, order } : undefined;
    },
    async ({ request, order }, signal) => matchesOf(await service.call('game.matches', request, { signal }), order),
  );
  return {
    get current() {
      const { latest, loading } = found;
      return latest?.question.game === replay.game ? latest.answer : { ...NO_MATCHES, awaited: loading };
    },
  };
}
