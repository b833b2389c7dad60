// The window's one set of games, which the list, the charts and the explorer all follow.
import { persisted } from '../app/persisted.svelte.ts';
import { service } from '../app/service.ts';
import { library } from '../state/library.svelte.ts';
import { scope } from '../state/scope.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { words } from '../state/words.svelte.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { GameList } from './game-list.svelte.ts';

export const games = new GameList('games', persisted('games.filter', {}), () => {
  const { view } = search;
  if (words.active && !words.understood) return undefined;
  if (search.wanted === undefined) {
    const marksMoves = library.collections.some(({ id, positions }) => id === view.filter?.collection && positions);
    return { view, key: JSON.stringify([library.visit, view]), marksMoves };
  }
  const { found, marksMoves } = search;
  if (!found) return undefined;
  // The filter rules out no match, but it tells the charts whose games these are.
  const { result, filter, key, sortLabels } = found;
  return { view: { result, filter }, key, sortLabels, marksMoves };
});

/** Makes the games on show the scope of the next search. */
export async function searchWithinGames(): Promise<void> {
  const request = { query: { text: 'initial' }, scope: games.view };
  const { result, games: count } = await runTask('Keeping these games', ({ signal }) =>
    service.call('search', request, { signal }),
  );
  scope.set({ kind: 'results', view: { result }, games: count });
}
