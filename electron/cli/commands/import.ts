import { existsSync } from 'node:fs';
import path from 'node:path';
import { Library } from '../../../engine/library/library.ts';
import type { ImportReport } from '../../../engine/library/types.ts';
import { UserError } from '../../../engine/user-error.ts';
import { readArguments, threadCount } from '../command.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { withLibrary } from '../library-job.ts';
import { count, print, printError, showProgress } from '../terminal.ts';

export const help = `Usage: motif import LIBRARY FILE... [--keep-duplicates] [--json] [--threads N]

Adds games to a library, and creates the library if need be. A FILE is PGN, PGN
in a .zip, .gz, .bz2 or .zst archive, or a folder of such files.

  --keep-duplicates  Also add the games that the library already has
  --json             Print {"imported", "duplicates", "skipped", "warnings"}
  --threads N        Use N threads (default: one for each core)`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY', 'FILE...'], {
    'keep-duplicates': { type: 'boolean' },
    json: { type: 'boolean' },
    threads: { type: 'string' },
  });
  const [libraryPath, ...files] = positionals;
  const threads = threadCount(values.threads);
  const missing = files.find((file) => !existsSync(file));
  if (missing !== undefined) throw new UserError(`There is no file ${missing}. Nothing was imported.`);

  const report = await withLibrary(Library.openOrCreate(libraryPath), (library) =>
    library.importGames(
      files.map((file) => ({ path: file })),
      {
        keepDuplicates: values['keep-duplicates'],
        threads,
        cancel: watchForInterrupt().cancel,
        onProgress: ({ fraction, imported, file }) =>
          showProgress(fraction, `${count(imported, 'game')}, ${path.basename(file)}`),
      },
    ),
  );
  await (values.json ? printJson(report) : printSummary(report));
  if (report.omittedWarnings > 0) printError(`motif: ${count(report.omittedWarnings, 'more warning')} not shown`);
  for (const { message } of report.failures) printError(`motif: ${message}`);
  if (report.cancelled) printError('motif: interrupted. The games so far are kept; import again to add the rest.');
  return report.failures.length > 0 ? 1 : 0;
}

async function printJson({ imported, duplicates, skipped, warnings }: ImportReport): Promise<void> {
  await print(JSON.stringify({ imported, duplicates, skipped, warnings }));
}

async function printSummary({ imported, duplicates, skipped, warnings }: ImportReport): Promise<void> {
  for (const { file, line, message } of warnings) printError(`${file}:${line}: ${message}`);
  await print(
    `${count(imported, 'game')} imported, ${count(duplicates, 'duplicate')} left out, ${count(skipped, 'game')} skipped`,
  );
}
