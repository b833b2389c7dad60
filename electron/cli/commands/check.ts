import { readArguments } from '../command.ts';
import { job, withLibrary } from '../library-job.ts';
import { count, print, printError } from '../terminal.ts';

export const help = `Usage: motif check LIBRARY

Verifies the file, and its index against its games. The exit status is 0 if all
is well, and 1 otherwise.`;

export async function run(args: string[]): Promise<number> {
  const [path] = readArguments(args, ['LIBRARY'], {}).positionals;
  const { games, problems, indexOnly, isOutdated } = await withLibrary(path, async (library) => {
    const report = await library.check(job('Checking'));
    return { ...report, isOutdated: report.problems.length === 0 && library.hasOutdatedIndex() };
  });
  if (problems.length === 0) {
    await print(`${path} is sound: ${count(games, 'game')}`);
    if (isOutdated) printError("Its index is from another version of Motif. 'motif reindex' makes lists quicker.");
    return 0;
  }
  for (const problem of problems) printError(`${path}: ${problem}`);
  const advice = indexOnly
    ? "The games are intact, and 'motif reindex' will mend the index."
    : "The library is damaged. 'motif restore' puts a backup in its place, and 'motif salvage' saves the games that are whole.";
  printError(`motif: ${count(problems.length, 'problem')}. ${advice}`);
  return 1;
}
