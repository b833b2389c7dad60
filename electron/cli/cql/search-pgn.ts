import path from 'node:path';
import { searchFile, type FileSearch, type FileSearchResult } from '../../../engine/search/file/run.ts';
import { UsageError } from '../command.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { checkQuery, placeError, type QueryFile } from '../query-file.ts';
import { count, print, printError, showProgress } from '../terminal.ts';
import { VERSION } from '../version.ts';
import type { CqlFlags } from './flags.ts';
import { saveStandardInput, sendGames, tell, withStreamFiles } from './front-end.ts';

export const BANNER = `Motif ${VERSION}, for CQL version 6.2`;

type Listeners = Pick<FileSearch, 'onMessage' | 'onWarning' | 'onMatch' | 'onProgress'>;

/** Runs a query from one PGN file to another, and reports on standard output as CQL does. */
export async function searchPgn(file: QueryFile, flags: CqlFlags): Promise<void> {
  const { pgnFromStdin, pgnToStdout } = flags;
  const { input, output = `${path.parse(file.name).name}-out.pgn` } = checkQuery(file).header;
  if (!flags.gui && !pgnToStdout) await print(BANNER);
  const { signal } = watchForInterrupt();

  async function search(from: string | undefined, to: string): Promise<void> {
    if (from === undefined)
      throw new UsageError('No games are named. Give -input GAMES.pgn, or write cql(input GAMES.pgn) in the query');
    const { queryFile, parseOptions, runOptions, threads, encoding } = flags;
    const setup = {
      text: file.text,
      queryFile,
      parseOptions,
      runOptions,
      threads,
      encoding,
      signal,
      input: from,
      output: to,
    };
    const result = await searchFile({ ...setup, ...listeners(flags) }).catch((error: unknown) => {
      throw placeError(file, error);
    });
    if (pgnToStdout) await sendGames(to, result.matches);
    await printResult(result, pgnToStdout ? '' : to, flags);
  }

  if (!pgnFromStdin && !pgnToStdout) return search(input, output);
  return withStreamFiles(async (streams) => {
    if (pgnFromStdin) await saveStandardInput(streams.input, signal);
    await search(pgnFromStdin ? streams.input : input, pgnToStdout ? streams.output : output);
  });
}

function listeners({ showMatches, lineIncrement, gui }: CqlFlags): Listeners {
  let counted = 0;
  return {
    // The search waits for a slow reader, and a failed write is reported by the closing line.
    onMessage: (line) => print(line).catch(() => {}),
    onWarning: ({ file, line, message }) => printError(`${file}:${line}: ${message}`),
    onMatch: showMatches ? (gameNumber) => void print(`<${gameNumber}>`) : undefined,
    onProgress({ fraction, games, matches }) {
      showProgress(fraction, `${count(games, 'game')}, ${matches} matching`);
      while (lineIncrement && counted + lineIncrement <= games) void print(`[${(counted += lineIncrement)}]`);
      if (gui) void tell({ currentgamenumber: games });
    },
  };
}

// Scripts read this line, so it keeps the original's wording.
async function printResult(result: FileSearchResult, output: string, { gui }: CqlFlags): Promise<void> {
  const { matches, games, threads, persistentLines } = result;
  const seconds = process.uptime().toFixed(3);
  const summary = `${matches} matches of ${games} games in ${seconds} seconds using ${count(threads, 'thread')} to ${output}`;
  await print(['', summary, ...persistentLines].join('\n'));
  if (gui)
    await tell({
      numbermatches: matches,
      numbergamesexamined: games,
      seconds,
      numberthreads: threads,
      outputfile: output,
    });
}
