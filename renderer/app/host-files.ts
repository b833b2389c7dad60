// The desktop names files by their paths. A browser knows none, so it uploads and downloads.
import {
  LIBRARY_EXTENSION,
  type Destination,
  type FileKind,
  type FileRef,
  type SavedFile,
} from '../../electron/service/api.ts';
import { chooseFiles, download } from '../ui/files.ts';
import { runTask } from '../ui/tasks.svelte.ts';
import { desktop, service } from './service.ts';

/** A path on the desktop, or a file that only the browser can read. */
export type LocalFile = string | File;

const ACCEPTED: Record<FileKind, string> = {
  games: '',
  library: LIBRARY_EXTENSION,
  query: '.cql',
  any: '',
};

/** The text encodings that an import can be told. */
export const encodings: { name: string; label: string }[] = [];

/** Learns what the service can import. To be called before the window is shown. */
export async function loadFormats(): Promise<void> {
  const formats = await service.call('formats.list', {});
  ACCEPTED.games = formats.extensions.map((extension) => `.${extension}`).join(',');
  encodings.push(...formats.encodings);
}

export function nameOf(file: LocalFile): string {
  return typeof file === 'string' ? file.replace(/^.*[\\/]/, '') : file.name;
}

export function isOfKind(file: LocalFile, kind: FileKind): boolean {
  const name = nameOf(file).toLowerCase();
  return ACCEPTED[kind].split(',').some((extension) => name.endsWith(extension));
}

export function pickFiles(kind: FileKind, title: string, multiple = false): Promise<LocalFile[]> {
  return desktop?.chooseFiles({ kind, title, multiple }) ?? chooseFiles({ accept: ACCEPTED[kind], multiple });
}

export async function toFileRef(file: LocalFile): Promise<FileRef> {
  if (typeof file === 'string') return { path: file };
  return runTask(`Reading ${file.name}`, ({ signal }) => service.upload(file, signal));
}

/** One file for the service to read; undefined when the user cancels. */
export async function pickFile(kind: FileKind, title: string): Promise<FileRef | undefined> {
  const file = (await pickFiles(kind, title)).at(0);
  return file === undefined ? undefined : toFileRef(file);
}

/** Where the service is to write; undefined when the user cancels. Pass its reply to `deliver`. */
export async function pickDestination(
  kind: FileKind,
  title: string,
  suggestedName: string,
): Promise<Destination | undefined> {
  const name = suggestedName.replace(/[\\/:*?"<>|]/g, '_');
  if (!desktop) return { name };
  const path = await desktop.chooseDestination({ kind, title, name });
  return path === null ? undefined : { path };
}

export function deliver(file: SavedFile): void {
  if (file.download) download(file.name, service.downloadUrl(file.download));
}
