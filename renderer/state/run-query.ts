import { toAscii, toUnicode } from '../../engine/cql/syntax/notation.ts';
import { persisted } from '../app/persisted.svelte.ts';
import { service, showNotices } from '../app/service.ts';
import { search } from './search.svelte.ts';

export type Notation = 'ascii' | 'unicode';

export const notation = persisted<Notation>('query.notation', 'ascii');

let remembered: string | undefined;

/** Puts the query of the results in the history, unless it was the last to go there. */
export async function rememberQuery(): Promise<void> {
  const { found } = search;
  if (!found?.summary || found.query.text === remembered) return;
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

export function inNotation(ascii: string): string {
  return notation.current === 'unicode' ? toUnicode(ascii) : ascii;
}

/** For a query that Motif wrote, which takes the user's notation. */
export function runComposed(text: string, options?: { keepGame: boolean }): void {
  runQuery(inNotation(text), options);
}

export function switchNotation(to: Notation): void {
  notation.current = to;
  search.text = to === 'unicode' ? toUnicode(search.text) : toAscii(search.text);
}
