import type { PgnChunk, PgnWarning } from '../../pgn/types.ts';
import { CancelledError } from '../../threads/cancel.ts';
import type { WorkerClient } from '../../threads/worker-client.ts';
import type { WorkerPool } from '../../threads/worker-pool.ts';
import type { ChunkMatches, SearchSetup } from './chunk-search.ts';
import type { FileSearchMethods } from './file-search.worker.ts';

export type SearchPool = WorkerPool<FileSearchMethods>;

interface SearchedChunk extends ChunkMatches {
  /** The number of the last game read so far. */
  lastNumber: number;
  bytesRead: number;
}

export interface Listeners {
  onMessage?: (line: string) => void;
  onWarning?: (warning: PgnWarning) => void;
}

/** How many chunks a thread may get ahead of the slowest one. This bounds the memory. */
const CHUNKS_AHEAD = 3;

const NO_MATCHES: ChunkMatches = { games: [], pgn: new Uint8Array(0) };

/** One chunk on its way through a thread. What it has to say is held until the chunks before it are done. */
class ChunkJob {
  readonly lastNumber: Promise<number>;
  private readonly result: Promise<SearchedChunk>;
  private readonly held: ((listeners: Listeners) => void)[] = [];
  private listeners?: Listeners;
  private failed = false;

  constructor(pool: SearchPool, chunk: PgnChunk, previous: ChunkJob | undefined, plan: SearchPlan) {
    const counted = Promise.withResolvers<number>();
    this.lastNumber = counted.promise;
    const work = async (thread: WorkerClient<FileSearchMethods>): Promise<SearchedChunk> => {
      // A query that writes files must not go on after its error.
      if (previous?.failed) throw new CancelledError();
      const { count, warnings } = await thread.call('read', chunk, { transfer: [chunk.bytes.buffer] });
      const firstNumber = ((await previous?.lastNumber) ?? 0) + 1;
      const lastNumber = firstNumber + count - 1;
      counted.resolve(lastNumber);
      const { setup, first, last } = plan;
      const read = { lastNumber, bytesRead: chunk.bytesRead };
      if (!setup || firstNumber > last || (count > 0 && lastNumber < first)) return { ...NO_MATCHES, ...read };
      this.say(({ onWarning }) => warnings.forEach((warning) => onWarning?.(warning)));
      const onEvent = (lines: string[]): void =>
        this.say(({ onMessage }) => lines.forEach((line) => onMessage?.(line)));
      return { ...(await thread.call('search', { setup, firstNumber }, { onEvent })), ...read };
    };
    this.result = pool.use((thread) =>
      work(thread).catch((error: unknown) => {
        this.failed = true;
        throw error;
      }),
    );
    // A failure is reported when this job's turn comes, which it may never do.
    this.result.catch(counted.reject);
    this.lastNumber.catch(() => undefined);
  }

  takeTurn(listeners: Listeners): Promise<SearchedChunk> {
    this.listeners = listeners;
    for (const report of this.held.splice(0)) report(listeners);
    return this.result;
  }

  private say(report: (listeners: Listeners) => void): void {
    if (this.listeners) report(this.listeners);
    else this.held.push(report);
  }
}

interface SearchPlan {
  /** Without it the games are only counted. */
  setup?: SearchSetup;
  /** The numbers of the games that the query looks at. Reading stops after the last. */
  first: number;
  last: number;
}

/** Searches chunks on all the pool's threads, and gives their results, messages and errors in the file's order. */
export async function* searchChunks(
  pool: SearchPool,
  chunks: AsyncIterable<PgnChunk>,
  plan: SearchPlan,
  listeners: Listeners = {},
): AsyncGenerator<SearchedChunk> {
  const jobs: ChunkJob[] = [];
  async function* dueJobs(): AsyncGenerator<ChunkJob> {
    for await (const chunk of chunks) {
      jobs.push(new ChunkJob(pool, chunk, jobs.at(-1), plan));
      if (jobs.length > pool.limit * CHUNKS_AHEAD) yield* jobs.splice(0, 1);
    }
    yield* jobs;
  }
  for await (const job of dueJobs()) {
    const searched = await job.takeTurn(listeners);
    yield searched;
    if (searched.lastNumber >= plan.last) return;
  }
}
