// A library of an older format is copied into a new file, which then takes its place. The old file is never written to:
// it gets the backup's name. So a kill at any point leaves the one or the other, whole.
import { linkSync, realpathSync, renameSync, rmSync } from 'node:fs';
import { dirname } from 'node:path';
import { isSameFile } from '../../files/output-guard.ts';
import { removeAbandoned, temporaryBeside } from '../../files/temporary.ts';
import { isLibraryError, LibraryError } from '../errors.ts';
import type { Steps } from '../jobs.ts';
import { Connection } from '../storage/connection.ts';
import { LISTS, type Entry, type ListName } from '../storage/contents.ts';
import { freeName } from '../storage/create.ts';
import { requireSoundStructure } from '../storage/damage.ts';
import { FORMAT } from '../storage/schema.ts';
import { LibraryDraft, swapIn } from './library-draft.ts';

const GAMES_PER_STEP = 1024;
const BACKUP_NAME = /\.format-\d+\.backup(-\d+)?$/;

/** Another Motif that holds the lock is most likely migrating too. */
const LOCK_ATTEMPTS = 600;
const LOCK_WAIT_MS = 200;

/** Opens a library for writing. One of an older format that cannot be migrated opens as it is, and says why when written to. */
export function* openMigrated(path: string): Steps<Connection> {
  const old = new Connection(path, 'write');
  if (old.contents.format === FORMAT || old.refusal) return old;
  if (BACKUP_NAME.test(path)) {
    old.refusal = new LibraryError(
      'read-only',
      `${path} is the backup of a migration, and stays as it is. Restore it, or open a copy.`,
    );
    return old;
  }
  let refusal: LibraryError | undefined;
  try {
    yield* migrate(old);
  } catch (error) {
    if (!(error instanceof LibraryError)) throw error;
    refusal = error;
  } finally {
    old.close();
  }
  if (refusal?.kind === 'replaced') return yield* openMigrated(path);
  const connection = new Connection(path, 'write');
  if (refusal && connection.contents.format !== FORMAT) {
    const message = `${refusal.message} The library is still in an older format, in which it can only be read.`;
    connection.refusal = new LibraryError(refusal.kind, message, refusal.damage);
  }
  return connection;
}

function* lock(connection: Connection): Steps<void> {
  for (let attempt = 1; ; attempt++) {
    yield 0;
    try {
      return connection.lock(LOCK_WAIT_MS);
    } catch (error) {
      if (!isLibraryError(error, 'busy') || attempt === LOCK_ATTEMPTS) throw error;
    }
  }
}

function* migrate(old: Connection): Steps<void> {
  const { contents } = old;
  void removeAbandoned(dirname(realpathSync(old.path)));
  yield* lock(old);
  requireSoundStructure(old);
  const entries = LISTS.flatMap((list) => contents.entries(list).map((entry): [ListName, Entry] => [list, entry]));
  const draft = new LibraryDraft(realpathSync(old.path), old.revision);
  try {
    for (let id = 1; id <= old.games; id++) {
      draft.add(contents.game(id));
      if (id % GAMES_PER_STEP === 0) yield id / (old.games + 1);
    }
    draft.finish(entries, (file) => {
      keepAsBackup(old);
      swapIn(file, old);
    });
  } finally {
    draft.discard();
  }
}

function keepAsBackup(old: Connection): void {
  const file = realpathSync(old.path);
  // A migration that was killed at the last moment has given it the name already.
  const backup = freeName(`${file}.format-${old.contents.format}.backup`, (taken) => isSameFile(taken, file));
  if (isSameFile(backup, file)) return;
  try {
    linkSync(file, backup);
  } catch {
    // FAT and some network drives have no links. Opening the file other than through SQLite would drop the lock.
    const [source, copy] = [new Connection(file, 'read'), temporaryBeside(file)];
    try {
      source.run('VACUUM INTO ?', copy);
      renameSync(copy, backup);
    } finally {
      source.close();
      rmSync(copy, { force: true });
    }
  }
}
