// The program that the storage tests run, starve and kill: `other-process.ts ACTION LIBRARY [FILE]`.
import fs, { writeSync } from 'node:fs';
import { syncBuiltinESMExports } from 'node:module';
import Database from 'better-sqlite3';
import { Library } from '../../../engine/library/library.ts';
import { compactLibrary } from '../../../engine/library/rewrite/compact.ts';
import { UserError } from '../../../engine/user-error.ts';

const NOBODY = 65534;
const [action, path, file] = process.argv.slice(2);
const say = (line: string | number) => writeSync(1, `${line}\n`);

/** Dies at the first report of progress from the fraction DIE_AT on. */
function onProgress(fraction: number) {
  if (fraction >= Number(process.env.DIE_AT)) process.kill(process.pid, 'SIGKILL');
}

// Dies just before the new file gets its name.
if (process.env.DIE_AT === 'rename') {
  fs.renameSync = () => void process.kill(process.pid, 'SIGKILL');
  syncBuiltinESMExports();
}

const actions: Record<string, (library: Library) => unknown> = {
  count: (library) => say(library.info().games),
  import: async (library) => {
    say('started');
    const report = await library.importGames([{ path: file }], { onProgress: ({ imported }) => say(imported) });
    say(report.imported);
  },
  export: (library) => library.exportFile(file),
  backup: (library) => library.backup(file, { onProgress }),
  compact: (library) => {
    library.close();
    return compactLibrary(path, { onProgress });
  },
  /** Step n writes n into game 1, in a tag and in a comment. */
  edit: (library) => {
    for (let step = 1; ; step++) {
      const game = library.game(1);
      game.tags.set('Event', `step ${step}`);
      game.root.comments = [`step ${step}`];
      library.updateGame(1, game);
      say(step);
    }
  },
  /** Dies when half a transaction has reached the file: one that is larger than SQLite's cache is made to spill. */
  'die-in-commit': ({ reader: { connection } }) => {
    connection.run('PRAGMA cache_spill = ON');
    connection.lock();
    connection.run('UPDATE parts SET data = zeroblob(500000)');
    process.kill(process.pid, 'SIGKILL');
  },
  /** Each step deletes the first two games. */
  delete: (library) => {
    for (let step = 1; ; step++) {
      library.deleteGames(library.select().subarray(0, 2));
      say(step);
    }
  },
};

// Permissions do not bind root. SQLite is loaded first, while its file can still be read.
if (process.env.UNPRIVILEGED && process.getuid?.() === 0) {
  new Database(':memory:').close();
  process.setuid?.(NOBODY);
}

try {
  await actions[action](
    await Library.openAsync(path, { create: true, onProgress: action === 'count' ? onProgress : undefined }),
  );
} catch (error) {
  if (!(error instanceof UserError)) throw error;
  writeSync(2, error.message);
  process.exitCode = 1;
}
