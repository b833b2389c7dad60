import { setTimeout } from 'node:timers/promises';
import type { CallContext } from '../../../engine/threads/serve-calls.ts';
import { WorkerClient, type CallOptions } from '../../../engine/threads/worker-client.ts';
import { startWorker } from '../../../engine/threads/worker.ts';
import type { Fraction } from '../api.ts';
import type { Call } from '../replies.ts';
import type { HostMethods } from './library-host.worker.ts';

/** `fillFrom` creates the library if need be, and imports that file if it is empty. */
export type OpenMode = 'open' | 'create' | 'openOrCreate' | { fillFrom: string };

type Name = keyof HostMethods;
type Thread = WorkerClient<HostMethods>;
type Input<N extends Name> = Parameters<HostMethods[N]>[0];
type Output<N extends Name> = Awaited<ReturnType<HostMethods[N]>>;
type Progress<Method> = Method extends (input: never, context: CallContext<infer Event>) => unknown ? Event : never;
type Listener<N extends Name> = Partial<Call<Progress<HostMethods[N]>>>;

/** How long cancelled work may take to end by itself. Stopping the thread after that is as safe as any crash. */
const GRACE_MILLISECONDS = 3000;

/** What showing a game takes. These have a thread of their own, so that no list, chart or import holds them up. */
const GAME_METHODS: Name[] = ['openForGames', 'game.get', 'matches', 'explain', 'pgn'];

function gameIdOf(input: unknown): number | undefined {
  const { id, game } = input as { id?: number; game?: { id?: number } };
  return id ?? game?.id;
}

/** The main thread's end of the workers that hold one library. */
export class LibraryHost {
  /** The file has become another, and the workers refuse every call. */
  replaced = false;
  /** The library's thread, then the games'. */
  private readonly threads: Thread[];
  private readonly closing = new AbortController();
  private readonly calls = new Set<Promise<unknown>>();
  /** The last save under way for each game. */
  private readonly saves = new Map<number | undefined, Promise<unknown>>();

  private constructor(threads: number) {
    this.threads = Array.from(
      { length: threads },
      () => new WorkerClient(startWorker('library-host', import.meta.url)),
    );
  }

  /** There is progress only if the library has to be brought up to date. */
  static async open(path: string, mode: OpenMode, call: Partial<Call<Fraction>>): Promise<LibraryHost> {
    const host = new LibraryHost(2);
    try {
      await host.call('open', { path, mode }, call);
      await host.call('openForGames', path);
      // Both threads have the same file only if the first one's is still there.
      await host.call('info', undefined);
      return host;
    } catch (error) {
      await host.close();
      throw error;
    }
  }

  /** For work on a file that is not open. */
  static once<N extends 'restore' | 'compact' | 'salvage'>(
    method: N,
    input: Input<N>,
    call: Listener<N>,
  ): Promise<Output<N>> {
    const host = new LibraryHost(1);
    return host.call(method, input, call).finally(() => host.close());
  }

  get alive(): boolean {
    return this.threads.every((thread) => thread.alive);
  }

  /** A call with a signal is also cancelled by `close`; one without runs to its end. */
  call<N extends Name>(method: N, input: Input<N>, { signal, onProgress }: Listener<N> = {}): Promise<Output<N>> {
    const options: CallOptions<Progress<HostMethods[N]>> = {
      signal: signal && AbortSignal.any([signal, this.closing.signal]),
      onEvent: onProgress,
    };
    const [library, games] = this.threads;
    const call = GAME_METHODS.includes(method)
      ? Promise.resolve(this.saves.get(gameIdOf(input) ?? 0)).then(() => games.call(method, input, options))
      : library.call(method, input, options).finally(() => this.catchUp());
    if (method === 'saveGame') this.noteSave(gameIdOf(input), call);
    this.calls.add(call);
    call.catch((error: { kind?: string }) => (this.replaced ||= error.kind === 'replaced'));
    return call.finally(() => this.calls.delete(call));
  }

  async close(): Promise<void> {
    this.closing.abort();
    const closed = Promise.allSettled(this.calls).then(() =>
      Promise.allSettled(this.threads.map((thread) => thread.call('close', undefined))),
    );
    await Promise.race([closed, setTimeout(GRACE_MILLISECONDS, null, { ref: false })]);
    await Promise.all(this.threads.map((thread) => thread.terminate()));
  }

  /** A thread takes a file for replaced when it lacks a state that the thread has seen, so both must see the same. */
  private async catchUp(): Promise<void> {
    if (!this.closing.signal.aborted) await this.threads[1]?.call('refresh', undefined).catch(() => {});
  }

  /** A game is read only after the saves of it that were sent before. */
  private noteSave(id: number | undefined, save: Promise<unknown>): void {
    const settled: Promise<unknown> = save
      .catch(() => {})
      .then(() => this.saves.get(id) === settled && this.saves.delete(id));
    this.saves.set(id, settled);
  }
}
