import type { GameFilter } from '../../electron/service/api.ts';
import { persisted } from '../app/persisted.svelte.ts';

/** The filter of the Games list, which a search can take as its scope. */
export const gamesFilter = persisted<GameFilter>('games.filter', {});
