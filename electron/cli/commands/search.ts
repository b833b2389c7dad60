import { requireTextOutput } from '../../../engine/files/output-guard.ts';
import type { Library } from '../../../engine/library/library.ts';
import type { GameRow } from '../../../engine/library/types.ts';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import type { QuerySource } from '../../../engine/search/types.ts';
import { readArguments, threadCount, UsageError } from '../command.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { withLibrary } from '../library-job.ts';
import { placeError, printWarnings, QueryFault, readQueryFile, type QueryFile } from '../query-file.ts';
import { count, print, printError, showProgress, write } from '../terminal.ts';
import { searchInWords, understand, type Found } from '../word-search.ts';

export const help = `Usage: motif search LIBRARY QUERY.cql... [--json] [--output OUT.pgn] [--threads N]
       motif search LIBRARY --words TEXT [--json] [--output OUT.pgn] [--cql]

Runs each query on the library, and lists the matching games in the query's order.
The cql() header may be left out, and its input and output are ignored.

  --words TEXT          Search in chess words, such as "Tal greek gift wins"
  --cql                 Print the CQL for the words, and search nothing
  --json                Print a line for each query:
                        {"query", "milliseconds", "games": [{"number", "ply"}]}
                        With --words it also has "understood": [text]
  -o, --output OUT.pgn  Write the matching games, annotated, instead of the list
  --threads N           Use N threads (default: one for each core)`;

const ROWS_AT_ONCE = 2000;

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY', '[QUERY.cql]...'], {
    words: { type: 'string' },
    cql: { type: 'boolean' },
    json: { type: 'boolean' },
    output: { type: 'string', short: 'o' },
    threads: { type: 'string' },
  });
  const { words, json, output } = values;
  const [path, ...names] = positionals;
  if (words === undefined && names.length === 0) throw new UsageError('QUERY.cql is missing');
  if (words !== undefined && names.length > 0) throw new UsageError('Give either --words or query files');
  if (values.cql && (words === undefined || json || output !== undefined)) {
    throw new UsageError('--cql goes with --words alone');
  }
  const threads = threadCount(values.threads);
  const files = names.map(readQueryFile);
  if (output !== undefined) requireTextOutput(output, { inputs: positionals, holds: 'games' });

  return withLibrary(path, async (library) => {
    if (values.cql && words !== undefined) {
      await write((await understand(library, words)).cql);
      return 0;
    }
    const { signal } = watchForInterrupt();
    const searcher = Searcher.open(path, { threads });
    try {
      if (files.length > 0) await searcher.prepare(signal);
      const searches: Found[] = [];
      async function report(found: Found): Promise<void> {
        if (json) await printJson(library, found);
        else await printList(library, found, output === undefined);
        if (output !== undefined) searches.push(found);
      }
      if (words !== undefined) await report(await searchInWords(library, searcher, words, signal));
      let failed = false;
      for (const file of files) {
        const source = { text: file.text, files: { anyFileFrom: process.cwd(), inputs: positionals } };
        const found = await search(searcher, file, source, signal);
        if (found) await report(found);
        else failed = true;
      }
      if (output !== undefined && !failed) await replaceFile(output, annotatedGames(searcher, searches, signal));
      return failed ? 1 : 0;
    } finally {
      await searcher.close();
    }
  });
}

/** A faulty query is reported and gives nothing, so that those after it still run. */
async function search(
  searcher: Searcher,
  file: QueryFile,
  source: QuerySource,
  signal: AbortSignal,
): Promise<Found | undefined> {
  const onProgress = ({ fraction }: { fraction: number }): void => showProgress(fraction, file.name);
  try {
    const began = performance.now();
    const result = await searcher.search(source, process.stderr.isTTY ? { signal, onProgress } : { signal });
    const milliseconds = Math.round((performance.now() - began) * 100) / 100;
    printWarnings(file, result.diagnostics);
    return { name: file.name, source, result, milliseconds };
  } catch (error) {
    const fault = placeError(file, error);
    if (!(fault instanceof QueryFault)) throw fault;
    printError(fault.message);
    return undefined;
  }
}

async function printJson(library: Library, { name, understood, result, milliseconds }: Found): Promise<void> {
  for (const message of result.messages) printError(message);
  const numbers = library.reader.numbers();
  // In pieces, since a query may match millions of games.
  await write(`${JSON.stringify({ query: name, understood, milliseconds }).slice(0, -1)},"games":[`);
  for (let start = 0; start < result.ids.length; start += ROWS_AT_ONCE) {
    const ids = result.ids.subarray(start, start + ROWS_AT_ONCE);
    const games = Array.from(ids, (id, index) => `{"number":${numbers[id]},"ply":${result.plies[start + index]}}`);
    if (!(await write((start > 0 ? ',' : '') + games.join(',')))) return;
  }
  await print(']}');
}

async function printList(library: Library, found: Found, withGames: boolean): Promise<void> {
  const { name, understood, result, milliseconds } = found;
  const { ids, plies, messages, searched } = result;
  if (messages.length > 0) await print(messages.join('\n'));
  for (let start = 0; withGames && start < ids.length; start += ROWS_AT_ONCE) {
    const rows = library.rows(ids.subarray(start, start + ROWS_AT_ONCE));
    const lines = rows.map((row) => describeMatch(row, plies[ids.indexOf(row.id, start)]));
    if (!(await print(lines.join('\n')))) return;
  }
  await print(
    `${understood?.join(' · ') ?? name}: ${ids.length} of ${count(searched, 'game')} in ${Math.ceil(milliseconds)} ms`,
  );
}

function describeMatch({ number, white, black, result, event, date }: GameRow, ply: number): string {
  const occasion = [event, date.slice(0, 4)].filter((text) => /[^?]/.test(text)).join(' ');
  const game = `${white || '?'} - ${black || '?'}  ${result}  ${occasion}`;
  return `${String(number).padStart(8)}  ply ${String(ply).padEnd(3)}  ${game}`.trimEnd();
}

async function* annotatedGames(searcher: Searcher, searches: Found[], signal: AbortSignal): AsyncGenerator<string> {
  for (const { source, result } of searches) yield* searcher.annotatedPgn(source, result.ids, signal);
}
