import { toAscii, toUnicode } from '../../engine/cql/syntax/notation.ts';
import type { Choices } from '../../electron/service/api.ts';
import { service, showNotices } from '../app/service.ts';
import { inNotation, notation, type Notation } from './notation.ts';
import { search } from './search.svelte.ts';
import { viewer } from './viewer.svelte.ts';
import { words } from './words.svelte.ts';
import { listTab, savedQuery } from './workspace.ts';

let remembered: string | undefined;

/** Puts the query of the results in the history, unless it was the last to go there. */
export async function rememberQuery(): Promise<void> {
  const { found } = search;
  if (!found?.summary || found.isInWords || found.query.text === remembered) return;
  remembered = found.query.text;
  // The history is a convenience: a failure to keep it is not worth a message after every search.
  await service
    .call('history.add', { text: remembered, games: found.games })
    .then(showNotices)
    .catch(() => {});
}

/** Replaces the editor's text, which stays in the history and the editor's undo. */
export function runQuery(text: string, options?: { keepGame: boolean }): void {
  void rememberQuery();
  search.run(text, options);
}

/** Words take the place of a query, in the same way. */
export function searchInWords(text: string, choices?: Choices): void {
  if (!words.active && text.trim() === '') return words.set(text);
  void rememberQuery();
  words.set(text, choices);
  if (savedQuery.current !== '') savedQuery.current = '';
  listTab.current = 'games';
  viewer.chosen = false;
}

/** Shows every game of the scope. */
export function clearSearch(): void {
  runQuery('', { keepGame: true });
}

/** For a query that Motif wrote, which takes the user's notation. */
export function runComposed(text: string, options?: { keepGame: boolean }): void {
  runQuery(inNotation(text), options);
}

export function switchNotation(to: Notation): void {
  notation.current = to;
  if (!words.active) search.text = to === 'unicode' ? toUnicode(search.text) : toAscii(search.text);
}
