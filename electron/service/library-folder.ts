// Names and places for the libraries that Motif makes itself.
import { constants, existsSync } from 'node:fs';
import { access, mkdir, readdir } from 'node:fs/promises';
import path from 'node:path';
import { UserError } from '../../engine/user-error.ts';
import { API_LIMITS, LIBRARY_EXTENSION, type LibraryEntry } from './api.ts';
import { safeFileName, withExtension } from './file-names.ts';

export const entryOf = (file: string): LibraryEntry => ({ path: file, name: path.parse(file).name });

export class LibraryFolder {
  readonly path: string;

  constructor(dataDirectory: string) {
    this.path = path.join(dataDirectory, 'libraries');
  }

  async files(): Promise<string[]> {
    const names = await readdir(this.path).catch(() => []);
    const libraries = names.filter((name) => name.endsWith(LIBRARY_EXTENSION)).sort();
    return libraries.slice(0, API_LIMITS.rows).map((name) => path.join(this.path, name));
  }

  async fileNamed(typed: string): Promise<string> {
    const name = safeFileName(typed);
    if (name === '') throw new UserError('Give the library a name.');
    await mkdir(this.path, { recursive: true });
    return path.join(this.path, withExtension(name, LIBRARY_EXTENSION));
  }

  /** A path that no file has yet: in the folder `preferred` if that can be written to, and otherwise here. */
  async freePath(name: string, preferred = this.path): Promise<string> {
    const folder = await access(preferred, constants.W_OK).then(
      () => preferred,
      () => mkdir(this.path, { recursive: true }).then(() => this.path),
    );
    const stem = path.join(folder, safeFileName(name) || 'Library');
    let file = stem + LIBRARY_EXTENSION;
    for (let count = 2; existsSync(file); count++) file = `${stem} ${count}${LIBRARY_EXTENSION}`;
    return file;
  }
}
