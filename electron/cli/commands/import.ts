import { existsSync } from 'node:fs';
import path from 'node:path';
import { encodingNamed } from '../../../engine/pgn/encodings.ts';
import { UserError } from '../../../engine/user-error.ts';
import { readArguments, threadCount } from '../command.ts';
import { printReport } from '../import-report.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { withLibrary } from '../library-job.ts';
import { count, showProgress } from '../terminal.ts';

export const help = `Usage: motif import LIBRARY FILE... [--keep-duplicates] [--encoding NAME] [--json]
                    [--threads N]

Adds games to a library, and creates the library if need be. A FILE is PGN, a
ChessBase database (.cbh, .cbv), a Scid database (.si3, .si4, .si5), a .zip of
any of these, PGN packed as .gz, .bz2 or .zst, or a folder of such files.

  --keep-duplicates  Also add the games that the library already has
  --encoding NAME    How to read text that is not Unicode, such as windows-1250
                     or cp850 (default: a guess)
  --json             Print {"imported", "duplicates", "skipped", "warnings"}
  --threads N        Use N threads (default: one for each core)`;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY', 'FILE...'], {
    'keep-duplicates': { type: 'boolean' },
    encoding: { type: 'string' },
    json: { type: 'boolean' },
    threads: { type: 'string' },
  });
  const [libraryPath, ...files] = positionals;
  const threads = threadCount(values.threads);
  const encoding = values.encoding === undefined ? undefined : encodingNamed(values.encoding);
  const missing = files.find((file) => !existsSync(file));
  if (missing !== undefined) throw new UserError(`There is no file ${missing}. Nothing was imported.`);

  const report = await withLibrary(
    libraryPath,
    (library) =>
      library.importGames(
        files.map((file) => ({ path: file })),
        {
          keepDuplicates: values['keep-duplicates'],
          encoding,
          threads,
          cancel: watchForInterrupt().cancel,
          onProgress: ({ fraction, imported, file }) =>
            showProgress(fraction, `${count(imported, 'game')}, ${path.basename(file)}`),
        },
      ),
    { create: true },
  );
  return printReport(report, 'import', values.json);
}
