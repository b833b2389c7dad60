import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { crc32 } from 'node:zlib';
import Database from 'better-sqlite3';
import { UserError } from '../../user-error.ts';
import { blockCount } from '../blocks.ts';
import { damagedError, explainFailure, LibraryError, notLibraryError } from '../errors.ts';
import { requireCurrentFormat } from './schema.ts';

/** Readers wait for a commit, and a commit for readers. Both are over in far less than this. */
const LOCK_WAIT_MS = 15_000;

/** Long enough for another process's edit to end; its import is reported instead of waited for. */
const WRITER_WAIT_MS = 1500;

type Parameter = string | number | Uint8Array;

/** A stored value and its checksum. */
export interface Stored {
  checksum: number;
  data: Uint8Array;
}

export function isIntact(stored: Stored): boolean {
  return stored.data instanceof Uint8Array && crc32(stored.data) === stored.checksum;
}

/**
 * An open library file. It uses SQLite's rollback journal rather than a write-ahead log, so that a
 * library at rest is one file, opens in a read-only folder, and has new blocks written only once.
 */
export class Connection {
  readonly path: string;
  readonly readOnly: boolean;
  /** As of the last `read`. */
  revision = -1;
  /** The highest id, as of the last `read`. Deleted games count. */
  games = 0;
  /** Whether a read has met damage. */
  suspect = false;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<Parameter[]>>();

  constructor(path: string, access: 'read' | 'write') {
    this.path = path;
    const writable = isWritable(path);
    this.readOnly = access === 'read' || !writable;
    // Even a reader asks SQLite for write access, which it needs to undo the half commit of a process that was killed.
    this.database = this.explained(() => openDatabase(path, !writable));
    try {
      this.explained(() => requireCurrentFormat(this.database, path));
      this.read(() => this.checkOutline());
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  get isOpen(): boolean {
    return this.database.open;
  }

  get inTransaction(): boolean {
    return this.database.inTransaction;
  }

  close(): void {
    this.database.close();
  }

  /** Runs `action` on one state of the library, the newest, whatever other processes do meanwhile. */
  read<T>(action: () => T): T {
    if (this.inTransaction) return action();
    this.run('BEGIN');
    try {
      this.loadState();
      return action();
    } finally {
      if (this.inTransaction) this.run('ROLLBACK');
    }
  }

  /** Opens a transaction in which this connection alone may write. */
  lock(wait = WRITER_WAIT_MS): void {
    this.setLockWait(wait);
    try {
      this.run('BEGIN IMMEDIATE');
    } finally {
      this.setLockWait(LOCK_WAIT_MS);
    }
    this.loadState();
  }

  private setLockWait(milliseconds: number): void {
    if (this.isOpen) this.database.pragma(`busy_timeout = ${milliseconds}`);
  }

  private loadState(): void {
    const state = this.get<{ revision: number; games: number }>('SELECT * FROM library');
    if (!state) throw this.damaged('its count of games is missing');
    this.revision = state.revision;
    this.games = state.games;
  }

  get<Row>(sql: string, ...parameters: Parameter[]): Row | undefined {
    return this.explained(() => this.statement(sql).get(...parameters) as Row | undefined);
  }

  all<Row>(sql: string, ...parameters: Parameter[]): Row[] {
    return this.explained(() => this.statement(sql).all(...parameters) as Row[]);
  }

  /** The first column of the first row, or 0 without one. */
  number(sql: string, ...parameters: Parameter[]): number {
    const row = this.get<Record<string, number | null>>(sql, ...parameters);
    return (row && Object.values(row)[0]) ?? 0;
  }

  run(sql: string, ...parameters: Parameter[]): Database.RunResult {
    return this.explained(() => this.statement(sql).run(...parameters));
  }

  /** Runs a statement whose last two parameters are the checksum and the data. */
  store(sql: string, keys: Parameter[], data: Uint8Array): Database.RunResult {
    return this.run(sql, ...keys, crc32(data), data);
  }

  /** The data of a row that must exist and match its checksum. */
  verified(stored: Stored | undefined, what: string): Uint8Array {
    if (!stored || !isIntact(stored)) throw this.damaged(`${what} cannot be read`);
    return stored.data;
  }

  damaged(cause: string): LibraryError {
    this.suspect = true;
    return damagedError(this.path, cause);
  }

  /** Copies the file in steps, with the event loop running between them. */
  async copyTo(path: string, onStep: (fraction: number) => void): Promise<void> {
    const pagesPerStep = 512;
    await this.database.backup(path, {
      progress: ({ totalPages, remainingPages }) => {
        onStep(totalPages === 0 ? 0 : 1 - remainingPages / totalPages);
        return pagesPerStep;
      },
    });
  }

  private statement(sql: string): Database.Statement<Parameter[]> {
    if (!this.isOpen) throw new UserError(`${this.path} was closed.`);
    let statement = this.statements.get(sql);
    if (!statement) this.statements.set(sql, (statement = this.database.prepare(sql)));
    return statement;
  }

  private explained<T>(action: () => T): T {
    try {
      return action();
    } catch (error) {
      const failure = explainFailure(error, this.path);
      if (failure instanceof LibraryError && failure.kind === 'damaged') this.suspect = true;
      throw failure;
    }
  }

  /** The checks that are quick at any size. */
  private checkOutline(): void {
    const bytes = this.number('PRAGMA page_count') * this.number('PRAGMA page_size');
    if (statSync(this.path).size < bytes) throw this.damaged('its end is missing');
    if (this.number('SELECT count(*) FROM blocks') !== blockCount(this.games)) {
      throw this.damaged('its list of blocks does not match its count of games');
    }
  }
}

function openDatabase(path: string, readonly: boolean): Database.Database {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new LibraryError('missing', `There is no library at ${path}.`);
  if (!stats.isFile() || stats.size === 0) throw notLibraryError(path);
  const database = new Database(path, { readonly, fileMustExist: true, timeout: LOCK_WAIT_MS });
  try {
    // Blocks are read whole and cached above SQLite. `fullfsync` is what reaches the disk on macOS.
    database.exec('PRAGMA cache_size = -2048; PRAGMA synchronous = FULL; PRAGMA fullfsync = ON');
  } catch (error) {
    database.close();
    throw error;
  }
  return database;
}

/** The journal lies beside the file, so the folder must be writable too. */
function isWritable(path: string): boolean {
  try {
    accessSync(path, constants.W_OK);
    accessSync(dirname(path), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}
