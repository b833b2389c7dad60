import { mkdir, readFile, rename } from 'node:fs/promises';
import { homedir } from 'node:os';
import path from 'node:path';
import * as z from 'zod';
import { replaceFile } from '../../engine/files/replace-file.ts';
import type { HistoryEntry, SavedQuery } from './api.ts';

/** The same folder as Electron's `userData`, so that the desktop app and `motif serve` share it. */
export function defaultDataDirectory(): string {
  const { MOTIF_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (MOTIF_DATA_DIR) return path.resolve(MOTIF_DATA_DIR);
  if (process.platform === 'win32') return path.join(APPDATA || path.join(homedir(), 'AppData/Roaming'), 'Motif');
  if (process.platform === 'darwin') return path.join(homedir(), 'Library/Application Support/Motif');
  return path.join(XDG_CONFIG_HOME || path.join(homedir(), '.config'), 'Motif');
}

/** A value in a JSON file. It is read anew each time, as another Motif may have changed it. */
export class Stored<Value> {
  private readonly file: string;
  private readonly schema: z.ZodType<Value>;
  private readonly initial: Value;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(file: string, schema: z.ZodType<Value>, initial: Value) {
    this.file = file;
    this.schema = schema;
    this.initial = initial;
  }

  read(): Promise<Value> {
    return this.inTurn(() => this.load());
  }

  update(change: (value: Value) => Value): Promise<Value> {
    return this.inTurn(async () => {
      const value = change(await this.load());
      await mkdir(path.dirname(this.file), { recursive: true });
      await replaceFile(this.file, `${JSON.stringify(value, null, 2)}\n`);
      return value;
    });
  }

  private inTurn(task: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(task);
    this.queue = done.catch(() => {});
    return done;
  }

  private async load(): Promise<Value> {
    const text = await readFile(this.file, 'utf8').catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw error;
    });
    if (text === undefined) return this.initial;
    try {
      return this.schema.parse(JSON.parse(text));
    } catch {
      // The next write would destroy what the user might still rescue by hand.
      await rename(this.file, `${this.file}.damaged-${Date.now()}`);
      return this.initial;
    }
  }
}

export interface UserData {
  settings: Stored<Record<string, unknown>>;
  savedQueries: Stored<SavedQuery[]>;
  history: Stored<HistoryEntry[]>;
  recentLibraries: Stored<string[]>;
}

export function openUserData(directory: string): UserData {
  const stored = <Value>(name: string, schema: z.ZodType<Value>, initial: Value): Stored<Value> =>
    new Stored(path.join(directory, `${name}.json`), schema, initial);
  const query = z.object({ text: z.string(), time: z.number() });
  return {
    settings: stored('settings', z.record(z.string(), z.unknown()), {}),
    savedQueries: stored('saved-queries', z.array(query.extend({ name: z.string() })), []),
    history: stored('history', z.array(query.extend({ games: z.number() })), []),
    recentLibraries: stored('recent-libraries', z.array(z.string()), []),
  };
}
