import { existsSync, linkSync, realpathSync, renameSync, rmSync, statSync } from 'node:fs';
import { isLibraryFile, isSameFile, requireOtherThan } from '../files/output-guard.ts';
import { replaceFileWith } from '../files/replace-file.ts';
import { UserError } from '../user-error.ts';
import { damagedError, explainFailure, isLibraryError, LibraryError } from './errors.ts';
import { stage, type JobOptions } from './jobs.ts';
import { findLoss } from './maintenance.ts';
import { LibraryReader } from './reader.ts';
import { Connection } from './storage/connection.ts';
import { freeName, journalOf } from './storage/create.ts';

/** `previous` is the name under which the file that was there is kept, if it is. */
export interface Replacement {
  previous: string | null;
}

/** Refuses to put something else in the place of a file that is being read. */
export function requireOtherFile(target: string, library: string): void {
  if (isSameFile(target, library)) throw new UserError(`${target} is the library itself. Choose another file.`);
  requireOtherThan(target);
}

/**
 * Puts a copy of a library at `path` once the copy itself has passed its tests, or leaves what is there. A backup and a
 * restore both go through this. `makeRoom` runs just before the swap.
 */
async function copyOver(
  source: Connection,
  path: string,
  options: JobOptions,
  makeRoom: () => string | null,
): Promise<Replacement> {
  if (statSync(path, { throwIfNoEntry: false })?.isFile() === false) throw new UserError(`${path} is not a file.`);
  let previous: string | null = null;
  await replaceFileWith(path, async (copy) => {
    try {
      await source.copyTo(copy, (fraction) => {
        options.onProgress?.(fraction * 0.3);
        options.cancel?.throwIfCancelled();
      });
      source.requireSameFile();
      await requireWhole(copy, stage(options, 0.3, 1));
      requireNoWriter(path);
    } catch (error) {
      const failure = explainFailure(error, path);
      if (!isLibraryError(failure, 'damaged')) throw failure;
      throw damagedError(source.path, failure.damage?.cause ?? 'its start cannot be read');
    }
    previous = makeRoom();
    rmSync(journalOf(path), { force: true });
  });
  return { previous };
}

async function requireWhole(path: string, options: JobOptions): Promise<void> {
  const reader = LibraryReader.open(path);
  try {
    const loss = await findLoss(reader, options);
    if (loss) throw damagedError(path, loss.cause);
  } finally {
    reader.close();
  }
}

/** Only an earlier state of the same library is written over. Any other library at `path` is kept beside it. */
export async function backUpLibrary(source: string, path: string, options: JobOptions): Promise<Replacement> {
  requireOtherFile(path, source);
  // SQLite cannot copy from a connection that holds the write lock, as the library's own does during an import.
  const connection = new Connection(source, 'read');
  try {
    mayWriteOver(connection, path);
    return await copyOver(connection, path, options, () =>
      mayWriteOver(connection, path) ? null : setAside(path, 'backup'),
    );
  } finally {
    connection.close();
  }
}

/** Throws if the file must not even be set aside. */
function mayWriteOver(source: Connection, path: string): boolean {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size === 0) return true;
  if (!isLibraryFile(path)) throw new UserError(`Cannot back up to ${path}: it is not a library. Choose another name.`);
  let target: Connection | undefined;
  try {
    const { contents, mark } = (target = new Connection(path, 'read'));
    if (source.read(() => source.contents.hasPassed(mark))) return true;
    if (!target.read(() => contents.hasPassed(source.mark))) return false;
  } catch (error) {
    if (isLibraryError(error, 'damaged', 'newer')) return false;
    throw error;
  } finally {
    target?.close();
  }
  throw new UserError(
    `Cannot back up to ${path}: it is a later state of ${source.path}. Name the library first, and then its backup; or restore it, to go back.`,
  );
}

/** Puts a tested copy of a backup in the place of a library. The file that was there, damaged or not, is kept. */
export async function restoreLibrary(
  backupPath: string,
  libraryPath: string,
  options: JobOptions = {},
): Promise<Replacement> {
  requireOtherFile(backupPath, libraryPath);
  const backup = new Connection(backupPath, 'read');
  try {
    return await copyOver(backup, libraryPath, options, () => setAside(libraryPath, 'restore'));
  } catch (error) {
    if (!isLibraryError(error, 'damaged')) throw error;
    const message = `The backup ${backupPath} is damaged, so nothing was restored: ${error.damage?.cause}.`;
    throw new LibraryError('damaged', message, error.damage);
  } finally {
    backup.close();
  }
}

function setAside(path: string, occasion: 'backup' | 'restore'): string | null {
  if (!existsSync(path)) return null;
  const file = realpathSync(path);
  const aside = freeName(`${file}.before-${occasion}`);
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
