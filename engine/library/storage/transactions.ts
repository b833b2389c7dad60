import { statSync, utimesSync } from 'node:fs';
import { damagedIndexError, readOnlyError } from '../errors.ts';
import type { Connection } from './connection.ts';
import { damageSteps } from './damage.ts';

/** Puts a seal well before the time that the clock could give to any later write. */
const SEAL_AGE_MS = 100;

/**
 * Every change to a library goes through `write`, which is all or nothing.
 *
 * A damaged file is never written to. Testing all of it takes about a second a gigabyte, so each
 * commit leaves a seal: it stores a time, and sets the file's modification time to the same. A file
 * whose seal holds was last written by a commit, and is not tested again.
 */
export class Transactions {
  /** The library's revision as the last `write` left it. */
  lastRevision = -1;
  private readonly connection: Connection;
  private readonly onRollback: () => void;
  private tested = false;
  private indexMayBeDamaged = false;
  private reservations = 0;

  constructor(connection: Connection, onRollback: () => void) {
    this.connection = connection;
    this.onRollback = onRollback;
  }

  write<T>(change: () => T): T {
    const { connection } = this;
    try {
      this.begin();
      const changesBefore = connection.number('SELECT total_changes()');
      const result = change();
      const changed = connection.number('SELECT total_changes()') !== changesBefore;
      if (changed) this.commit();
      this.lastRevision = connection.revision + Number(changed);
      return result;
    } catch (error) {
      this.rollBack();
      this.onRollback();
      throw error;
    } finally {
      this.settle();
    }
  }

  /** Keeps other processes from writing, though not from reading, until `job` is over. */
  async reserve<T>(job: () => Promise<T>): Promise<T> {
    this.reservations++;
    try {
      this.begin();
      return await job();
    } finally {
      this.reservations--;
      this.settle();
    }
  }

  /** Like `reserve`, for the one job that may write to a library whose index is damaged. */
  async reserveForRepair(job: () => Promise<void>): Promise<void> {
    this.indexMayBeDamaged = true;
    try {
      await this.reserve(job);
      this.connection.suspect = false;
    } catch (error) {
      this.tested = false;
      throw error;
    } finally {
      this.indexMayBeDamaged = false;
    }
  }

  private begin(): void {
    if (this.connection.readOnly) throw readOnlyError(this.connection.path);
    if (!this.connection.inTransaction) this.connection.lock();
    this.refuseDamage();
  }

  private commit(): void {
    const { connection } = this;
    const seal = this.indexMayBeDamaged ? 0 : Date.now() - SEAL_AGE_MS;
    connection.run('UPDATE library SET revision = revision + 1, seal = ?', seal);
    connection.run('COMMIT');
    try {
      if (seal !== 0) utimesSync(connection.path, new Date(), new Date(seal));
    } catch {
      // Only a file's owner may set its time. Without the seal it is tested again, which is safe.
    }
  }

  private rollBack(): void {
    if (this.connection.inTransaction) this.connection.run('ROLLBACK');
  }

  /** Leaves the write lock held if a job has reserved it, and free otherwise. */
  private settle(): void {
    if (this.reservations === 0) this.rollBack();
    else if (!this.connection.inTransaction) {
      try {
        this.connection.lock(0);
      } catch {
        // The change is safe, so this is no failure of it. The job's next write tries again.
      }
    }
  }

  private refuseDamage(): void {
    const { connection } = this;
    if (!connection.suspect && (this.tested || (this.isSealed() && !this.indexMayBeDamaged))) return;
    for (const found of damageSteps(connection)) {
      for (const { cause, inIndex } of found) {
        if (!inIndex) throw connection.damaged(cause);
        if (!this.indexMayBeDamaged) throw damagedIndexError(connection.path, cause);
      }
    }
    connection.suspect = false;
    this.tested = true;
  }

  private isSealed(): boolean {
    const modified = statSync(this.connection.path, { throwIfNoEntry: false })?.mtimeMs ?? -1;
    return Math.round(modified) === this.connection.number('SELECT seal FROM library');
  }
}
