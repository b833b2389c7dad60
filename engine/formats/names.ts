// What file names alone say: which files belong together, and which are missing.
import { FORMATS } from './table.ts';
import type { Format } from './types.ts';

/** The files of one database, or one file of PGN. */
export interface Group<File> {
  format: Format;
  /** The name of its files, up to the dot. */
  stem: string;
  /** By extension, in lower case. */
  files: Map<string, File>;
}

const DATABASES = Object.values(FORMATS).filter((format) => format !== FORMATS.pgn);

export function splitName(name: string): { stem: string; extension: string } {
  const extension = /\.([^./\\]*)$/.exec(name)?.[1];
  if (extension === undefined) return { stem: name, extension: '' };
  return { stem: name.slice(0, -extension.length - 1), extension: extension.toLowerCase() };
}

/** Case and the composition of accents do not count: copying between systems changes both. */
export const foldName = (name: string): string => name.normalize().toLowerCase();

export const readExtensions = ({ needed, optional = [] }: Format): string[] => [...needed, ...optional];

/** The database format that reads a file of this name. */
export function databaseFormatOf(name: string): Format | undefined {
  const { extension } = splitName(name);
  return DATABASES.find((format) => readExtensions(format).includes(extension));
}

/** The formats that keep an index or settings under such a name. */
export function formatsIgnoring(name: string): Format[] {
  const { extension } = splitName(name);
  return DATABASES.filter(({ unread }) => unread?.includes(extension));
}

export const isDatabaseFile = (name: string): boolean => databaseFormatOf(name) !== undefined;

/** What to offer in a file dialog. */
export const SOURCE_EXTENSIONS: string[] = [...new Set(Object.values(FORMATS).flatMap(readExtensions))];

/** Whether to take a file from a folder. */
export const isSourceName = (name: string): boolean => SOURCE_EXTENSIONS.includes(splitName(name).extension);

/** In the order of each group's first file. The indexes and settings of a database that is among them are dropped. */
export function groupByName<File extends { name: string }>(files: File[]): Group<File>[] {
  const byStem = new Map<string, Group<File>[]>();
  const groups: Group<File>[] = [];
  for (const file of files) {
    const { stem, extension } = splitName(file.name);
    const format = databaseFormatOf(file.name);
    const namesakes = byStem.get(foldName(stem)) ?? [];
    // Two databases can have one name: in different case, or uploaded from different folders.
    const open = namesakes.filter((group) => group.format === format && !group.files.has(extension));
    let group = open.find((candidate) => candidate.stem === stem) ?? open.at(0);
    if (!group) {
      groups.push((group = { format: format ?? FORMATS.pgn, stem, files: new Map() }));
      if (format) byStem.set(foldName(stem), [...namesakes, group]);
    }
    group.files.set(extension, file);
  }
  return groups.filter(({ format, stem, files: [[, { name }]] }) => {
    if (format !== FORMATS.pgn) return true;
    const owners = formatsIgnoring(name);
    return !byStem.get(foldName(stem))?.some((database) => owners.includes(database.format));
  });
}

/** The name that a database's file has, or would have. */
export function companionName({ stem, files }: Group<{ name: string }>, extension: string): string {
  const [{ name }] = files.values();
  const isUpperCase = !/[a-z]/.test(name.slice(stem.length));
  return files.get(extension)?.name ?? `${stem}.${isUpperCase ? extension.toUpperCase() : extension}`;
}

export interface MissingCompanions {
  /** The name of its main file. */
  database: string;
  missing: string[];
  /** Also absent, and worth adding if the database has them. */
  optional: string[];
}

/** One entry for each database among the names that lacks a file. A name may start with folders. */
export function missingCompanions(names: string[]): MissingCompanions[] {
  return groupByName(names.map((name) => ({ name }))).flatMap((group) => {
    const { format, files } = group;
    const absent = (extensions: string[] = []): string[] =>
      extensions.filter((extension) => !files.has(extension)).map((extension) => companionName(group, extension));
    const missing = absent(format.needed);
    // The other files of a format that is refused would be asked for in vain.
    if (format === FORMATS.pgn || !format.decode || missing.length === 0) return [];
    return [{ database: companionName(group, format.needed[0]), missing, optional: absent(format.optional) }];
  });
}
