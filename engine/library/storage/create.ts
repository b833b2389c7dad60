import { existsSync, linkSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import Database from 'better-sqlite3';
import { explainFailure } from '../errors.ts';
import { createSchema } from './schema.ts';

/** SQLite's record of an unfinished transaction, which it replays into whatever file has this path. */
export function journalOf(path: string): string {
  return `${path}-journal`;
}

/**
 * Makes an empty library, whole or not at all, unless a file is already there. A file of no bytes,
 * as `mktemp` leaves, does not count. Tells whether it made one.
 */
export function createLibraryFile(path: string): boolean {
  const draft = `${path}.${process.pid}.new`;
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

function emptyLibrary(): Uint8Array {
  const database = new Database(':memory:');
  createSchema(database);
  const bytes = database.serialize();
  database.close();
  return bytes;
}

/** Unlike a rename, a link never replaces the library that another process has just made. */
function claim(draft: string, path: string): boolean {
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
