import { persisted } from '../app/persisted.svelte.ts';
import { gamesFilter } from '../state/games-filter.ts';
import { library } from '../state/library.svelte.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { listTab } from '../state/workspace.ts';
import { GameList } from './list/game-list.svelte.ts';

export const PLAYER_FIELD_ID = 'player-filter';

export const games = new GameList('games', gamesFilter, () => ({ view: {}, key: String(library.visit) }));

export const filtersOpen = persisted('games.filtersOpen', false);

/** Opens a game, and shows it in its place in the library. */
export function showGame(id: number): void {
  listTab.current = 'games';
  viewer.open({ id });
  games.reset();
  games.revealOnLoad = true;
}
