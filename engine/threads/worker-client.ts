import type { Transferable, Worker } from 'node:worker_threads';
import { UserError } from '../user-error.ts';
import { CancelFlag, CancelledError } from './cancel.ts';
import { unpackError, type FromWorker, type ToWorker } from './messages.ts';
import type { CallContext, Methods } from './serve-calls.ts';

class WorkerDiedError extends UserError {
  override name = 'WorkerDiedError';
}

export interface CallOptions<Event> {
  /** Raises the call's flag and aborts its signal. The call still ends only when the worker's method does. */
  signal?: AbortSignal;
  onEvent?: (event: Event) => void;
  transfer?: Transferable[];
}

type EventOf<Method> = Method extends (input: never, context: CallContext<infer Event>) => unknown ? Event : never;

interface PendingCall {
  resolve: (value: never) => void;
  reject: (error: Error) => void;
  onEvent?: (event: never) => void;
}

/** Typed calls to a worker that runs `serveCalls`. If the worker dies, every call fails with a WorkerDiedError. */
export class WorkerClient<M extends Methods> {
  private readonly worker: Worker;
  private readonly pending = new Map<number, PendingCall>();
  private nextId = 0;
  private failure?: Error;

  constructor(worker: Worker) {
    this.worker = worker;
    const died = (cause: string): void =>
      this.fail(
        new WorkerDiedError(
          `A background thread stopped unexpectedly (${cause}). Nothing that was saved is lost; try again.`,
        ),
      );
    worker.on('message', (message: FromWorker) => this.receive(message));
    worker.on('error', (error: Error) => died(error.message));
    worker.on('exit', (code) => died(`exit code ${code}`));
  }

  get alive(): boolean {
    return this.failure === undefined;
  }

  async call<Name extends keyof M & string>(
    method: Name,
    input: Parameters<M[Name]>[0],
    { signal, onEvent, transfer }: CallOptions<EventOf<M[Name]>> = {},
  ): Promise<Awaited<ReturnType<M[Name]>>> {
    if (this.failure) throw this.failure;
    if (signal?.aborted) throw new CancelledError();
    const id = this.nextId++;
    const flag = new CancelFlag();
    const cancel = (): void => {
      flag.cancel();
      this.worker.postMessage({ type: 'cancel', id } satisfies ToWorker);
    };
    signal?.addEventListener('abort', cancel);
    try {
      return await new Promise((resolve, reject) => {
        this.pending.set(id, { resolve, reject, onEvent });
        this.worker.postMessage({ type: 'call', id, method, input, flag: flag.buffer } satisfies ToWorker, transfer);
      });
    } finally {
      this.pending.delete(id);
      signal?.removeEventListener('abort', cancel);
    }
  }

  /** Stops the thread wherever it is. Calls under way fail as cancelled. */
  async terminate(): Promise<void> {
    this.fail(new CancelledError());
    await this.worker.terminate();
  }

  private receive(message: FromWorker): void {
    const call = this.pending.get(message.id);
    if (message.type === 'event') call?.onEvent?.(message.event as never);
    else if (message.type === 'result') call?.resolve(message.value as never);
    else call?.reject(unpackError(message.error));
  }

  private fail(error: Error): void {
    this.failure ??= error;
    for (const call of this.pending.values()) call.reject(this.failure);
  }
}
