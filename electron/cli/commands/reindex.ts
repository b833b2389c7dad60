import { readArguments } from '../command.ts';
import { job, withLibrary } from '../library-job.ts';
import { count, print } from '../terminal.ts';

export const help = `Usage: motif reindex LIBRARY

Rebuilds the library's index from its games. The games do not change.`;

export async function run(args: string[]): Promise<number> {
  const [path] = readArguments(args, ['LIBRARY'], {}).positionals;
  await withLibrary(path, async (library) => {
    await library.rebuildIndex(job('Rebuilding the index'));
    await print(`Rebuilt the index of ${count(library.info().games, 'game')}`);
  });
  return 0;
}
