// The run behind `motif cql`: PGN in, annotated PGN out, with no library.
import fs from 'node:fs/promises';
import { availableParallelism } from 'node:os';
import { needsGamesInOrder } from '../../cql/evaluate/effects.ts';
import { compareMatches } from '../../cql/evaluate/order.ts';
import type { RunOptions } from '../../cql/evaluate/types.ts';
import { someNode } from '../../cql/syntax/children.ts';
import type { ParseOptions } from '../../cql/syntax/options.ts';
import { parseQuery } from '../../cql/syntax/parse.ts';
import type { Query } from '../../cql/syntax/tree.ts';
import { readChunks } from '../../pgn/chunks.ts';
import { replaceFile } from '../../files/replace-file.ts';
import { CancelledError } from '../../threads/cancel.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { startWorker } from '../../threads/worker.ts';
import { UserError } from '../../user-error.ts';
import type { SearchSetup } from './chunk-search.ts';
import { MatchSorter } from './match-sorter.ts';
import { searchChunks, type SearchPool, type Listeners } from './search-chunks.ts';

export interface FileSearch extends Listeners {
  /** The query. */
  text: string;
  parseOptions?: ParseOptions;
  runOptions?: RunOptions;
  input: string;
  /** Replaced only when the whole run has succeeded, so it may be the input. */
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

const SMALLEST_CHUNK = 1 << 18;
const LARGEST_CHUNK = 1 << 21;

/** Small enough that even a short file keeps every thread busy to the end. */
const chunkSizeFor = (fileSize: number, threads: number): number =>
  Math.min(LARGEST_CHUNK, Math.max(SMALLEST_CHUNK, Math.ceil(fileSize / threads / 16)));

async function countGames(pool: SearchPool, input: string, last: number): Promise<number> {
  let count = 0;
  for await (const { lastNumber } of searchChunks(pool, readChunks(input), { first: 1, last })) count = lastNumber;
  return count;
}

/** Yields the output, and keeps `result` up to date. */
async function* produce(
  search: FileSearch,
  query: Query,
  pool: SearchPool,
  result: FileSearchResult,
): AsyncGenerator<Uint8Array> {
  const { text, parseOptions, runOptions, input, signal } = search;
  const { min: first, max: last } = query.header.gameNumber ?? { min: 1, max: Infinity };
  const setup: SearchSetup = { text, parseOptions, runOptions, directory: process.cwd() };
  if (someNode(query.body, (node) => node.kind === 'lastGameNumber'))
    setup.gameCount = await countGames(pool, input, last);

  // A file that cannot be read is reported by the reader.
  const { size } = await fs.stat(input).catch(() => ({ size: 0 }));
  const chunks = readChunks(input, { chunkSize: chunkSizeFor(size, pool.limit) });
  const sorter = query.sortKeys.length > 0 ? new MatchSorter(compareMatches(query)) : undefined;
  try {
    for await (const searched of searchChunks(pool, chunks, { setup, first, last }, search)) {
      for (const { gameNumber } of searched.games) search.onMatch?.(gameNumber);
      result.matches += searched.games.length;
      result.games = Math.max(0, Math.min(searched.lastNumber, last) - first + 1);
      const { games, matches } = result;
      search.onProgress?.({ fraction: size > 0 ? Math.min(1, searched.bytesRead / size) : 0, games, matches });
      if (sorter) await sorter.add(searched);
      else yield searched.pgn;
    }
    if (needsGamesInOrder(query))
      result.persistentLines = await pool.use((thread) => thread.call('persistentLines', setup));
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
  const limit = needsGamesInOrder(query) ? 1 : (search.threads ?? availableParallelism());
  const pool: SearchPool = new WorkerPool(() => startWorker('file-search', import.meta.url), { limit });
  pool.warmUp();
  const stop = (): Promise<void> => pool.close();
  search.signal?.addEventListener('abort', stop);
  try {
    const result: FileSearchResult = { matches: 0, games: 0, threads: 1, persistentLines: [] };
    await replaceFile(search.output, produce(search, query, pool, result));
    return { ...result, threads: pool.started };
  } finally {
    search.signal?.removeEventListener('abort', stop);
    await stop();
  }
}
