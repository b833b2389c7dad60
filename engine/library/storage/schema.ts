import { rmSync } from 'node:fs';
import type { Database } from 'better-sqlite3';
import { LibraryError, notLibraryError } from '../errors.ts';

/** "Motf", in SQLite's header. */
const APPLICATION_ID = 0x4d6f7466;

/** Turns a library of one format into the next. */
export type Migration = (database: Database) => void;

/** Entry n turns format n + 1 into format n + 2. */
const MIGRATIONS: readonly Migration[] = [];

/** Every `data` has its CRC-32 beside it, since SQLite does not notice changed bytes in a value. */
const TABLES = `
  CREATE TABLE library (revision INTEGER NOT NULL, games INTEGER NOT NULL, seal INTEGER NOT NULL);
  CREATE TABLE blocks (block INTEGER PRIMARY KEY, revision INTEGER NOT NULL);
  CREATE TABLE parts (
    block INTEGER NOT NULL, name TEXT NOT NULL,
    checksum INTEGER NOT NULL, data BLOB NOT NULL, UNIQUE (name, block));
  CREATE TABLE texts (
    pool TEXT NOT NULL, first INTEGER NOT NULL, count INTEGER NOT NULL,
    checksum INTEGER NOT NULL, data BLOB NOT NULL, UNIQUE (pool, first));
  CREATE TABLE details (
    first INTEGER PRIMARY KEY, count INTEGER NOT NULL,
    checksum INTEGER NOT NULL, data BLOB NOT NULL);
  CREATE TABLE deletions (
    id INTEGER PRIMARY KEY AUTOINCREMENT, time INTEGER NOT NULL,
    checksum INTEGER NOT NULL, data BLOB NOT NULL);
  CREATE TABLE collections (
    id INTEGER PRIMARY KEY AUTOINCREMENT, name TEXT NOT NULL,
    checksum INTEGER NOT NULL, data BLOB NOT NULL);
`;

export function createSchema(database: Database): void {
  database.exec(`
    PRAGMA page_size = 16384;
    PRAGMA application_id = ${APPLICATION_ID};
    PRAGMA user_version = ${MIGRATIONS.length + 1};
    ${TABLES}
    INSERT INTO library VALUES (0, 0, 0);
  `);
}

/** Refuses a file of another kind or a newer format, and brings an older one up to date after a backup. */
export function requireCurrentFormat(database: Database, path: string, migrations = MIGRATIONS): void {
  const current = migrations.length + 1;
  const readFormat = (): number => database.pragma('user_version', { simple: true }) as number;
  const format = readFormat();
  if (database.pragma('application_id', { simple: true }) !== APPLICATION_ID || format < 1) {
    throw notLibraryError(path);
  }
  if (format > current) {
    throw new LibraryError(
      'newer',
      `${path} was written by a newer version of Motif (format ${format}; this version reads up to ${current}). It was left as it is. Update Motif to open it.`,
    );
  }
  if (format === current) return;

  const backup = `${path}.format-${format}.backup`;
  rmSync(backup, { force: true });
  database.prepare('VACUUM INTO ?').run(backup);
  database
    .transaction(() => {
      // Another process may have got here first.
      for (const migrate of migrations.slice(readFormat() - 1)) migrate(database);
      database.pragma(`user_version = ${current}`);
    })
    .immediate();
}
