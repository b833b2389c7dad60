import { mkdir, readFile } from 'node:fs/promises';
import path from 'node:path';
import type * as z from 'zod';
import { explainFileError } from '../../engine/files/file-errors.ts';
import { withFileLock } from '../../engine/files/file-lock.ts';
import { renamePatiently } from '../../engine/files/rename.ts';
import { replaceFile } from '../../engine/files/replace-file.ts';
import { UserError } from '../../engine/user-error.ts';
import { API_LIMITS } from './api.ts';

export interface StoredOptions<Value> {
  file: string;
  /** What the user calls its content, such as `saved queries`. */
  title: string;
  schema: z.ZodType<Value>;
  initial: Value;
  notify: (notice: string) => void;
}

const DAMAGED = Symbol('damaged');

const textOf = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A value in a JSON file that any number of Motifs share. It is read anew each time, and changed under a lock. */
export class Stored<Value> {
  private readonly options: StoredOptions<Value>;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(options: StoredOptions<Value>) {
    this.options = options;
  }

  read(): Promise<Value> {
    return this.inTurn(async () => {
      const value = await this.load();
      return value === DAMAGED ? this.locked(() => this.loadOrSetAside()) : value;
    });
  }

  update(change: (value: Value) => Value): Promise<Value> {
    const { file, title } = this.options;
    const { storedMegabytes } = API_LIMITS;
    return this.inTurn(() =>
      this.locked(async () => {
        const old = await this.loadOrSetAside();
        const value = change(old);
        const text = textOf(value);
        if (text.length > storedMegabytes * 2 ** 20 && text.length > textOf(old).length) {
          throw new UserError(`The ${title} can take at most ${storedMegabytes} MB. Delete some first.`);
        }
        await replaceFile(file, text);
        return value;
      }),
    );
  }

  private inTurn(task: () => Promise<Value>): Promise<Value> {
    const done = this.queue.then(task);
    this.queue = done.catch(() => {});
    return done;
  }

  private async locked(task: () => Promise<Value>): Promise<Value> {
    const folder = path.dirname(this.options.file);
    await mkdir(folder, { recursive: true });
    return withFileLock(path.join(folder, 'data.lock'), task);
  }

  private async load(): Promise<Value | typeof DAMAGED> {
    const { file, schema, initial } = this.options;
    const bytes = await readFile(file).catch((error: NodeJS.ErrnoException) => {
      if (error.code !== 'ENOENT' && error.code !== 'ENOTDIR') throw explainFileError(error, 'read', file);
    });
    if (bytes === undefined) return initial;
    try {
      return schema.parse(JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes)));
    } catch {
      return DAMAGED;
    }
  }

  /** The next write would destroy what the user might still rescue by hand. */
  private async loadOrSetAside(): Promise<Value> {
    const { file, title, initial, notify } = this.options;
    const value = await this.load();
    if (value !== DAMAGED) return value;
    const aside = `${file}.damaged-${Date.now()}`;
    await renamePatiently(file, aside);
    notify(`The file of your ${title} was damaged, so Motif has started a new one. The old file is kept as ${aside}.`);
    return initial;
  }
}
