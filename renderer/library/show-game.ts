import { persisted } from '../app/persisted.svelte.ts';
import { games } from '../list/lists.ts';
import { viewer } from '../state/viewer.svelte.ts';
import { listTab } from '../state/workspace.ts';

export const PLAYER_FIELD_ID = 'player-filter';

export const filtersOpen = persisted('games.filtersOpen', false);

export const gameChartsOpen = persisted('games.chartsOpen', false);

/** Opens a game, and shows it in its place in the library. */
export function showGame(id: number): void {
  listTab.current = 'games';
  viewer.open({ id });
  games.reset();
  games.revealOnLoad = true;
}
