import { existsSync, rename } from 'node:fs';
import path from 'node:path';
import { dialog, type BrowserWindow, type DownloadItem, type FileFilter } from 'electron';
import { SOURCE_EXTENSIONS } from '../../engine/formats/names.ts';
import type { DesktopBridge, FileKind } from '../service/api/bridge.ts';
import { LIBRARY_EXTENSION } from '../service/api/protocol.ts';
import { lastFolder, rememberFolderOf } from './last-folders.ts';

type Dialogs = Pick<DesktopBridge, 'chooseFiles' | 'chooseFolder' | 'chooseDestination'>;

const ALL_FILES = { name: 'All files', extensions: ['*'] };

const SAVE_FILTERS: Record<FileKind, FileFilter[]> = {
  games: [{ name: 'PGN games', extensions: ['pgn'] }],
  library: [{ name: 'Motif libraries', extensions: [LIBRARY_EXTENSION.slice(1)] }],
  query: [{ name: 'CQL queries', extensions: ['cql'] }],
  any: [],
};

const OPEN_FILTERS: Record<FileKind, FileFilter[]> = {
  ...SAVE_FILTERS,
  // On Linux a filter minds case.
  games: [{ name: 'Games and databases', extensions: SOURCE_EXTENSIONS.flatMap((one) => [one, one.toUpperCase()]) }],
};

/** On Linux a save dialog returns the name just as it was typed, and in `Cup 2020.1` the dot starts no extension. */
function withExtension(file: string, kind: FileKind, suggestedName: string): string {
  const suggested = path.extname(suggestedName);
  const known = [suggested, ...SAVE_FILTERS[kind].flatMap(({ extensions }) => extensions.map((one) => `.${one}`))];
  const typed = path.extname(file).toLowerCase();
  const isKept = kind === 'any' ? typed !== '' : typed !== '' && known.includes(typed);
  return isKept ? file : file + (known.find(Boolean) ?? '');
}

export function dialogsOver(window: BrowserWindow): Dialogs {
  return {
    async chooseFiles({ kind, title, multiple }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: lastFolder(kind),
        filters: [...OPEN_FILTERS[kind], ALL_FILES],
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      if (canceled) return [];
      rememberFolderOf(kind, filePaths[0]);
      return filePaths;
    },
    async chooseFolder({ title }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        defaultPath: lastFolder('games'),
        properties: ['openDirectory'],
      });
      if (canceled) return null;
      rememberFolderOf('games', filePaths[0]);
      return filePaths[0];
    },
    async chooseDestination({ kind, title, name }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: path.join(lastFolder(kind), name),
        filters: SAVE_FILTERS[kind],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      if (canceled) return null;
      rememberFolderOf(kind, filePath);
      const file = withExtension(filePath, kind, name);
      // The dialog has asked only about the name as it was typed.
      const isUnasked = file !== filePath && existsSync(file);
      return !isUnasked || confirm(window, `${path.basename(file)} exists already.`, 'Replace') ? file : null;
    },
  };
}

/** For a file that the page itself makes, whose dialog would otherwise have the file's URL as its title. */
export function offerDownload(item: DownloadItem): void {
  const name = item.getFilename();
  const extension = path.extname(name).slice(1);
  item.setSaveDialogOptions({
    title: `Save ${name}`,
    defaultPath: path.join(lastFolder('any'), name),
    filters: extension ? [{ name: `${extension.toUpperCase()} files`, extensions: [extension] }] : [],
  });
  item.once('done', (_event, state) => {
    if (state !== 'completed') return;
    const saved = item.getSavePath();
    rememberFolderOf('any', saved);
    const file = withExtension(saved, 'any', name);
    // If this fails, the file is still whole under the name that was typed.
    if (!existsSync(file)) rename(saved, file, () => {});
  });
}

export function confirm(window: BrowserWindow, message: string, action: string): boolean {
  return (
    dialog.showMessageBoxSync(window, { type: 'warning', message, buttons: [action, 'Cancel'], cancelId: 1 }) === 0
  );
}
