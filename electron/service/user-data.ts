import { homedir } from 'node:os';
import path from 'node:path';
import * as z from 'zod';
import type { HistoryEntry, SavedQuery } from './api.ts';
import { Stored } from './stored.ts';

/** The same folder as Electron's `userData`, so that the desktop app and `motif serve` share it. */
export function defaultDataDirectory(): string {
  const { MOTIF_DATA_DIR, APPDATA, XDG_CONFIG_HOME } = process.env;
  if (MOTIF_DATA_DIR) return path.resolve(MOTIF_DATA_DIR);
  if (process.platform === 'win32') return path.join(APPDATA || path.join(homedir(), 'AppData/Roaming'), 'Motif');
  if (process.platform === 'darwin') return path.join(homedir(), 'Library/Application Support/Motif');
  return path.join(XDG_CONFIG_HOME || path.join(homedir(), '.config'), 'Motif');
}

export interface UserData {
  settings: Stored<Record<string, unknown>>;
  savedQueries: Stored<SavedQuery[]>;
  history: Stored<HistoryEntry[]>;
  recentLibraries: Stored<string[]>;
  /** What the user has not been told yet. */
  notices: string[];
}

export function openUserData(directory: string, onNotice?: (notice: string) => void): UserData {
  const notices: string[] = [];
  const notify = (notice: string): void => {
    notices.push(notice);
    onNotice?.(notice);
  };
  const stored = <Value>(name: string, title: string, schema: z.ZodType<Value>, initial: Value): Stored<Value> =>
    new Stored({ file: path.join(directory, `${name}.json`), title, schema, initial, notify });
  const query = z.looseObject({ text: z.string(), time: z.number() });
  return {
    settings: stored('settings', 'settings', z.record(z.string(), z.unknown()), {}),
    savedQueries: stored('saved-queries', 'saved queries', z.array(query.extend({ name: z.string() })), []),
    history: stored('history', 'past queries', z.array(query.extend({ games: z.number() })), []),
    recentLibraries: stored(
      'recent-libraries',
      'recent libraries',
      z.array(z.string().transform((file) => file.toWellFormed())),
      [],
    ),
    notices,
  };
}
