import { availableParallelism } from 'node:os';
import { parseFen } from '../chess/fen.ts';
import { needsGamesInOrder } from '../cql/evaluate/effects.ts';
import { PersistentTotals } from '../cql/evaluate/persistent.ts';
import type { Explanation } from '../cql/evaluate/types.ts';
import { explorationOf } from '../library/explorer/move-counter.ts';
import { LibraryReader, type BlockInfo } from '../library/reader.ts';
import type { Exploration } from '../library/types.ts';
import { writeGame } from '../pgn/write.ts';
import { CancelledError } from '../threads/cancel.ts';
import { unpackError } from '../threads/messages.ts';
import { RestartingWorker } from '../threads/restarting-worker.ts';
import { startWorker } from '../threads/worker.ts';
import { createSharedBlocks, DEFAULT_CACHE_BYTES, reclaimWaste, type SharedBlocks } from './block-cache.ts';
import type { BlockMatches } from './block-search.ts';
import { summariesFor, type SharedSummaries } from './explorer/shared-summaries.ts';
import type { PostedGame } from './game-inspector.ts';
import { narrowed, wholeLibrary, type LibraryScope } from './library-scope.ts';
import type { BlockJob, LibrarySearchMethods, ThreadSetup } from './library-search.worker.ts';
import { joinMatches, orderMatches } from './matches.ts';
import { requireQuery } from './query-error.ts';
import type { Annotations, GameRef, Inspection, QuerySource, SearchOptions, SearchResult } from './types.ts';

type Thread = RestartingWorker<LibrarySearchMethods>;

export interface SearcherOptions {
  /** By default, one for each core. */
  threads?: number;
  /** How much of the library to keep in memory. */
  cacheBytes?: number;
}

/** Each thread has a WebAssembly memory, of which an Electron process can have only about 120. */
const MOST_THREADS = 32;
const GAMES_PER_PIECE = 2048;

/** Compiled and run once on a thread's start, so that the first real query finds the compiler itself compiled. */
const WARM_UP =
  'cql(gamenumber 1 8192) flipcolor shift {Pd4 pe5 N attacks [qr] == 2} or flip {Kg1 line --> move from [BN] attackedby a --> {up 1 P & passedpawns > 1}+ --> find pin} or --(not check)';

const posted = (game: GameRef): PostedGame => (typeof game === 'number' ? game : writeGame(game));
const jobFor = (blocks: BlockInfo[]): BlockJob => ({ blocks, next: new Int32Array(new SharedArrayBuffer(4)) });

/** Searches one library on worker threads. It follows the library's changes by itself, and never writes to it. */
export class Searcher {
  private readonly reader: LibraryReader;
  private readonly shared: SharedBlocks;
  private readonly scanners: Thread[];
  /** Apart, so that showing a game never waits for a search. */
  private readonly inspector: Thread;
  private snapshot?: { revision: number; scope: LibraryScope };
  private summaries?: SharedSummaries;
  private turn: Promise<unknown> = Promise.resolve();
  private warm = false;

  private constructor(
    path: string,
    { threads = availableParallelism(), cacheBytes = DEFAULT_CACHE_BYTES }: SearcherOptions,
  ) {
    this.reader = LibraryReader.open(path);
    this.shared = createSharedBlocks(Math.min(cacheBytes, DEFAULT_CACHE_BYTES));
    const count = Math.min(threads, MOST_THREADS);
    const start = (thread: number): Thread =>
      new RestartingWorker(() =>
        startWorker('library-search', import.meta.url, {
          path,
          shared: this.shared,
          thread,
          threads: count,
        } satisfies ThreadSetup),
      );
    this.scanners = Array.from({ length: count }, (_, thread) => start(thread));
    this.inspector = start(count);
  }

  static open(path: string, options: SearcherOptions = {}): Searcher {
    return new Searcher(path, options);
  }

  /** Starts the threads and loads the games. A search does without it, only more slowly the first time. */
  async prepare(signal?: AbortSignal): Promise<void> {
    await this.exclusively(signal, async () => {
      const job = jobFor(this.currentScope().blocks);
      await Promise.all(
        this.scanners.map((thread) => thread.use((client) => client.call('load', job, { signal }), signal)),
      );
    });
    // The warm-up takes longer than any search of one block.
    if (this.warm || this.currentScope().blocks.length < 2) return;
    this.warm = true;
    await this.search({ text: WARM_UP }, { signal });
  }

