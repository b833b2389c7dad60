import type { Worker } from 'node:worker_threads';
import { CancelledError } from '../threads/cancel.ts';
import { WorkerClient } from '../threads/worker-client.ts';
import { startWorker } from '../threads/worker.ts';
import { UserError } from '../user-error.ts';
import type { StockfishMethods } from './stockfish.worker.ts';
import type { Verdict } from './uci.ts';

export interface StockfishOptions {
  signal?: AbortSignal;
  start?: () => Worker;
  /** How long one position may take, beyond the time for its nodes. */
  patienceSeconds?: number;
}

/** A hundredth of what an old computer does. */
const FEWEST_NODES_A_SECOND = 2000;

/** Stockfish on a thread of its own, which starts with the first call. It takes one call at a time. */
export class Stockfish {
  private readonly options: StockfishOptions;
  private client?: WorkerClient<StockfishMethods>;

  constructor(options: StockfishOptions = {}) {
    this.options = options;
  }

  /** Each position is the rest of a UCI `position` command, and must be fit and have a legal move. */
  async evaluate(positions: string[], nodes: number): Promise<Verdict[]> {
    const { signal, start, patienceSeconds = 30 } = this.options;
    if (signal?.aborted) throw new CancelledError();
    const client = (this.client ??= new WorkerClient(start?.() ?? startWorker('stockfish', import.meta.url)));
    const stop = (): void => void client.terminate();
    // Ticks are counted, not time, as the computer may sleep and this thread may be busy.
    let silentSeconds = 0;
    const isHung = (): boolean => silentSeconds > patienceSeconds + nodes / FEWEST_NODES_A_SECOND;
    const watch = setInterval(() => {
      silentSeconds++;
      if (isHung()) stop();
    }, 1000);
    signal?.addEventListener('abort', stop);
    try {
      return await client.call('evaluate', { positions, nodes }, { onEvent: () => (silentSeconds = 0) });
    } catch (error) {
      if (isHung()) throw new UserError('Stockfish has stopped answering.');
      if (error instanceof CancelledError) throw error;
      // A fault that it can name, such as a missing file, comes from the thread as a plain UserError.
      if (error instanceof UserError && error.name !== 'WorkerDiedError') throw error;
      throw new UserError('Stockfish has crashed.', { cause: error });
    } finally {
      clearInterval(watch);
      signal?.removeEventListener('abort', stop);
    }
  }

  async close(): Promise<void> {
    await this.client?.terminate();
  }
}
