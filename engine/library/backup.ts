import { closeSync, existsSync, fsyncSync, openSync, renameSync, rmSync, statSync } from 'node:fs';
import { UserError } from '../user-error.ts';
import { explainFailure, LibraryError } from './errors.ts';
import { stage, type JobOptions } from './jobs.ts';
import { checkLibrary } from './maintenance.ts';
import { LibraryReader } from './reader.ts';
import { Connection } from './storage/connection.ts';
import { journalOf } from './storage/create.ts';
import { findDamage } from './storage/damage.ts';

/** Refuses to put something else in the place of a file that is being read. */
export function requireOtherFile(target: string, library: string): void {
  const [one, other] = [target, library].map((path) => statSync(path, { bigint: true, throwIfNoEntry: false }));
  if (one && other && one.dev === other.dev && one.ino === other.ino) {
    throw new UserError(`${target} is the library itself. Choose another file.`);
  }
}

/** Copies a library beside `path`, and has `install` move the copy once it is whole and on the disk. */
async function copyThen<T>(
  source: Connection,
  path: string,
  options: JobOptions,
  install: (copy: string) => T,
): Promise<T> {
  const copy = `${path}.${process.pid}.partial`;
  try {
    closeSync(openSync(copy, 'w'));
    await source.copyTo(copy, (fraction) => {
      options.onProgress?.(fraction);
      options.cancel?.throwIfCancelled();
    });
    const file = openSync(copy, 'r+');
    fsyncSync(file);
    closeSync(file);
    return install(copy);
  } catch (error) {
    throw explainFailure(error, path);
  } finally {
    for (const leftover of [copy, journalOf(copy)]) if (existsSync(leftover)) rmSync(leftover);
  }
}

/** An older backup at `path` stays until the new one is whole, and is never replaced by a damaged library. */
export async function backUpLibrary(source: string, path: string, options: JobOptions): Promise<void> {
  requireOtherFile(path, source);
  // SQLite cannot copy from a connection that holds the write lock, as the library's own does during an import.
  const connection = new Connection(source, 'read');
  try {
    const damage = (await findDamage(connection, options)).find(({ inIndex }) => !inIndex);
    if (damage) throw connection.damaged(damage.cause);
    await copyThen(connection, path, options, (copy) => {
      rmSync(journalOf(path), { force: true });
      renameSync(copy, path);
    });
  } finally {
    connection.close();
  }
}

/**
 * Puts a checked copy of a backup in the place of a library, which must not be open in this process. The file that was
 * there, damaged or not, is kept under the name returned.
 */
export async function restoreLibrary(
  backupPath: string,
  libraryPath: string,
  options: JobOptions = {},
): Promise<{ previous: string | null }> {
  requireOtherFile(backupPath, libraryPath);
  const backup = LibraryReader.open(backupPath);
  try {
    const { problems, indexOnly } = await checkLibrary(backup, stage(options, 0, 0.7));
    if (problems.length > 0 && !indexOnly) {
      throw new LibraryError('damaged', `The backup ${backupPath} is damaged, so nothing was restored. ${problems[0]}`);
    }
    return await copyThen(backup.connection, libraryPath, stage(options, 0.7, 1), (copy) => {
      const previous = setAside(libraryPath);
      renameSync(copy, libraryPath);
      return { previous };
    });
  } finally {
    backup.close();
  }
}

function setAside(path: string): string | null {
  if (!existsSync(path)) {
    rmSync(journalOf(path), { force: true });
    return null;
  }
  requireNoWriter(path);
  let aside = `${path}.before-restore`;
  for (let attempt = 2; existsSync(aside); attempt++) aside = `${path}.before-restore-${attempt}`;
  renameSync(path, aside);
  if (existsSync(journalOf(path))) renameSync(journalOf(path), journalOf(aside));
  return aside;
}

function requireNoWriter(path: string): void {
  let connection: Connection | undefined;
  try {
    connection = new Connection(path, 'write');
    connection.lock();
  } catch (error) {
    // A library that cannot be opened is what a restore is for.
    if (!(error instanceof LibraryError) || error.kind === 'busy') throw error;
  } finally {
    connection?.close();
  }
}