  /** Throws a QueryError, a QueryRunError or a CancelledError. Searches take turns. */
  async search(source: QuerySource, { within, signal, onProgress }: SearchOptions = {}): Promise<SearchResult> {
    const { query, diagnostics } = requireQuery(source.text);
    const sortLabels = query.sortKeys.map(({ label }) => label);
    return this.exclusively(signal, async () => {
      const { blocks, games, ...scope } = narrowed(this.currentScope(), within, query.header.gameNumber);
      const job = { ...jobFor(blocks), source, scope, printed: new Int32Array(new SharedArrayBuffer(8)) };
      const found: BlockMatches[] = [];
      const onEvent = (more: BlockMatches[]): void => {
        found.push(...more);
        if (!signal?.aborted)
          onProgress?.({
            fraction: found.length / blocks.length,
            sortLabels,
            matches: joinMatches(more, sortLabels.length),
          });
      };
      const threads = this.scanners.slice(0, needsGamesInOrder(query) ? 1 : Math.max(1, blocks.length));
      const outcomes = await Promise.all(
        threads.map((thread) => thread.use((client) => client.call('search', job, { signal, onEvent }), signal)),
      );

      const [failure] = outcomes
        .flatMap((outcome) => outcome.failure ?? [])
        .sort((first, second) => first.block - second.block);
      if (failure) throw unpackError(failure.error);
      const parts = found
        .concat(outcomes.flatMap(({ matches }) => matches))
        .sort((first, second) => first.block - second.block);
      const totals = outcomes.reduce((sofar, { persistent }) => sofar.add(persistent), new PersistentTotals(query));
      const messages = parts.flatMap((part) => part.messages).concat(totals.lines());
      return {
        ...orderMatches(parts, query.sortKeys),
        sortLabels,
        searched: games,
        diagnostics,
        messages,
      };
    });
  }

  /** What was played from a position, in the main lines of the games. It takes turns with searches. */
  async explore(fen: string, { within, signal }: Omit<SearchOptions, 'onProgress'> = {}): Promise<Exploration> {
    const position = parseFen(fen);
    return this.exclusively(signal, async () => {
      const whole = this.currentScope();
      const { blocks, wanted } = narrowed(whole, within, undefined);
      this.summaries = summariesFor(whole.blocks.length, this.summaries);
      const job = { ...jobFor(blocks), fen, wanted, summaries: this.summaries };
      const threads = this.scanners.slice(0, blocks.length);
      const counts = await Promise.all(
        threads.map((thread) => thread.use((client) => client.call('explore', job, { signal }), signal)),
      );
      return explorationOf(position, counts.flat());
    });
  }

  inspect(source: QuerySource, games: GameRef[], signal?: AbortSignal): Promise<Inspection[]> {
    return this.inspector.use(
      (client) => client.call('inspect', { source, games: games.map(posted) }, { signal }),
      signal,
    );
  }

  annotate(source: QuerySource, game: GameRef, signal?: AbortSignal): Promise<Annotations> {
    return this.inspector.use((client) => client.call('annotate', { source, game: posted(game) }, { signal }), signal);
  }

  /** `path` leads to the position by child indices. */
  explain(source: QuerySource, game: GameRef, path: number[], signal?: AbortSignal): Promise<Explanation> {
    return this.inspector.use(
      (client) => client.call('explain', { source, game: posted(game), path }, { signal }),
      signal,
    );
  }

  /** The games with the query's comments, in the order given, in pieces. */
  async *annotatedPgn(source: QuerySource, ids: Uint32Array, signal?: AbortSignal): AsyncGenerator<string> {
    const size = needsGamesInOrder(requireQuery(source.text).query) ? ids.length : GAMES_PER_PIECE;
    for (let start = 0; start < ids.length; start += size * this.scanners.length) {
      const pieces = this.scanners.map((thread, index) => {
        const some = ids.slice(start + index * size, start + (index + 1) * size);
        return some.length === 0
          ? []
          : thread.use((client) => client.call('annotatedPgn', { source, ids: some }, { signal }), signal);
      });
      const games = (await Promise.all(pieces)).flat();
      while (games.length > 0) yield games.splice(0, GAMES_PER_PIECE).join('');
    }
  }

  async close(): Promise<void> {
    await Promise.all([...this.scanners, this.inspector].map((thread) => thread.close()));
    this.reader.close();
  }

  private currentScope(): LibraryScope {
    const revision = this.reader.refresh();
    if (this.snapshot?.revision !== revision) this.snapshot = { revision, scope: wholeLibrary(this.reader) };
    return this.snapshot.scope;
  }

  /** Waits until every thread has left the job before, even a cancelled one, since jobs share the blocks. */
  private exclusively<T>(signal: AbortSignal | undefined, job: () => Promise<T>): Promise<T> {
    const running = this.turn.then(() => {
      if (signal?.aborted) throw new CancelledError();
      reclaimWaste(this.shared);
      return job();
    });
    this.turn = running.catch(() => undefined).then(() => Promise.all(this.scanners.map((thread) => thread.idle())));
    return running;
  }
}
