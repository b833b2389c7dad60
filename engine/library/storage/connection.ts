import { accessSync, constants, statSync } from 'node:fs';
import { dirname } from 'node:path';
import Database from 'better-sqlite3';
import { UserError } from '../../user-error.ts';
import {
  damagedError,
  explainFailure,
  isLibraryError,
  LibraryError,
  notLibraryError,
  readOnlyError,
  replacedError,
} from '../errors.ts';
import { format1RowsIn } from '../format-1/rows.ts';
import { Format1View } from '../format-1/view.ts';
import type { Contents, Mark } from './contents.ts';
import { FileWatch } from './file-watch.ts';
import { rowsIn } from './rows.ts';
import { FORMAT, readFormat } from './schema.ts';
import { StoreWriter } from './store-writer.ts';
import { Store } from './store.ts';

/** Readers wait for a commit, and a commit for readers. Both are over in far less than this. */
const LOCK_WAIT_MS = 15_000;

/** Long enough for another process's edit to end; its import is reported instead of waited for. */
const WRITER_WAIT_MS = 1500;

type Parameter = string | number | Uint8Array;

/**
 * An open library file. It uses SQLite's rollback journal rather than a write-ahead log, so that a
 * library at rest is one file, opens in a read-only folder, and has new blocks written only once.
 */
export class Connection {
  readonly path: string;
  readonly contents: Contents;
  /** Why the library cannot be written to, if it cannot. */
  refusal?: LibraryError;
  /** The state that was last read or written. */
  mark: Mark = { revision: -1, stamp: 0 };
  /** Whether a read has met damage. */
  suspect = false;
  readonly watch: FileWatch;
  private readonly database: Database.Database;
  private readonly statements = new Map<string, Database.Statement<Parameter[]>>();
  private depth = 0;

  constructor(path: string, access: 'read' | 'write') {
    this.path = path;
    const writable = isWritable(path);
    this.watch = this.explained(() => new FileWatch(path));
    // Even a reader asks SQLite for write access, which it needs to undo the half commit of a process that was killed.
    this.database = this.explained(() => openDatabase(path, !writable));
    try {
      const format = this.explained(() => readFormat(this.database, path));
      this.contents = format === FORMAT ? new Store(this, rowsIn(this)) : new Format1View(this, format1RowsIn(this));
      if (access === 'read' || !writable) this.refusal = readOnlyError(path);
      this.read(() => this.checkOutline());
    } catch (error) {
      this.database.close();
      throw error;
    }
  }

  get revision(): number {
    return this.mark.revision;
  }

  /** The highest id, as of the last `read`. Deleted games count. */
  get games(): number {
    return this.contents.games;
  }

  /** For use in a transaction. */
  get writer(): StoreWriter {
    if (this.refusal || !(this.contents instanceof Store)) throw this.refusal ?? readOnlyError(this.path);
    return new StoreWriter(this.contents, this);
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
    if (this.depth > 0) return action();
    this.requireSameFile();
    const isOwn = !this.inTransaction;
    this.depth++;
    try {
      if (isOwn) {
        this.run('BEGIN');
        this.loadState();
      }
      return action();
    } finally {
      this.depth--;
      if (isOwn && this.inTransaction) this.run('ROLLBACK');
    }
  }

  /** Opens a transaction in which this connection alone may write. */
  lock(wait = WRITER_WAIT_MS): void {
    this.requireSameFile();
    this.setLockWait(wait);
    try {
      this.run('BEGIN IMMEDIATE');
    } finally {
      this.setLockWait(LOCK_WAIT_MS);
    }
    try {
      // The process that held the lock may have put another file here.
      this.requireSameFile();
      this.loadState();
    } catch (error) {
      if (this.inTransaction) this.run('ROLLBACK');
      throw error;
    }
  }

  /**
   * Refuses for good to go on once the file is not a later state of the one that was opened. So nothing that was cached
   * of the old one, here or above, can be mixed with the new.
   */
  requireSameFile(): void {
    if (!this.isOpen) throw new UserError(`${this.path} was closed.`);
    if (this.mark.revision < 0) return;
    this.explained(() => this.watch.look(() => this.isContinued()));
    if (this.watch.isReplaced) throw replacedError(this.path);
  }

  /** Asks a new connection, since SQLite trusts its cache while it holds a lock or while a counter in the file agrees. */
  private isContinued(): boolean {
    this.database.pragma('shrink_memory');
    const fresh = new Connection(this.path, 'read');
    try {
      return fresh.read(() => fresh.contents.hasPassed(this.mark));
    } finally {
      fresh.close();
    }
  }

  private setLockWait(milliseconds: number): void {
    if (this.isOpen) this.database.pragma(`busy_timeout = ${milliseconds}`);
  }

  private loadState(): void {
    const { revision, stamp } = this.contents.load();
    if (this.mark.revision < 0) this.watch.accept();
    else if (!this.contents.hasPassed(this.mark)) {
      this.watch.isReplaced = true;
      throw replacedError(this.path);
    }
    this.mark = { revision, stamp };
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

  damaged(cause: string, inIndex = false): LibraryError {
    this.suspect = true;
    return damagedError(this.path, cause, inIndex);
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
      if (isLibraryError(failure, 'damaged')) this.suspect = true;
      throw failure;
    }
  }

  /** The checks that are quick at any size. */
  private checkOutline(): void {
    const bytes = this.number('PRAGMA page_count') * this.number('PRAGMA page_size');
    if (statSync(this.path).size < bytes) throw this.damaged('its end is missing');
    this.contents.blockRevisions();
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
    // Nothing reaches the file before a commit has seen that it is still ours, and a salvage finds no outdated rows in it.
    database.exec('PRAGMA cache_spill = OFF; PRAGMA secure_delete = ON');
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
