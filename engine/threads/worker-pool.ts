import type { Worker } from 'node:worker_threads';
import { CancelledError } from './cancel.ts';
import type { Methods } from './serve-calls.ts';
import { WorkerClient } from './worker-client.ts';

interface Thread<M extends Methods> {
  client: WorkerClient<M>;
  jobs: number;
}

export interface PoolOptions {
  /** The most threads. */
  limit: number;
  /**
   * How many jobs a thread may hold. With one, a job has its thread to itself and can keep state there between calls.
   * With more, the thread has its next job at hand while the caller is busy.
   */
  jobsPerThread?: number;
}

/** Lends threads in the order asked, and starts one only when all the others are busy. */
export class WorkerPool<M extends Methods> {
  readonly limit: number;
  private readonly jobsPerThread: number;
  private readonly start: () => Worker;
  private readonly threads: Thread<M>[] = [];
  private readonly waiting: PromiseWithResolvers<Thread<M>>[] = [];
  private closed = false;

  constructor(start: () => Worker, { limit, jobsPerThread = 1 }: PoolOptions) {
    this.start = start;
    this.limit = limit;
    this.jobsPerThread = jobsPerThread;
  }

  get started(): number {
    return this.threads.length;
  }

  /** Starts a thread ahead of its first job. */
  warmUp(): void {
    if (this.started < this.limit) this.threads.push({ client: new WorkerClient<M>(this.start()), jobs: 0 });
  }

  async use<T>(work: (client: WorkerClient<M>) => Promise<T>): Promise<T> {
    if (this.closed) throw new CancelledError();
    const thread = this.take() ?? (await this.wait());
    try {
      return await work(thread.client);
    } finally {
      const next = this.waiting.shift();
      if (next) next.resolve(thread);
      else thread.jobs--;
    }
  }

  /** Stops every thread wherever it is, even inside a regular expression. */
  async close(): Promise<void> {
    this.closed = true;
    for (const { reject } of this.waiting.splice(0)) reject(new CancelledError());
    await Promise.all(this.threads.map(({ client }) => client.terminate()));
  }

  private take(): Thread<M> | undefined {
    if (this.threads.every(({ jobs }) => jobs > 0)) this.warmUp();
    const thread = this.threads.reduce((best, other) => (other.jobs < best.jobs ? other : best));
    if (thread.jobs >= this.jobsPerThread) return undefined;
    thread.jobs++;
    return thread;
  }

  private wait(): Promise<Thread<M>> {
    const waiter = Promise.withResolvers<Thread<M>>();
    this.waiting.push(waiter);
    return waiter.promise;
  }
}
