import { salvageLibrary } from '../../../engine/library/salvage/salvage.ts';
import { readArguments } from '../command.ts';
import { job } from '../library-job.ts';
import { count, print, printError } from '../terminal.ts';

export const help = `Usage: motif salvage DAMAGED NEW

Copies every game that is whole from a damaged library into the new library NEW,
and says what is lost. DAMAGED is left as it is, and NEW must not exist yet.`;

export async function run(args: string[]): Promise<number> {
  const [damaged, fresh] = readArguments(args, ['DAMAGED', 'NEW'], {}).positionals;
  const { saved, lost, collections, problems } = await salvageLibrary(damaged, fresh, job('Salvaging'));
  for (const problem of problems) printError(`${damaged}: ${problem}`);
  const kept = count(saved, 'game') + (collections > 0 ? ` and ${count(collections, 'collection')}` : '');
  await print(`${kept} saved to ${fresh}, ${count(lost, 'game')} lost`);
  return 0;
}
