import { chmodSync, chownSync, realpathSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import { temporaryBeside } from '../../files/temporary.ts';
import { BLOCK_GAMES } from '../blocks.ts';
import { explainFailure, LibraryError } from '../errors.ts';
import { recordsOfGames, sizeOf, type Records } from '../records/records.ts';
import type { StoredGame } from '../records/stored-game.ts';
import { Connection } from '../storage/connection.ts';
import type { Entry, ListName } from '../storage/contents.ts';
import { journalOf } from '../storage/create.ts';
import { emptyLibrary } from '../storage/schema.ts';
import { Transactions } from '../storage/transactions.ts';
import { appendRecords } from '../writer.ts';

const BATCH_GAMES = 1024;
const BATCH_WORDS = 1_000_000;
const COMMIT_GAMES = 4 * BLOCK_GAMES;
const COMMIT_BYTES = 16_000_000;

/** A new library, under a hidden name until it is whole. A kill leaves only that file, for `removeAbandoned` to clear. */
export class LibraryDraft {
  /** How many have been added, which is also the id of the last. */
  games = 0;
  private readonly target: string;
  private readonly path: string;
  private readonly connection: Connection;
  private readonly transactions: Transactions;
  private waiting: StoredGame[] = [];
  private waitingWords = 0;
  private batches: Records[] = [];
  private batchBytes = 0;

  /** Its revisions follow `revision`. */
  constructor(target: string, revision = 0) {
    this.target = target;
    this.path = temporaryBeside(target);
    try {
      writeFileSync(this.path, emptyLibrary(revision), { flag: 'wx' });
      this.connection = new Connection(this.path, 'write');
    } catch (error) {
      rmSync(this.path, { force: true });
      throw explainFailure(error, target);
    }
    this.transactions = new Transactions(this.connection, () => this.connection.contents.forget());
  }

  add(game: StoredGame): void {
    this.games++;
    this.waiting.push(game);
    this.waitingWords += game.lines.length + game.branches.length + game.notes.length;
    if (this.games % BATCH_GAMES === 0 || this.waitingWords >= BATCH_WORDS) this.pack();
    if (this.games % COMMIT_GAMES === 0 || this.batchBytes >= COMMIT_BYTES) this.commit([]);
  }

  /** Stores the lists, closes the file, and has `install` give it its name. */
  finish(entries: [ListName, Entry][], install: (draft: string) => void): void {
    this.pack();
    this.commit(entries);
    this.connection.close();
    try {
      install(this.path);
    } catch (error) {
      throw explainFailure(error, this.target);
    }
  }

  /** Harmless once it is finished. */
  discard(): void {
    this.connection.close();
    for (const file of [this.path, journalOf(this.path)]) rmSync(file, { force: true });
  }

  private pack(): void {
    if (this.waiting.length === 0) return;
    const records = recordsOfGames(this.waiting);
    this.batches.push(records);
    this.batchBytes += sizeOf(records);
    this.waiting = [];
    this.waitingWords = 0;
  }

  private commit(entries: [ListName, Entry][]): void {
    try {
      this.transactions.write((writer) => {
        appendRecords(writer, this.batches);
        for (const [list, { id, head, body }] of entries) writer.putEntry(list, id, head, body);
      });
    } catch (error) {
      if (error instanceof LibraryError) error.message = error.message.replace(this.path, () => this.target);
      throw error;
    }
    this.batches = [];
    this.batchBytes = 0;
  }
}

/** Puts a finished draft in the place of a library whose write lock is held, so that no commit falls between the two. */
export function swapIn(draft: string, old: Connection): void {
  const file = realpathSync(old.path);
  const { mode, uid, gid } = statSync(file);
  try {
    chmodSync(draft, mode);
    chownSync(draft, uid, gid);
  } catch {
    // Not every file system has modes, and not everyone may give a file away.
  }
  old.requireSameFile();
  // Windows does not let an open file be replaced, so there the rename fails if anyone else has it.
  if (process.platform === 'win32') old.close();
  try {
    renameSync(draft, file);
  } catch (error) {
    if (process.platform !== 'win32') throw error;
    throw new LibraryError('busy', `${old.path} is open in another program. Close it there and try again.`);
  }
}
