import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { onTestFinished } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import type { GameSelection } from '../../../engine/library/types.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { scratchFolder } from '../../support/scratch.ts';

export function openLibrary(path = join(scratchFolder(), 'test.motif')) {
  const library = Library.openOrCreate(path);
  onTestFinished(() => library.close());
  return library;
}

export function pgnOf(tags: Record<string, string>, moves = '1. e4 e5') {
  const all = { White: 'White', Black: 'Black', Result: '*', ...tags };
  const lines = Object.entries(all).map(([name, value]) => `[${name} "${value}"]\n`);
  return `${lines.join('')}\n${moves} ${all.Result}\n\n`;
}

export const gameOf = (tags: Record<string, string>, moves?: string) => parsePgn(pgnOf(tags, moves)).games[0];

/** Games that differ in their White tag, `Player N` from `first` on. */
export function numberedPgn(count: number, first = 1) {
  const lines = ['1. e4 e5 2. Nf3 Nc6', '1. d4 d5 2. c4', '1. c4 {English} e5 (1... c5)'];
  return Array.from({ length: count }, (_, index) =>
    pgnOf({ White: `Player ${first + index}` }, lines[index % 50 === 0 ? 2 : index % 2]),
  ).join('');
}

export const importText = (library: Library, text: string, keepDuplicates = false) =>
  library.importGames([{ text, name: 'pasted' }], { keepDuplicates, threads: 1 });

export async function libraryOf(text: string) {
  const library = openLibrary();
  await importText(library, text, true);
  return library;
}

export async function exported(library: Library, selection?: GameSelection) {
  let text = '';
  for await (const piece of library.exportText(selection)) text += piece;
  return text;
}

export const fileHash = (path: string) => createHash('sha256').update(readFileSync(path)).digest('hex');

/** Changes a library behind Motif's back. */
export function runSql(path: string, sql: string) {
  const database = new Database(path);
  database.exec(sql);
  database.close();
}
