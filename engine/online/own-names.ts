// The names under which the user plays: those of accounts, and of players in the library.
import * as z from 'zod';
import type { Library } from '../library/library.ts';
import { UserError } from '../user-error.ts';

const KEY = 'own-names';
const MOST_NAMES = 1000;
const Names = z.array(z.string()).catch(() => []);

export const isSameName = (one: string, other: string): boolean => one.toLowerCase() === other.toLowerCase();

export const ownNames = (library: Library): string[] => Names.parse(library.settings.get(KEY));

export function setOwnName(library: Library, typed: string, own: boolean): string[] {
  const name = typed.trim();
  if (name === '') throw new UserError('Give a name.');
  library.settings.update(KEY, (stored) => {
    const others = Names.parse(stored).filter((other) => !isSameName(other, name));
    if (own && others.length >= MOST_NAMES) throw new UserError(`At most ${MOST_NAMES} names can be your own.`);
    return own ? [...others, name] : others;
  });
  return ownNames(library);
}
