import type { Worker } from 'node:worker_threads';
import { CancelledError } from './cancel.ts';
import type { Methods } from './serve-calls.ts';
import { WorkerClient } from './worker-client.ts';

/** How long a cancelled call may take to notice, before its thread is taken to be stuck. */
const GRACE_MILLISECONDS = 250;

/**
 * A worker that takes one call at a time and is replaced when it dies, or when it ignores a cancel, as it does inside a
 * regular expression. So no call can harm the next. It starts with its first call.
 */
export class RestartingWorker<M extends Methods> {
  private readonly start: () => Worker;
  private client?: WorkerClient<M>;
  private queue: Promise<unknown> = Promise.resolve();
  private closed = false;

  constructor(start: () => Worker) {
    this.start = start;
  }

  /** `work` makes its calls with the same signal. A cancel rejects at once, whatever the thread is doing. */
  use<T>(work: (client: WorkerClient<M>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    const turn = this.queue.then(() => this.run(work, signal));
    this.queue = turn.catch(() => undefined);
    return new Promise((resolve, reject) => {
      const cancel = (): void => reject(new CancelledError());
      signal?.addEventListener('abort', cancel);
      turn.then(resolve, reject).finally(() => signal?.removeEventListener('abort', cancel));
    });
  }

  /** Resolves once every call so far has really ended. */
  async idle(): Promise<void> {
    await this.queue;
  }

  async close(): Promise<void> {
    this.closed = true;
    await this.client?.terminate();
  }

  private async run<T>(work: (client: WorkerClient<M>) => Promise<T>, signal?: AbortSignal): Promise<T> {
    if (this.closed || signal?.aborted) throw new CancelledError();
    if (!this.client?.alive) this.client = new WorkerClient<M>(this.start());
    const { client } = this;
    let timer: NodeJS.Timeout | undefined;
    let stopped: Promise<void> | undefined;
    const watch = (): void => {
      timer = setTimeout(() => (stopped = client.terminate()), GRACE_MILLISECONDS);
    };
    signal?.addEventListener('abort', watch);
    try {
      return await work(client);
    } finally {
      signal?.removeEventListener('abort', watch);
      clearTimeout(timer);
      await stopped;
    }
  }
}
