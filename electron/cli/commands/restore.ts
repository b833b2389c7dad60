import { restoreLibrary } from '../../../engine/library/backup.ts';
import { readArguments } from '../command.ts';
import { job } from '../library-job.ts';
import { print } from '../terminal.ts';

export const help = `Usage: motif restore LIBRARY BACKUP

Checks the file BACKUP, and then puts a copy of it in the library's place. The
file that was there is kept beside it under another name.`;

export async function run(args: string[]): Promise<number> {
  const [path, backup] = readArguments(args, ['LIBRARY', 'BACKUP'], {}).positionals;
  const { previous } = await restoreLibrary(backup, path, job('Restoring'));
  await print(`Restored ${path} from ${backup}`);
  if (previous) await print(`The file it replaced is kept as ${previous}`);
  return 0;
}
