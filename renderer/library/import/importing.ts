import type { ImportProgress, RequestOf } from '../../../electron/service/api.ts';
import { isOfKind, nameOf, pickFiles, type LocalFile } from '../../app/host-files.ts';
import { desktop, service } from '../../app/service.ts';
import { chooseFiles } from '../../ui/files.ts';
import { countOf } from '../../ui/format.ts';
import { runTask } from '../../ui/tasks.svelte.ts';
import { placeOf, withCompanions } from './companions.svelte.ts';
import { inTurn, showReport } from './reports.ts';

interface PastedText {
  text: string;
  name: string;
}

export type ImportItem = LocalFile | PastedText;

type ImportOptions = Omit<RequestOf<'games.import'>, 'sources'>;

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
  if (files.length > 0 && found.length === 0)
    throw new Error('That folder has no PGN files, databases or archives in it.');
  return found.sort((one, other) => placeOf(one).localeCompare(placeOf(other)));
}

/** Imports into the open library, and shows the report, also of an import that was cancelled. */
export async function importGames(items: ImportItem[], options: ImportOptions = {}): Promise<void> {
  if (items.length === 0) return;
  await inTurn(async (requireSameLibrary) => {
    const files = await withCompanions(items.filter((item) => item instanceof File));
    if (!files) return;
    const report = await runTask('Importing games', async (task) => {
      const sources: RequestOf<'games.import'>['sources'] = items.flatMap((item) =>
        item instanceof File ? [] : typeof item === 'string' ? { path: item } : item,
      );
      for (const file of files) {
        task.onProgress({ detail: `Reading ${file.name}` });
        sources.push(await service.upload(file, task.signal, placeOf(file)));
      }
      requireSameLibrary();
      const onProgress = ({ fraction, imported, file }: ImportProgress): void =>
        task.onProgress({ fraction, detail: `${countOf(imported, 'game')} · ${nameOf(file)}` });
      return service.call('games.import', { sources, ...options }, { stop: task.signal, onProgress });
    });
    showReport(report);
  });
}
