import type { Query } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import type { OpenGame } from '../state/open-game.svelte.ts';
import { notify } from '../ui/toasts.svelte.ts';

export async function copy(what: string, text: string): Promise<void> {
  await navigator.clipboard.writeText(text);
  notify(`${what} copied`);
}

/** With `query`, the text carries its comments. */
export async function copyPgn(game: OpenGame, query?: Query): Promise<void> {
  await copy('PGN', await service.call('game.pgn', { game: game.ref, query }));
}
