import { requireOtherThan } from '../../../engine/files/output-guard.ts';
import { readArguments } from '../command.ts';
import { job, withLibrary } from '../library-job.ts';
import { print } from '../terminal.ts';

export const help = `Usage: motif backup LIBRARY BACKUP

Writes a complete copy of the library to the file BACKUP, also while the app has
the library open. An older BACKUP is replaced only when the new one is complete.`;

export async function run(args: string[]): Promise<number> {
  const [path, backup] = readArguments(args, ['LIBRARY', 'BACKUP'], {}).positionals;
  requireOtherThan(backup, [path]);
  const { previous } = await withLibrary(path, (library) => library.backup(backup, job('Copying')));
  await print(`Backed up ${path} to ${backup}`);
  if (previous)
    await print(`The file that was there was not an older backup of this library. It is kept as ${previous}`);
  return 0;
}
