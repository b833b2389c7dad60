import { setTimeout } from 'node:timers/promises';
import { WorkerClient, type CallOptions } from '../../../engine/threads/worker-client.ts';
import { startWorker } from '../../../engine/threads/worker.ts';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import type { Fraction } from '../api.ts';
import type { Call } from '../replies.ts';
import type { HostMethods } from './library-host.worker.ts';

/** `fillFrom` creates the library if need be, and imports that file if it is empty. */
export type OpenMode = 'open' | 'create' | 'openOrCreate' | { fillFrom: string };

type Name = keyof HostMethods;
type Progress<Method> = Method extends (input: never, context: CallContext<infer Event>) => unknown ? Event : never;

/** How long cancelled work may take to end by itself. Stopping the thread after that is as safe as any crash. */
const GRACE_MILLISECONDS = 3000;

/** The main thread's end of the worker that holds one library. */
export class LibraryHost {
  private readonly worker = new WorkerClient<HostMethods>(startWorker('library-host', import.meta.url));
  private readonly closing = new AbortController();
  private readonly calls = new Set<Promise<unknown>>();

  static async open(path: string, mode: OpenMode): Promise<LibraryHost> {
    const host = new LibraryHost();
    try {
      await host.call('open', { path, mode });
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  /** The library must be closed. Returns where the replaced file is kept. */
  static restore(backup: string, path: string, call: Call<Fraction>): Promise<string | null> {
    const host = new LibraryHost();
    return host.call('restore', { backup, path }, call).finally(() => host.close());
  }

  get alive(): boolean {
    return this.worker.alive;
  }

  /** A call with a signal is also cancelled by `close`; one without runs to its end. */
  call<N extends Name>(
    method: N,
    input: Parameters<HostMethods[N]>[0],
    { signal, onProgress }: Partial<Call<Progress<HostMethods[N]>>> = {},
  ): Promise<Awaited<ReturnType<HostMethods[N]>>> {
    const options: CallOptions<Progress<HostMethods[N]>> = {
      signal: signal && AbortSignal.any([signal, this.closing.signal]),
      onEvent: onProgress,
    };
    const call = this.worker.call(method, input, options);
    this.calls.add(call);
    return call.finally(() => this.calls.delete(call));
  }

  async close(): Promise<void> {
    this.closing.abort();
    const closed = Promise.allSettled(this.calls).then(() => this.worker.call('close', undefined));
    await Promise.race([closed.catch(() => {}), setTimeout(GRACE_MILLISECONDS, null, { ref: false })]);
    await this.worker.terminate();
  }
}
