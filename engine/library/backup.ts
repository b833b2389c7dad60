import { existsSync, linkSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { replaceFileWith } from '../files/replace-file.ts';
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

/** Puts a whole copy of a library at `path`, or leaves what is there. `makeRoom` runs just before the swap. */
function copyOver(source: Connection, path: string, options: JobOptions, makeRoom: () => void): Promise<void> {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new UserError(`${path} is not a file.`);
  return replaceFileWith(path, async (copy) => {
    try {
      await source.copyTo(copy, (fraction) => {
        options.onProgress?.(fraction);
        options.cancel?.throwIfCancelled();
      });
      makeRoom();
      rmSync(journalOf(path), { force: true });
    } catch (error) {
      throw explainFailure(error, path);
    }
  });
}

/** An older backup at `path` stays until the new one is whole, and is never replaced by a damaged library. */
export async function backUpLibrary(source: string, path: string, options: JobOptions): Promise<void> {
  requireOtherFile(path, source);
  // SQLite cannot copy from a connection that holds the write lock, as the library's own does during an import.
  const connection = new Connection(source, 'read');
  try {
    const damage = (await findDamage(connection, options)).find(({ inIndex }) => !inIndex);
    if (damage) throw connection.damaged(damage.cause);
    await copyOver(connection, path, options, () => requireNoWriter(path));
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
    let previous: string | null = null;
    await copyOver(backup.connection, libraryPath, stage(options, 0.7, 1), () => (previous = setAside(libraryPath)));
    return { previous };
  } finally {
    backup.close();
  }
}

function setAside(path: string): string | null {
  if (!existsSync(path)) return null;
  requireNoWriter(path);
  const file = realpathSync(path);
  let aside = `${file}.before-restore`;
  for (let attempt = 2; existsSync(aside); attempt++) aside = `${file}.before-restore-${attempt}`;
  try {
    // With a link there is no moment without a library under the name.
    linkSync(file, aside);
  } catch {
    renameSync(file, aside);
  }
  if (existsSync(journalOf(file))) renameSync(journalOf(file), journalOf(aside));
  return aside;
}

function requireNoWriter(path: string): void {
  let connection: Connection | undefined;
  try {
    connection = new Connection(path, 'write');
    connection.lock();
  } catch (error) {
    // A file that cannot be opened has no writer.
    if (!(error instanceof LibraryError) || error.kind === 'busy') throw error;
  } finally {
    connection?.close();
  }
}
