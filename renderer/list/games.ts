// The window's two lists of games.
import { persisted } from '../app/persisted.svelte.ts';
import { gamesFilter } from '../state/games-filter.ts';
import { library } from '../state/library.svelte.ts';
import { search } from '../state/search.svelte.ts';
import { GameList } from './game-list.svelte.ts';

export const games = new GameList('games', gamesFilter, () => ({ view: {}, key: String(library.visit) }));

export const matches = new GameList('matches', persisted('matches.filter', {}), () => {
  const { found, marksMoves } = search;
  return found && { view: { result: found.result }, key: found.key, sortLabels: found.sortLabels, marksMoves };
});
