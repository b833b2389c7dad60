import { utimesSync } from 'node:fs';
import type { Connection } from './connection.ts';
import { damageSteps } from './damage.ts';
import type { StoreWriter } from './store-writer.ts';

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
  /** The count of outside changes at which the file was last known to be sound. */
  private testedAt = -1;
  private indexMayBeDamaged = false;
  private reservations = 0;

  constructor(connection: Connection, onRollback: () => void) {
    this.connection = connection;
    this.onRollback = onRollback;
  }

  write<T>(change: (writer: StoreWriter) => T): T {
    const { connection } = this;
    try {
      const writer = this.begin();
      const changesBefore = connection.number('SELECT total_changes()');
      const result = connection.read(() => change(writer));
      const changed = connection.number('SELECT total_changes()') !== changesBefore;
      if (changed) this.commit(writer);
      this.lastRevision = connection.revision;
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
    this.testedAt = -1;
    try {
      await this.reserve(job);
      this.connection.suspect = false;
    } catch (error) {
      this.testedAt = -1;
      throw error;
    } finally {
      this.indexMayBeDamaged = false;
    }
  }

  private begin(): StoreWriter {
    const { connection } = this;
    const { writer } = connection;
    if (connection.inTransaction) connection.requireSameFile();
    else connection.lock();
    this.refuseDamage(writer.store.state.seal);
    return writer;
  }

  private commit(writer: StoreWriter): void {
    const { connection } = this;
    const seal = this.indexMayBeDamaged ? 0 : Date.now() - SEAL_AGE_MS;
    const { revision, stamp } = writer.commitState(seal);
    connection.requireSameFile();
    connection.run('COMMIT');
    connection.mark = { revision, stamp };
    connection.watch.expectChange();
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

  private refuseDamage(seal: number): void {
    const { connection } = this;
    const { outsideChanges, modified } = connection.watch;
    const isSealed = Math.round(modified) === seal && !this.indexMayBeDamaged;
    if (connection.suspect || (this.testedAt !== outsideChanges && !isSealed)) {
      for (const { found } of damageSteps(connection)) {
        const damage = found.find(({ inIndex }) => !inIndex || !this.indexMayBeDamaged);
        if (damage) throw connection.damaged(damage.cause, damage.inIndex);
      }
    }
    connection.suspect = false;
    this.testedAt = outsideChanges;
  }
}
