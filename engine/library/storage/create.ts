import { existsSync, linkSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { temporaryBeside } from '../../files/temporary.ts';
import { explainFailure } from '../errors.ts';
import { emptyLibrary } from './schema.ts';

/** SQLite's record of an unfinished transaction, which it replays into whatever file has this path. */
export function journalOf(path: string): string {
  return `${path}-journal`;
}

/**
 * Makes an empty library, whole or not at all, unless a file is already there. A file of no bytes,
 * as `mktemp` leaves, does not count. Tells whether it made one.
 */
export function createLibraryFile(path: string): boolean {
  const draft = temporaryBeside(path);
  try {
    const existing = statSync(path, { throwIfNoEntry: false });
    if (existing && !(existing.isFile() && existing.size === 0)) return false;
    writeFileSync(draft, emptyLibrary(), { flush: true });
    if (existing) renameSync(draft, path);
    else if (!claim(draft, path)) return false;
    return true;
  } catch (error) {
    throw explainFailure(error, path);
  } finally {
    if (existsSync(draft)) rmSync(draft);
  }
}

/** Unlike a rename, a link never replaces the library that another process has just made. */
export function claim(draft: string, path: string): boolean {
  if (existsSync(path)) return false;
  rmSync(journalOf(path), { force: true });
  try {
    linkSync(draft, path);
  } catch {
    if (existsSync(path)) return false;
    // FAT and some network drives have no links.
    renameSync(draft, path);
  }
  return true;
}

/** The name, or else the first of `NAME-2`, `NAME-3` and so on that no file has or that `willDo` accepts. */
export function freeName(name: string, willDo: (taken: string) => boolean = () => false): string {
  let free = name;
  for (let attempt = 2; existsSync(free) && !willDo(free); attempt++) free = `${name}-${attempt}`;
  return free;
}
