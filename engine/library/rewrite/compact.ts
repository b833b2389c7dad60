import { realpathSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { removeAbandoned } from '../../files/temporary.ts';
import { runSteps, type JobOptions, type Steps } from '../jobs.ts';
import { LibraryReader } from '../reader.ts';
import type { Connection } from '../storage/connection.ts';
import type { CompactReport } from '../types.ts';
import { LibraryDraft, swapIn } from './library-draft.ts';
import { openMigrated } from './migrate.ts';
import { LASTING_LISTS, renumbered } from './renumber.ts';

const GAMES_PER_STEP = 1024;

/**
 * Puts a copy without the deleted games in a library's place; a kill leaves the one or the other. Each game's id becomes
 * its number, and collections follow. Deletions and bulk edits can no longer be undone. Whoever has the library open finds
 * it replaced.
 */
export async function compactLibrary(path: string, options: JobOptions = {}): Promise<CompactReport> {
  const connection = await runSteps(openMigrated(path), options);
  try {
    await removeAbandoned(dirname(realpathSync(path)));
    return await runSteps(compact(connection), options);
  } finally {
    connection.close();
  }
}

function* compact(old: Connection): Steps<CompactReport> {
  if (old.refusal) throw old.refusal;
  old.lock();
  const { contents, games, path } = old;
  const numbers = new LibraryReader(old).numbers();
  const entries = LASTING_LISTS.flatMap((list) =>
    contents.entries(list).map((entry) => renumbered(list, entry, numbers)),
  );
  const bytesBefore = statSync(path).size;
  const draft = new LibraryDraft(realpathSync(path), old.revision);
  try {
    for (let id = 1; id <= games; id++) {
      if (numbers[id] !== 0) draft.add(contents.game(id));
      if (id % GAMES_PER_STEP === 0) yield id / (games + 1);
    }
    draft.finish(entries, (file) => swapIn(file, old));
  } finally {
    draft.discard();
  }
  return { games: draft.games, removed: games - draft.games, bytesBefore, bytesAfter: statSync(path).size };
}
