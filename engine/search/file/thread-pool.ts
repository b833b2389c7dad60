import { CancelledError } from '../../threads/cancel.ts';
import { WorkerClient } from '../../threads/worker-client.ts';
import { startWorker } from '../../threads/worker.ts';
import type { FileSearchMethods } from './file-search.worker.ts';

export type SearchThread = WorkerClient<FileSearchMethods>;

/** Lends threads in the order asked, and starts one only when all the others are busy. */
export class ThreadPool {
  readonly limit: number;
  private readonly all: SearchThread[] = [];
  private readonly idle: SearchThread[] = [];
  private readonly waiting: PromiseWithResolvers<SearchThread>[] = [];
  private closed = false;

  constructor(limit: number) {
    this.limit = limit;
    this.idle.push(this.start());
  }

  get started(): number {
    return this.all.length;
  }

  async use<T>(work: (thread: SearchThread) => Promise<T>): Promise<T> {
    if (this.closed) throw new CancelledError();
    const thread = this.idle.pop() ?? (this.started < this.limit ? this.start() : await this.wait());
    try {
      return await work(thread);
    } finally {
      const next = this.waiting.shift();
      if (next) next.resolve(thread);
      else this.idle.push(thread);
    }
  }

  /** Stops every thread wherever it is, even inside a regular expression. */
  async close(): Promise<void> {
    this.closed = true;
    for (const { reject } of this.waiting.splice(0)) reject(new CancelledError());
    await Promise.all(this.all.map((thread) => thread.terminate()));
  }

  private start(): SearchThread {
    const thread: SearchThread = new WorkerClient(startWorker('file-search', import.meta.url));
    this.all.push(thread);
    return thread;
  }

  private wait(): Promise<SearchThread> {
    const waiter = Promise.withResolvers<SearchThread>();
    this.waiting.push(waiter);
    return waiter.promise;
  }
}
