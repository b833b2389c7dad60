import { parentPort, type Transferable } from 'node:worker_threads';
import { CancelFlag, CancelledError } from './cancel.ts';
import { packError, type FromWorker, type ToWorker } from './messages.ts';

export interface CallContext<Event = never> {
  /** For work that does not yield. */
  flag: CancelFlag;
  /** For work that does. */
  signal: AbortSignal;
  /** Reaches the caller's `onEvent`. */
  emit: (event: Event, transfer?: Transferable[]) => void;
  /** Buffers pushed here are moved with the result rather than copied. */
  transfer: Transferable[];
}

/** The methods of a worker. Each takes one input and, if it likes, a CallContext. */
export type Methods = Record<string, (input: never, context: never) => unknown>;

/** Answers a WorkerClient's calls. Export `typeof methods` from the worker's file for the client's type. */
export function serveCalls(methods: Methods): void {
  const port = parentPort;
  if (!port) throw new Error('serveCalls needs a worker thread');
  const running = new Map<number, AbortController>();
  const post = (message: FromWorker, transfer?: Transferable[]): void => port.postMessage(message, transfer);

  port.on('message', async (message: ToWorker) => {
    const { id } = message;
    if (message.type === 'cancel') return running.get(id)?.abort(new CancelledError());
    const controller = new AbortController();
    const context: CallContext<unknown> = {
      flag: new CancelFlag(message.flag),
      signal: controller.signal,
      emit: (event, transfer) => post({ type: 'event', id, event }, transfer),
      transfer: [],
    };
    running.set(id, controller);
    try {
      context.flag.throwIfCancelled();
      const value = await methods[message.method](message.input as never, context as never);
      post({ type: 'result', id, value }, context.transfer);
    } catch (error) {
      post({ type: 'error', id, error: packError(error) });
    } finally {
      running.delete(id);
    }
  });
}
