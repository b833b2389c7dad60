// Electron opens a dialog in Downloads unless it is told a folder, so the last one of each kind of file is kept.
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { app } from 'electron';
import type { FileKind } from '../service/api/bridge.ts';

const foldersFile = (): string => path.join(app.getPath('userData'), 'folders.json');

function readFolders(): Partial<Record<FileKind, unknown>> {
  try {
    return { ...JSON.parse(readFileSync(foldersFile(), 'utf8')) };
  } catch {
    // The first start has no file, and a damaged one is as good as none.
    return {};
  }
}

export function lastFolder(kind: FileKind): string {
  const folder = readFolders()[kind];
  return typeof folder === 'string' && existsSync(folder) ? folder : app.getPath('documents');
}

export function rememberFolderOf(kind: FileKind, file: string): void {
  try {
    writeFileSync(foldersFile(), JSON.stringify({ ...readFolders(), [kind]: path.dirname(file) }));
  } catch {
    // A full disk must not undo the user's choice.
  }
}
