import { readdir, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { isGameFileName } from '../../files/file-names.ts';
import type { ImportReport, ImportSource } from '../types.ts';

/** One file or pasted text. */
export interface Input {
  name: string;
  source: string | { name: string; bytes: Uint8Array };
  bytes: number;
}

type Failures = ImportReport['failures'];

/** Puts the game files of each folder in its place. A folder that gives none is added to `failures`. */
export async function listInputs(sources: ImportSource[], failures: Failures): Promise<Input[]> {
  const inputs: Input[] = [];
  for (const source of sources) {
    if ('text' in source) {
      const bytes = Buffer.from(source.text);
      inputs.push({ name: source.name, source: { name: source.name, bytes }, bytes: bytes.length });
      continue;
    }
    const { path } = source;
    const isFolder = (await stat(path).catch(() => null))?.isDirectory();
    const files = isFolder ? await gameFilesIn(path, failures) : [path];
    if (files.length === 0) failures.push({ file: path, message: `There is no PGN file in the folder ${path}.` });
    for (const file of files) {
      // Reading the file will say what is wrong with it.
      const stats = await stat(file).catch(() => null);
      inputs.push({ name: file, source: file, bytes: stats?.size ?? 0 });
    }
  }
  return inputs;
}

/** In the order of their names. Hidden files, such as the `._games.pgn` that macOS leaves, are passed over. */
async function gameFilesIn(folder: string, failures: Failures): Promise<string[]> {
  const entries = await readdir(folder, { withFileTypes: true }).catch((error: Error) => {
    failures.push({ file: folder, message: `Cannot read the folder ${folder}: ${error.message}.` });
    return [];
  });
  const byName = new Intl.Collator('en', { numeric: true }).compare;
  let files: string[] = [];
  for (const entry of entries.sort((a, b) => byName(a.name, b.name))) {
    if (entry.name.startsWith('.')) continue;
    const path = join(folder, entry.name);
    if (entry.isDirectory()) files = files.concat(await gameFilesIn(path, failures));
    else if (isGameFileName(entry.name)) files.push(path);
  }
  return files;
}
