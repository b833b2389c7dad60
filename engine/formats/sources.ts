// From what the user picked to sources of games.
import { readdir, stat } from 'node:fs/promises';
import { basename, dirname, join, resolve } from 'node:path';
import { readChunks } from '../pgn/chunks.ts';
import { UserError } from '../user-error.ts';
import {
  databaseFormatOf,
  foldName,
  formatsIgnoring,
  groupByName,
  isSourceName,
  readExtensions,
  splitName,
  type Group,
} from './names.ts';
import { readInTurn, sourceOf } from './read-group.ts';
import { diskFile } from './stored-files.ts';
import { FORMATS } from './table.ts';
import type { GameSource, StoredFile } from './types.ts';

/** A file or a folder; an upload, with the name that the user knows it by; or pasted PGN. */
export type Picked = { path: string; name?: string } | { text: string; name: string };

export interface Failure {
  file: string;
  message: string;
}

async function fileAt(path: string, name = path): Promise<StoredFile> {
  // Reading the file will say what is wrong with it.
  return diskFile(path, name, (await stat(path).catch(() => null))?.size ?? 0);
}

function pastedSource(name: string, text: string): GameSource {
  const bytes = Buffer.from(text);
  return {
    name,
    bytes: bytes.length,
    async *read(options) {
      for await (const chunk of readChunks({ name, bytes }, options)) yield { ...chunk, format: 'pgn' };
    },
  };
}

/** In the order of their names. Hidden files, such as the `._games.pgn` that macOS leaves, are passed over. */
async function gameFilesIn(folder: string, failures: Failure[]): Promise<string[]> {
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
    else if (isSourceName(entry.name)) files.push(path);
  }
  return files;
}

/** Finds the files that lie beside a picked one, reading each folder once. */
class Neighbours {
  private readonly folders = new Map<string, Map<string, string[]>>();

  /** The database that a file is part of, or else the file alone. */
  async groupOf(path: string): Promise<Group<StoredFile>> {
    const { stem, extension } = splitName(path);
    const format = databaseFormatOf(path);
    for (const candidate of format ? [format] : formatsIgnoring(path)) {
      const files = new Map<string, StoredFile>();
      for (const wanted of readExtensions(candidate)) {
        const found = wanted === extension ? path : await this.find(stem, wanted);
        if (found !== undefined) files.set(wanted, await fileAt(found));
      }
      if (files.size > 0) return { format: candidate, stem, files };
    }
    return { format: FORMATS.pgn, stem, files: new Map([[extension, await fileAt(path)]]) };
  }

  private async find(stem: string, extension: string): Promise<string | undefined> {
    const path = `${stem}.${extension}`;
    const [folder, wanted] = [dirname(path), basename(path)];
    let listing = this.folders.get(folder);
    if (!listing) this.folders.set(folder, (listing = Map.groupBy(await readdir(folder).catch(() => []), foldName)));
    const names = listing.get(foldName(wanted)) ?? [];
    const name = names.find((name) => splitName(name).stem === splitName(wanted).stem) ?? names.at(0);
    return name && path.slice(0, -wanted.length) + name;
  }
}

/** In the order picked, with each database once. A folder that gives nothing is added to `failures`. */
export async function listSources(picked: Picked[], failures: Failure[]): Promise<GameSource[]> {
  const neighbours = new Neighbours();
  const databases = new Set<string>();
  const places: (GameSource | StoredFile)[] = [];
  const uploads: StoredFile[] = [];
  for (const pick of picked) {
    if ('text' in pick) places.push(pastedSource(pick.name, pick.text));
    else if (pick.name !== undefined) {
      const upload = await fileAt(pick.path, pick.name);
      uploads.push(upload);
      places.push(upload);
    } else {
      const { path } = pick;
      const paths = (await stat(path).catch(() => null))?.isDirectory() ? await gameFilesIn(path, failures) : [path];
      if (paths.length === 0) {
        failures.push({ file: path, message: `There is no PGN file or database in the folder ${path}.` });
      }
      for (const file of paths) {
        const group = await neighbours.groupOf(file);
        const source = sourceOf(group);
        if (group.format !== FORMATS.pgn && databases.has(resolve(source.name))) continue;
        databases.add(resolve(source.name));
        places.push(source);
      }
    }
  }
  const uploaded = new Map(groupByName(uploads).map((group) => [[...group.files.values()][0], sourceOf(group)]));
  return places.flatMap((place) => ('bytes' in place ? place : (uploaded.get(place) ?? [])));
}

/** A file, a database by any of its files, or all the games in a folder. */
export async function openSource(path: string): Promise<GameSource> {
  const failures: Failure[] = [];
  const sources = await listSources([{ path }], failures);
  if (failures.length > 0) throw new UserError(failures[0].message);
  if (sources.length === 1) return sources[0];
  const bytes = sources.reduce((sum, source) => sum + source.bytes, 0);
  return { name: path, bytes, read: (options = {}) => readInTurn(sources, options, bytes) };
}
