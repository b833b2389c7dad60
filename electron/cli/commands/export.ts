import { requireTextOutput } from '../../../engine/files/output-guard.ts';
import { readArguments } from '../command.ts';
import { job, withLibrary } from '../library-job.ts';
import { count, print, write } from '../terminal.ts';

export const help = `Usage: motif export LIBRARY [--output OUT.pgn]

Writes every game as UTF-8 PGN, in library order.

  -o, --output OUT.pgn  Write this file, and replace an older one only when the
                        new one is complete (default: standard output)`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY'], { output: { type: 'string', short: 'o' } });
  const { output } = values;
  await withLibrary(positionals[0], async (library) => {
    if (output === undefined) {
      for await (const text of library.exportText({}, job('Exporting'))) if (!(await write(text))) break;
    } else {
      requireTextOutput(output, { inputs: [library.path], holds: 'games' });
      await print(`${count(await library.exportFile(output, {}, job('Exporting')), 'game')} written to ${output}`);
    }
  });
  return 0;
}
