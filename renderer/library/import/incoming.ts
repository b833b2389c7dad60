// Files that are dropped on the window or opened from the file manager, and pasted text.
import { isOfKind, nameOf, toFileRef, type LocalFile } from '../../app/host-files.ts';
import { isTextField } from '../../app/keys.ts';
import { desktop, service } from '../../app/service.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { library } from '../../state/library.svelte.ts';
import { search } from '../../state/search.svelte.ts';
import { openDialogs } from '../../ui/dialog-stack.svelte.ts';
import { countOf } from '../../ui/format.ts';
import { askConfirmation } from '../../ui/questions.svelte.ts';
import { openLibrary } from '../libraries.ts';
import { setPlace } from './companions.svelte.ts';
import { gameFilesAmong, importGames } from './importing.ts';

/** A tag pair, or a move number followed by a move. */
const LOOKS_LIKE_PGN = /\[\w+\s+"|\b\d+\.+\s*\S{0,3}[a-h][1-8]/;

/** Opens a library or a query, and imports anything else: the import says what it cannot read. */
export async function openFiles(files: LocalFile[], { askFirst = false } = {}): Promise<void> {
  const libraryFile = files.find((file) => isOfKind(file, 'library'));
  if (libraryFile) await openLibrary(await toFileRef(libraryFile));
  const queryFile = files.find((file) => isOfKind(file, 'query'));
  if (queryFile) search.run((await service.call('queryFile.read', { file: await toFileRef(queryFile) })).text);
  const others = files.filter((file) => !isOfKind(file, 'library') && !isOfKind(file, 'query'));
  await (askFirst ? offerImport(others) : importGames(others));
}

/** Those that the open question is about. Files that come meanwhile join them. */
let offered: LocalFile[] = [];

/** A double-click on a file may have been meant only to look at it. */
async function offerImport(more: LocalFile[]): Promise<void> {
  if (more.length === 0) return;
  const files = (offered = [...offered, ...more]);
  const what = files.length === 1 ? nameOf(files[0]) : countOf(files.length, 'file');
  const text = `The games of ${what} will be added to the library ${library.info?.name}.`;
  const confirmed = await askConfirmation({ title: 'Import the games?', text, confirm: 'Import' });
  if (offered !== files) return;
  offered = [];
  if (confirmed) await importGames(files);
}

async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    return [setPlace(file, entry.fullPath.slice(1))];
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const files: File[][] = [];
  // A folder's entries come in batches, and the last is empty.
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    if (batch.length === 0) return files.flat();
    files.push(...(await Promise.all(batch.map(filesIn))));
  }
}

export async function droppedFiles(transfer: DataTransfer): Promise<LocalFile[]> {
  // The transfer is emptied at the first `await`, so every item is read before it.
  const pending = [...transfer.items].map(async (item): Promise<LocalFile[]> => {
    const file = item.getAsFile();
    if (!file) return [];
    const path = desktop?.pathOf(file);
    if (path) return [path];
    const entry = item.webkitGetAsEntry();
    return entry?.isDirectory ? gameFilesAmong(await filesIn(entry)) : [file];
  });
  return (await Promise.all(pending)).flat();
}

/** PGN that is pasted outside any field is offered for import. */
export function handlePaste(event: ClipboardEvent): void {
  if (event.defaultPrevented || isTextField(event.target) || openDialogs.length > 0 || !library.writable) return;
  const text = event.clipboardData?.getData('text/plain') ?? '';
  if (LOOKS_LIKE_PGN.test(text)) dialogs.open({ kind: 'import', text });
}
