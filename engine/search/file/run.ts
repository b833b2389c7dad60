// The run behind `motif cql`: games in, annotated PGN out, with no library.
import { availableParallelism } from 'node:os';
import { needsGamesInOrder } from '../../cql/evaluate/effects.ts';
import { compareMatches } from '../../cql/evaluate/order.ts';
import { PersistentTotals } from '../../cql/evaluate/persistent.ts';
import type { RunOptions } from '../../cql/evaluate/types.ts';
import { someNode } from '../../cql/syntax/children.ts';
import type { ParseOptions } from '../../cql/syntax/options.ts';
import { parseQuery } from '../../cql/syntax/parse.ts';
import type { Query } from '../../cql/syntax/tree.ts';
import { replaceFile } from '../../files/replace-file.ts';
import { openSource } from '../../formats/sources.ts';
import type { GameChunk, GameSource } from '../../formats/types.ts';
import { release } from '../../threads/buffers.ts';
import { CancelledError } from '../../threads/cancel.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { startWorker } from '../../threads/worker.ts';
import { UserError } from '../../user-error.ts';
import type { SearchSetup } from './chunk-search.ts';
import { MatchSorter } from './match-sorter.ts';
import { searchChunks, type SearchPlan, type SearchPool, type Listeners, type SearchedChunk } from './search-chunks.ts';

export interface FileSearch extends Listeners {
  /** The query. */
  text: string;
  parseOptions?: ParseOptions;
  runOptions?: RunOptions;
  /** The query's file, which the output must not replace. */
  queryFile?: string;
  /** PGN, an archive, or a file of a database. */
  input: string;
  /** The code page of text that is not Unicode. Guessed by default. */
  encoding?: string;
  /** Replaced only when the whole run has succeeded. */
  output: string;
  /** All cores by default; one if the query needs the games in order. */
  threads?: number;
  signal?: AbortSignal;
  onProgress?: (progress: { fraction: number; games: number; matches: number }) => void;
  /** In the input's order. */
  onMatch?: (gameNumber: number) => void;
}

export interface FileSearchResult {
  matches: number;
  /** How many games were looked at. Those that could not be read count too, as they keep their numbers. */
  games: number;
  threads: number;
  persistentLines: string[];
}

const SMALL_INPUT = 1 << 20;
const SMALLEST_CHUNK = 1 << 15;
const LARGEST_CHUNK = 1 << 21;

/** Small enough that even a short file keeps every thread busy to the end. A pipe has no size. */
const chunkSizeFor = (fileSize: number, threads: number): number =>
  Math.min(LARGEST_CHUNK, Math.max(SMALLEST_CHUNK, Math.ceil((fileSize || Infinity) / threads / 16)));

/** What the steps of one run share. */
interface Run {
  search: FileSearch;
  query: Query;
  source: GameSource;
  pool: SearchPool;
  /** Kept up to date. */
  result: FileSearchResult;
}

const rangeOf = ({ header }: Query): { first: number; last: number } => ({
  first: header.gameNumber?.min ?? 1,
  last: header.gameNumber?.max ?? Infinity,
});

const inputsOf = ({ input, queryFile }: FileSearch): string[] => (queryFile ? [input, queryFile] : [input]);

async function countGames({ pool, source, query, search: { encoding } }: Run): Promise<number> {
  let count = 0;
  for await (const { lastNumber } of searchChunks(pool, source.read({ encoding }), rangeOf(query))) count = lastNumber;
  return count;
}

async function* searchAll(run: Run): AsyncGenerator<SearchedChunk> {
  const { search, query, source, pool } = run;
  const { text, parseOptions, runOptions, encoding } = search;
  const uses = (kind: string): boolean => someNode(query.body, (node) => node.kind === kind);
  const setup: SearchSetup = { text, parseOptions, runOptions, directory: process.cwd(), inputs: inputsOf(search) };
  if (uses('lastGameNumber')) setup.gameCount = await countGames(run);
  const plan: SearchPlan & { setup: SearchSetup } = { setup, ...rangeOf(query) };
  const read = (): AsyncGenerator<GameChunk> =>
    source.read({ chunkSize: chunkSizeFor(source.bytes, pool.limit), encoding });

  // A pipe cannot be read twice.
  if (source.bytes > 0 && source.bytes <= SMALL_INPUT && !uses('writeFile')) {
    const { searchHere } = await import('./search-here.ts');
    const { chunks, isComplete } = await searchHere(
      query,
      { chunks: read(), bytes: source.bytes },
      plan,
      search.signal,
    );
    for (const chunk of chunks) {
      for (const warning of chunk.warnings) search.onWarning?.(warning);
      for (const line of chunk.messages) search.onMessage?.(line);
      yield chunk;
    }
    if (isComplete) return;
    plan.done = { chunks: chunks.length, lastNumber: chunks.at(-1)?.lastNumber ?? 0 };
  }
  if (search.signal?.aborted) throw new CancelledError();
  while (pool.started < pool.limit && pool.started * SMALL_INPUT <= source.bytes) pool.warmUp();
  yield* searchChunks(pool, read(), plan, search);
}

async function* produceOutput(run: Run): AsyncGenerator<Uint8Array> {
  const { search, query, source, result } = run;
  const { signal } = search;
  const { first, last } = rangeOf(query);
  const sorter = query.sortKeys.length > 0 ? new MatchSorter(compareMatches(query)) : undefined;
  const totals = new PersistentTotals(query);
  try {
    for await (const searched of searchAll(run)) {
      totals.add(searched.persistent);
      for (const { gameNumber } of searched.games) search.onMatch?.(gameNumber);
      result.matches += searched.games.length;
      result.games = Math.max(0, Math.min(searched.lastNumber, last) - first + 1);
      const { games, matches } = result;
      const fraction = source.bytes > 0 ? Math.min(1, searched.bytesRead / source.bytes) : 0;
      search.onProgress?.({ fraction, games, matches });
      if (sorter) await sorter.add(searched);
      else if (searched.pgn.length > 0) {
        yield searched.pgn;
        // It is written by now.
        release(searched.pgn);
      }
    }
    result.persistentLines = totals.lines();
    for await (const block of sorter?.sorted() ?? []) {
      if (signal?.aborted) break;
      yield block;
    }
    if (signal?.aborted) throw new CancelledError();
  } finally {
    await sorter?.close();
  }
}

/** Throws a UserError, or a CancelledError, and then leaves the output file as it was. */
export async function searchFile(search: FileSearch): Promise<FileSearchResult> {
  const { query, diagnostics } = parseQuery(search.text, search.parseOptions);
  if (!query) throw new UserError(diagnostics.map(({ message }) => message).join('\n'));
  if (search.signal?.aborted) throw new CancelledError();
  const source = await openSource(search.input);
  const limit = needsGamesInOrder(query) ? 1 : (search.threads ?? availableParallelism());
  const pool: SearchPool = new WorkerPool(() => startWorker('file-search', import.meta.url), { limit });
  const stop = (): Promise<void> => pool.close();
  search.signal?.addEventListener('abort', stop);
  try {
    const result: FileSearchResult = { matches: 0, games: 0, threads: 1, persistentLines: [] };
    const rules = { inputs: inputsOf(search), holds: 'games' } as const;
    await replaceFile(search.output, produceOutput({ search, query, source, pool, result }), rules);
    return { ...result, threads: Math.max(1, pool.started) };
  } finally {
    search.signal?.removeEventListener('abort', stop);
    await stop();
  }
}
