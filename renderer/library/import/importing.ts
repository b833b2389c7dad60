import type { ImportProgress, RequestOf } from '../../../electron/service/api.ts';
import { isOfKind, nameOf, pickFiles, type LocalFile } from '../../app/host-files.ts';
import { desktop, service } from '../../app/service.ts';
import { dialogs } from '../../state/dialogs.svelte.ts';
import { library } from '../../state/library.svelte.ts';
import { chooseFiles } from '../../ui/files.ts';
import { countOf } from '../../ui/format.ts';
import { runTask } from '../../ui/tasks.svelte.ts';

interface PastedText {
  text: string;
  name: string;
}

export type ImportItem = LocalFile | PastedText;

export function pickGameFiles(): Promise<LocalFile[]> {
  return pickFiles('games', 'Import games', true);
}

/** On the desktop the service looks through the folder; a browser lists its files itself. */
export async function pickGameFolder(): Promise<LocalFile[]> {
  if (!desktop) return gameFilesAmong(await chooseFiles({ folder: true }));
  const path = await desktop.chooseFolder({ title: 'Import a folder' });
  return path === null ? [] : [path];
}

/** Of a folder's files, those that may hold games. */
export function gameFilesAmong(files: File[]): File[] {
  const found = files.filter((file) => isOfKind(file, 'games') && !file.name.startsWith('.'));
  if (files.length > 0 && found.length === 0) throw new Error('That folder has no PGN files or archives in it.');
  const pathOf = (file: File): string => file.webkitRelativePath || file.name;
  return found.sort((one, other) => pathOf(one).localeCompare(pathOf(other)));
}

/** Imports into the open library, and shows the report, also of an import that was cancelled. */
export async function importGames(items: ImportItem[], { keepDuplicates = false } = {}): Promise<void> {
  if (items.length === 0) return;
  const visit = library.visit;
  try {
    const report = await runTask('Importing games', async (task) => {
      const sources: RequestOf<'games.import'>['sources'] = [];
      for (const item of items) {
        if (item instanceof File) {
          task.onProgress({ detail: `Reading ${item.name}` });
          sources.push(await service.upload(item, task.signal));
        } else sources.push(typeof item === 'string' ? { path: item } : item);
      }
      if (library.visit !== visit)
        throw new Error('Nothing was imported, because another library was opened meanwhile.');
      const onProgress = ({ fraction, imported, file }: ImportProgress): void =>
        task.onProgress({ fraction, detail: `${countOf(imported, 'game')} · ${nameOf(file)}` });
      return service.call('games.import', { sources, keepDuplicates }, { stop: task.signal, onProgress });
    });
    dialogs.open({ kind: 'importReport', report });
  } finally {
    await library.changed();
  }
}
