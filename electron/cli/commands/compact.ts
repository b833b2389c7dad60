import { compactLibrary } from '../../../engine/library/rewrite/compact.ts';
import { readArguments } from '../command.ts';
import { job } from '../library-job.ts';
import { count, print } from '../terminal.ts';

export const help = `Usage: motif compact LIBRARY

Gives back the space of deleted games. Deletions, renamings and reviews can then
no longer be undone. The library is replaced only when its new copy is complete.`;

const megabytes = (bytes: number): string => `${(bytes / 1e6).toFixed(1)} MB`;

export async function run(args: string[]): Promise<number> {
  const [path] = readArguments(args, ['LIBRARY'], {}).positionals;
  const { games, removed, bytesBefore, bytesAfter } = await compactLibrary(path, job('Compacting'));
  const counts = `${count(games, 'game')} kept, ${count(removed, 'deleted game')} removed`;
  await print(`Compacted ${path} from ${megabytes(bytesBefore)} to ${megabytes(bytesAfter)}: ${counts}`);
  return 0;
}
