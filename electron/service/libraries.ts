import { constants, existsSync } from 'node:fs';
import { copyFile, mkdir, readdir, rm } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../engine/user-error.ts';
import { LIBRARY_EXTENSION, type Fraction, type LibraryEntry, type Status } from './api.ts';
import { failureOf } from './failures.ts';
import { safeFileName, withExtension } from './file-names.ts';
import { LibraryHost, type OpenMode } from './library/library-host.ts';
import type { Call } from './replies.ts';
import { EXAMPLE_QUERY, STARTER_GAMES, STARTER_NAME } from './starter.ts';
import type { Stored } from './stored.ts';

const MAX_RECENT = 12;

/** The current library has a host, or else the reason why it has none. */
type Current = { path: string; host: LibraryHost; problem?: never } | { path: string; host?: never; problem: string };

const entryOf = (file: string): LibraryEntry => ({ path: file, name: path.parse(file).name });

function requireExpected(file: string, expected: Call['library']): void {
  if (expected !== undefined && expected !== encodeURIComponent(file)) {
    throw new UserError(`Another window has switched to the library ${entryOf(file).name}. Reload this one.`);
  }
}

/** Which library is open, and the ways to change that. Changes happen one at a time, and calls wait for them. */
export class Libraries {
  private readonly folder: string;
  private readonly recent: Stored<string[]>;
  private current: Promise<Current>;

  constructor(dataDirectory: string, recent: Stored<string[]>, requested?: string) {
    this.folder = path.join(dataDirectory, 'libraries');
    this.recent = recent;
    this.current = requested ? this.tryOpen(path.resolve(requested), 'openOrCreate') : this.resume();
  }

  async host({ library }: Pick<Call, 'library'>): Promise<LibraryHost> {
    const { host, path, problem } = await this.revived();
    if (!host) throw new UserError(problem);
    requireExpected(path, library);
    return host;
  }

  async status(): Promise<Status> {
    const current = await this.revived();
    const rest = { libraries: await this.known(), libraryFolder: this.folder, exampleQuery: EXAMPLE_QUERY };
    if (!current.host) return { library: null, problem: current.problem, ...rest };
    try {
      return { library: { ...(await current.host.call('info', undefined)), ...entryOf(current.path) }, ...rest };
    } catch (error) {
      return { library: null, problem: failureOf(error).message, ...rest };
    }
  }

  async create(place: { name: string } | { path: string }): Promise<void> {
    if ('path' in place) return this.switchTo(withExtension(path.resolve(place.path), LIBRARY_EXTENSION), 'create');
    const name = safeFileName(place.name);
    if (name === '') throw new UserError('Give the library a name.');
    await mkdir(this.folder, { recursive: true });
    return this.switchTo(path.join(this.folder, withExtension(name, LIBRARY_EXTENSION)), 'create');
  }

  /** If the file cannot be opened, the library that was open stays so. */
  async switchTo(file: string, mode: OpenMode = 'open'): Promise<void> {
    await this.change(async (before) => {
      if (before.host?.alive && before.path === file && mode === 'open') return before;
      const after = await this.open(file, mode);
      await before.host?.close();
      return after;
    });
  }

  /** Opens a copy of the file, made in the library folder under a name that is free. */
  async adopt(file: string): Promise<void> {
    await mkdir(this.folder, { recursive: true });
    const stem = path.join(this.folder, entryOf(file).name);
    let copy = stem + LIBRARY_EXTENSION;
    for (let count = 2; existsSync(copy); count++) copy = `${stem} ${count}${LIBRARY_EXTENSION}`;
    await copyFile(file, copy, constants.COPYFILE_EXCL | constants.COPYFILE_FICLONE);
    try {
      await this.switchTo(copy);
    } catch (error) {
      await rm(copy, { force: true });
      if (error instanceof Error) error.message = error.message.replaceAll(copy, path.basename(file));
      throw error;
    }
  }

  /** Returns where the replaced file is kept. Whether or not that works, the library is opened again. */
  restore(backup: string, call: Call<Fraction>): Promise<string | null> {
    const before = this.current;
    const restored = before.then(async ({ host, path }) => {
      requireExpected(path, call.library);
      await host?.close();
      return LibraryHost.once('restore', { backup, path }, call);
    });
    const reopen = (): Promise<Current> =>
      before.then((old) => (old.host?.alive ? old : this.tryOpen(old.path, 'open')));
    this.current = restored.then(reopen, reopen);
    return restored;
  }

  /** The open library stays on the list, as the next start goes by it. */
  async forget(file: string): Promise<void> {
    const current = await this.current;
    if (current.host && current.path === file) return;
    await this.recent.update((files) => files.filter((other) => other !== file));
  }

  async close(): Promise<void> {
    await this.change(async ({ host, path }) => {
      await host?.close();
      return { path, problem: 'Motif is closing.' };
    });
  }

  private change(next: (before: Current) => Promise<Current>): Promise<Current> {
    const before = this.current;
    const after = before.then(next);
    this.current = after.catch(() => before);
    return after;
  }

  /** Replaces a worker that has died. */
  private revived(): Promise<Current> {
    return this.change(async (before) => {
      if (!before.host || before.host.alive) return before;
      await before.host.close();
      return this.tryOpen(before.path, 'open');
    });
  }

  private async resume(): Promise<Current> {
    const [last] = await this.recent.read().catch(() => []);
    if (last) return this.tryOpen(last, 'open');
    await mkdir(this.folder, { recursive: true }).catch(() => {});
    return this.tryOpen(path.join(this.folder, STARTER_NAME + LIBRARY_EXTENSION), { fillFrom: STARTER_GAMES });
  }

  private async open(file: string, mode: OpenMode): Promise<Current> {
    const host = await LibraryHost.open(file, mode, {});
    // A data folder that cannot be written to is no reason to refuse the library.
    await this.recent.update((files) => [...new Set([file, ...files])].slice(0, MAX_RECENT)).catch(() => {});
    return { path: file, host };
  }

  private tryOpen(file: string, mode: OpenMode): Promise<Current> {
    return this.open(file, mode).catch((error) => ({ path: file, problem: failureOf(error).message }));
  }

  private async known(): Promise<LibraryEntry[]> {
    const recent = await this.recent.read().catch(() => []);
    const names = await readdir(this.folder).catch(() => []);
    const inFolder = names
      .filter((name) => name.endsWith(LIBRARY_EXTENSION))
      .map((name) => path.join(this.folder, name));
    return [...new Set([...recent, ...inFolder.sort()])].map(entryOf);
  }
}
