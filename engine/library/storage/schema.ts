import Database from 'better-sqlite3';
import { LibraryError, notLibraryError } from '../errors.ts';
import { newStamp, putState } from './store-writer.ts';
import { emptyState } from './store.ts';

/** "Motf", in SQLite's header. */
const APPLICATION_ID = 0x4d6f7466;

export const FORMAT = 2;
export const PAGE_BYTES = 16384;

const TABLES = `
  CREATE TABLE parts (
    name TEXT NOT NULL, key INTEGER NOT NULL, checksum INTEGER NOT NULL, data BLOB NOT NULL, UNIQUE (name, key));
  CREATE TABLE commits (revision INTEGER PRIMARY KEY, stamp INTEGER NOT NULL);
`;

/** The bytes of a file without games. */
export function emptyLibrary(revision = 0): Uint8Array {
  const database = new Database(':memory:');
  database.exec(`
    PRAGMA page_size = ${PAGE_BYTES};
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${FORMAT};
    ${TABLES}
  `);
  putState(
    { run: (sql, ...parameters) => database.prepare(sql).run(...parameters) },
    emptyState({ revision, stamp: newStamp() }),
  );
  const bytes = database.serialize();
  database.close();
  return bytes;
}

/** Refuses a file of another kind or a newer format. */
export function readFormat(database: Database.Database, path: string): number {
  const format = database.pragma('user_version', { simple: true }) as number;
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID || format < 1) {
    throw notLibraryError(path);
  }
  if (format > FORMAT) {
    throw new LibraryError(
      'newer',
      `${path} was written by a newer version of Motif (format ${format}; this version reads up to ${FORMAT}). It was left as it is. Update Motif to open it.`,
    );
  }
  return format;
}
