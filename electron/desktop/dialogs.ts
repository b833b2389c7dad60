import { dialog, type BrowserWindow, type FileFilter } from 'electron';
import { GAME_FILE_EXTENSIONS } from '../../engine/files/file-names.ts';
import type { DesktopBridge, FileKind } from '../service/api/bridge.ts';
import { LIBRARY_EXTENSION } from '../service/api/protocol.ts';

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
  games: [{ name: 'PGN games and archives', extensions: [...GAME_FILE_EXTENSIONS, 'PGN'] }],
};

export function dialogsOver(window: BrowserWindow): Dialogs {
  return {
    async chooseFiles({ kind, title, multiple }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, {
        title,
        filters: [...OPEN_FILTERS[kind], ALL_FILES],
        properties: multiple ? ['openFile', 'multiSelections'] : ['openFile'],
      });
      return canceled ? [] : filePaths;
    },
    async chooseFolder({ title }) {
      const { canceled, filePaths } = await dialog.showOpenDialog(window, { title, properties: ['openDirectory'] });
      return canceled ? null : filePaths[0];
    },
    async chooseDestination({ kind, title, name }) {
      const { canceled, filePath } = await dialog.showSaveDialog(window, {
        title,
        defaultPath: name,
        filters: SAVE_FILTERS[kind],
        properties: ['createDirectory', 'showOverwriteConfirmation'],
      });
      return canceled ? null : filePath;
    },
  };
}
