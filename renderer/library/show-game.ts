import { games } from '../list/games.ts';
import { clearSearch } from '../state/run-query.ts';
import { scope } from '../state/scope.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';

/** Opens a game, and shows it in its place in the library. */
export function showGame(id: number): void {
  clearSearch();
  scope.set({ kind: 'library' });
  viewer.open({ id });
  games.reset();
  games.revealOnLoad = true;
}
