// What a library remembers of its fetches. It lies in the library, so a backup and its place in each account agree.
import * as z from 'zod';
import type { Library } from '../library/library.ts';
import { UserError } from '../user-error.ts';
import { isSameName, ownNames } from './own-names.ts';
import { formatSource, keyOf } from './sources.ts';
import type { Account, PlayerSource, Source } from './types.ts';

const KEY = 'accounts';
const MOST_ACCOUNTS = 1000;

const Remembered = z.object({
  kind: z.enum(['lichess', 'chess.com']),
  name: z.string().regex(/^[\w-]+$/),
  games: z.number(),
  fetchedAt: z.number().nullable(),
  closed: z.boolean(),
});
type Remembered = z.infer<typeof Remembered>;

const List = z.array(Remembered).catch(() => []);
const remembered = (library: Library): Remembered[] => List.parse(library.settings.get(KEY));
const cursorKey = (source: Source): string => `cursor:${keyOf(source)}`;

export const cursorOf = (library: Library, source: Source): unknown => library.settings.get(cursorKey(source));

export function setCursor(library: Library, source: Source, cursor: unknown): void {
  library.settings.set(cursorKey(source), cursor);
}

export function listAccounts(library: Library): Account[] {
  const names = ownNames(library);
  return remembered(library).map(({ kind, name, ...rest }) => ({
    source: formatSource({ kind, name }),
    site: kind,
    name,
    own: names.some((own) => isSameName(own, name)),
    ...rest,
  }));
}

export const isRemembered = (library: Library, source: Source): boolean =>
  remembered(library).some((account) => keyOf(account) === keyOf(source));

/** Remembers the account, if it is new. */
export function updateAccount(
  library: Library,
  source: PlayerSource,
  change: (account: Remembered) => Partial<Remembered>,
): void {
  library.settings.update(KEY, (stored) => {
    const accounts = List.parse(stored);
    let account = accounts.find((other) => keyOf(other) === keyOf(source));
    if (!account) {
      if (accounts.length >= MOST_ACCOUNTS)
        throw new UserError(`A library remembers at most ${MOST_ACCOUNTS} accounts.`);
      accounts.push((account = { ...source, games: 0, fetchedAt: null, closed: false }));
    }
    Object.assign(account, change(account));
    return accounts;
  });
}

/** Its games stay. The next fetch of it starts from the beginning. */
export function forgetAccount(library: Library, source: Source): void {
  if (!isRemembered(library, source)) throw new UserError(`The library remembers no account ${formatSource(source)}.`);
  setCursor(library, source, undefined);
  library.settings.update(KEY, (stored) => List.parse(stored).filter((account) => keyOf(account) !== keyOf(source)));
}
