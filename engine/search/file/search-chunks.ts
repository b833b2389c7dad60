import type { GameChunk } from '../../formats/types.ts';
import type { InputWarning } from '../../packed/game-batch.ts';
import { CancelledError } from '../../threads/cancel.ts';
import type { WorkerClient } from '../../threads/worker-client.ts';
import type { WorkerPool } from '../../threads/worker-pool.ts';
import type { ChunkMatches, SearchSetup } from './chunk-search.ts';
import type { FileSearchMethods } from './file-search.worker.ts';
import { newUnprinted, notePrinted } from './message-flow.ts';

export type SearchPool = WorkerPool<FileSearchMethods>;

export interface SearchedChunk extends ChunkMatches {
  /** The number of the last game read so far. */
  lastNumber: number;
  bytesRead: number;
}

export interface Listeners {
  /** It may give a promise, which settles once this line and those before it are printed. */
  onMessage?: (line: string) => unknown;
  onWarning?: (warning: InputWarning) => void;
}

/** How many chunks a thread may get ahead of the slowest one. This bounds the memory. */
const CHUNKS_AHEAD = 3;

export const NO_MATCHES: ChunkMatches = { games: [], pgn: new Uint8Array(0) };

/** One chunk on its way through a thread. What it has to say is held until the chunks before it are done. */
class ChunkJob {
  readonly lastNumber: Promise<number>;
  private readonly result: Promise<SearchedChunk>;
  private readonly held: ((listeners: Listeners) => void)[] = [];
  private listeners?: Listeners;
  private failed = false;
  private printed?: Promise<void>;

  constructor(pool: SearchPool, chunk: GameChunk, previous: ChunkJob | undefined, plan: SearchPlan) {
    const counted = Promise.withResolvers<number>();
    this.lastNumber = counted.promise;
    const work = async (thread: WorkerClient<FileSearchMethods>): Promise<SearchedChunk> => {
      // A query that writes files must not go on after its error.
      if (previous?.failed) throw new CancelledError();
      const { count, warnings } = await thread.call('read', chunk, { transfer: [chunk.bytes.buffer] });
      const firstNumber = ((await previous?.lastNumber) ?? plan.done?.lastNumber ?? 0) + 1;
      const lastNumber = firstNumber + count - 1;
      counted.resolve(lastNumber);
      const { setup } = plan;
      const read = { lastNumber, bytesRead: chunk.bytesRead };
      if (!setup || !isSearched(plan, firstNumber, lastNumber)) return { ...NO_MATCHES, ...read };
      this.say(({ onWarning }) => warnings.forEach((warning) => onWarning?.(warning)));
      const unprinted = newUnprinted();
      const onEvent = (lines: string[]): void =>
        this.say(({ onMessage }) => {
          let last: unknown;
          for (const line of lines) last = onMessage?.(line);
          this.printed = Promise.allSettled([last]).then(() => notePrinted(unprinted, lines));
        });
      return { ...(await thread.call('search', { setup, firstNumber, unprinted }, { onEvent })), ...read };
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

  async takeTurn(listeners: Listeners): Promise<SearchedChunk> {
    this.listeners = listeners;
    for (const report of this.held.splice(0)) report(listeners);
    const searched = await this.result;
    await this.printed;
    return searched;
  }

  private say(report: (listeners: Listeners) => void): void {
    if (this.listeners) report(this.listeners);
    else this.held.push(report);
  }
}

export interface SearchPlan {
  /** Without it the games are only counted. */
  setup?: SearchSetup;
  /** The numbers of the games that the query looks at. Reading stops after the last. */
  first: number;
  last: number;
  /** The first chunks, if they were searched already. */
  done?: { chunks: number; lastNumber: number };
}

/** A chunk without games still has its warnings. */
export const isSearched = ({ first, last }: SearchPlan, firstNumber: number, lastNumber: number): boolean =>
  firstNumber <= last && (lastNumber < firstNumber || lastNumber >= first);

/** Searches chunks on all the pool's threads, and gives their results, messages and errors in the file's order. */
export async function* searchChunks(
  pool: SearchPool,
  chunks: AsyncIterable<GameChunk>,
  plan: SearchPlan,
  listeners: Listeners = {},
): AsyncGenerator<SearchedChunk> {
  const jobs: ChunkJob[] = [];
  async function* dueJobs(): AsyncGenerator<ChunkJob> {
    let toSkip = plan.done?.chunks ?? 0;
    for await (const chunk of chunks) {
      if (toSkip-- > 0) continue;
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
