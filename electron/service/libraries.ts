import { randomUUID } from 'node:crypto';
import { mkdir } from 'node:fs/promises';
import path from 'node:path';
import { removeAbandoned } from '../../engine/files/temporary.ts';
import { LibraryError } from '../../engine/library/errors.ts';
import { UserError } from '../../engine/user-error.ts';
import { LIBRARY_EXTENSION, type Failure, type Fraction, type Status } from './api.ts';
import { failureOf } from './failures.ts';
import { entryOf, LibraryFolder } from './library-folder.ts';
import { LibraryHost, type OpenMode } from './library/library-host.ts';
import type { Call } from './replies.ts';
import { EXAMPLE_QUERY, STARTER_GAMES, STARTER_NAME } from './starter.ts';
import type { Stored } from './stored.ts';

const MAX_RECENT = 12;

/** The current library has a host, or else the reason why it has none. */
type Current =
  | { path: string; host: LibraryHost; visit: string; problem?: never }
  | { path: string; host?: never; visit?: never; problem: Pick<Failure, 'message' | 'code'> };

type Expectation = Pick<Call, 'library' | 'visit'>;
type Watcher = Partial<Call<Fraction>>;

function requireSamePath({ path }: Current, { library }: Expectation): void {
  if (library !== undefined && library !== encodeURIComponent(path)) {
    throw new LibraryError('replaced', `Another window has switched to the library ${entryOf(path).name}.`);
  }
}

/** Which library is open, and the ways to change that. Changes happen one at a time, and calls wait for them. */
export class Libraries {
  readonly folder: LibraryFolder;
  private readonly recent: Stored<string[]>;
  private readonly closing = new AbortController();
  /** The calls that hear how far the migration of an older library has come. */
  private readonly watchers = new Set<Watcher>();
  private current: Promise<Current>;

  constructor(dataDirectory: string, recent: Stored<string[]>, requested?: string) {
    this.folder = new LibraryFolder(dataDirectory);
    this.recent = recent;
    this.current = requested ? this.tryOpen(path.resolve(requested), 'openOrCreate') : this.resume();
  }

  async host(expected: Expectation): Promise<LibraryHost> {
    const current = await this.revived();
    if (!current.host) throw Object.assign(new UserError(current.problem.message), { kind: current.problem.code });
    requireSamePath(current, expected);
    if (expected.visit !== undefined && expected.visit !== current.visit) {
      const { name } = entryOf(current.path);
      throw new LibraryError('replaced', `The library ${name} has been replaced or opened anew.`);
    }
    return current.host;
  }

  /** Also of a library that could not be opened. */
  async path(expected: Expectation): Promise<string> {
    const current = await this.current;
    requireSamePath(current, expected);
    return current.path;
  }

  async status(watcher: Watcher = {}): Promise<Status> {
    const { path, host, visit, problem } = await this.watching(watcher, this.revived());
    const known = new Set([...(await this.recent.read().catch(() => [])), ...(await this.folder.files())]);
    const rest = { libraries: [...known].map(entryOf), libraryFolder: this.folder.path, exampleQuery: EXAMPLE_QUERY };
    if (!host) return { library: null, problem: problem.message, problemCode: problem.code, ...rest };
    try {
      return { library: { ...(await host.call('info', undefined)), ...entryOf(path), visit }, ...rest };
    } catch (error) {
      if (host.replaced) return this.status(watcher);
      const { message, code } = failureOf(error);
      return { library: null, problem: message, problemCode: code, ...rest };
    }
  }

  /** If the file cannot be opened, the library that was open stays so. */
  async switchTo(file: string, mode: OpenMode, watcher: Watcher = {}): Promise<void> {
    const switched = this.change(async (before) => {
      const same = before.path === file && mode === 'open' ? before.host : undefined;
      if (same?.alive && !(await same.call('wasReplaced', undefined))) return before;
      const after = await this.open(file, mode, watcher.signal);
      await before.host?.close();
      return after;
    });
    await this.watching(watcher, switched);
  }

  /** For work that puts another file in the library's place. Whether or not that works, the library is opened again. */
  whileClosed<Result>(expected: Expectation, work: (file: string) => Promise<Result>): Promise<Result> {
    const before = this.current;
    const done = before.then(async (current) => {
      requireSamePath(current, expected);
      await current.host?.close();
      return work(current.path);
    });
    const reopen = (): Promise<Current> =>
      before.then((old) => (old.host?.alive ? old : this.tryOpen(old.path, 'open')));
    this.current = done.then(reopen, reopen);
    return done;
  }

  /** The open library stays on the list, as the next start goes by it. */
  async forget(file: string): Promise<void> {
    const current = await this.current;
    if (current.host && current.path === file) return;
    await this.recent.update((files) => files.filter((other) => other !== file));
  }

  async close(): Promise<void> {
    // An opening is cut short only if it is a migration, so that an edit sent just before closing is still saved.
    this.watchers.add({ onProgress: () => this.closing.abort() });
    await this.change(async ({ host, path }) => {
      await host?.close();
      return { path, problem: { message: 'Motif is closing.' } };
    });
  }

  private watching<Result>(watcher: Watcher, opening: Promise<Result>): Promise<Result> {
    this.watchers.add(watcher);
    return opening.finally(() => this.watchers.delete(watcher));
  }

  private change(next: (before: Current) => Promise<Current>): Promise<Current> {
    const before = this.current;
    const after = before.then(next);
    this.current = after.catch(() => before);
    return after;
  }

  /** Opens the library anew if a worker has died, or if a call has found its file replaced. */
  private revived(): Promise<Current> {
    return this.change(async (before) => {
      if (!before.host || (before.host.alive && !before.host.replaced)) return before;
      await before.host.close();
      const after = await this.tryOpen(before.path, 'open');
      return after.host && !before.host.replaced ? { ...after, visit: before.visit } : after;
    });
  }

  private async resume(): Promise<Current> {
    const [last] = await this.recent.read().catch(() => []);
    if (last) return this.tryOpen(last, 'open');
    await mkdir(this.folder.path, { recursive: true }).catch(() => {});
    return this.tryOpen(path.join(this.folder.path, STARTER_NAME + LIBRARY_EXTENSION), { fillFrom: STARTER_GAMES });
  }

  private async open(file: string, mode: OpenMode, stop?: AbortSignal): Promise<Current> {
    const host = await LibraryHost.open(file, mode, {
      signal: AbortSignal.any([this.closing.signal, ...(stop ? [stop] : [])]),
      onProgress: (progress) => this.watchers.forEach(({ onProgress }) => onProgress?.(progress)),
    });
    await removeAbandoned(path.dirname(file));
    // A data folder that cannot be written to is no reason to refuse the library.
    await this.recent.update((files) => [...new Set([file, ...files])].slice(0, MAX_RECENT)).catch(() => {});
    return { path: file, host, visit: randomUUID() };
  }

  private tryOpen(file: string, mode: OpenMode): Promise<Current> {
    return this.open(file, mode).catch((error) => ({ path: file, problem: failureOf(error) }));
  }
}
