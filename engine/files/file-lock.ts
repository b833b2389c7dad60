// Node has no file locks. SQLite's are the system's own, so a killed process leaves none behind to be guessed stale.
import { truncateSync } from 'node:fs';
import { setTimeout } from 'node:timers/promises';
import Database from 'better-sqlite3';
import { UserError } from '../user-error.ts';

const PATIENCE_MS = 10_000;

/** Nothing while another holds it. Closing the connection unlocks. */
function tryLock(file: string): Database.Database | undefined {
  let lock: Database.Database | undefined;
  try {
    lock = new Database(file, { timeout: 0 });
    return lock.exec('PRAGMA journal_mode = MEMORY; BEGIN IMMEDIATE');
  } catch (error) {
    lock?.close();
    const code = String((error as { code?: string }).code);
    if (code === 'SQLITE_NOTADB' || code === 'SQLITE_CORRUPT') truncateSync(file);
    else if (!code.startsWith('SQLITE_BUSY')) throw new UserError(`Cannot write ${file}: ${(error as Error).message}.`);
    return undefined;
  }
}

/** Runs `task` while no other holder of this lock runs, in this process or another. The file stays, and is empty. */
export async function withFileLock<Result>(file: string, task: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + PATIENCE_MS;
  let lock: Database.Database | undefined;
  while (!(lock = tryLock(file))) {
    if (performance.now() > deadline)
      throw new UserError(`Another Motif keeps ${file} locked. Close it and try again.`);
    await setTimeout(2 + Math.random() * 20);
  }
  try {
    return await task();
  } finally {
    lock.close();
  }
}
