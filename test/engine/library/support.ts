import { createHash } from 'node:crypto';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { zstdDecompressSync } from 'node:zlib';
import Database from 'better-sqlite3';
import { expect, onTestFinished } from 'vitest';
import { gameText } from '../../../engine/library/export.ts';
import { Library } from '../../../engine/library/library.ts';
import type { GameSelection } from '../../../engine/library/types.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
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

/** Opens the library afresh, and gives it if it passes its check. */
export async function soundLibrary(path: string) {
  const library = openLibrary(path);
  expect((await library.check()).problems).toEqual([]);
  return library;
}

export function variedPgn(count: number, seed = 1) {
  const random = seededRandom(seed);
  return Array.from({ length: count }, () =>
    writeGame(randomGame(random, { annotated: random.chance(0.6), maxPlies: 16 })),
  ).join('');
}

/** Every live game, with its tags in their order. */
export const gameTexts = (library: Library) => Array.from(library.select(), (id) => gameText(library.reader, id));

export function fixture(name: string) {
  const bytes = readFileSync(join(import.meta.dirname, 'fixtures', name));
  return name.endsWith('.zst') ? zstdDecompressSync(bytes) : bytes;
}

export function fileOf(bytes: Uint8Array, path = join(scratchFolder(), 'test.motif')) {
  writeFileSync(path, bytes);
  return path;
}

/**
 * Made by Motif 0.1 from the 4,140 games of format-1-large.pgn.zst. Game 25 was edited, games 3 and 30 are deleted, and
 * the collection "Both blocks" has games 2, 30, 4100 and 4140.
 */
export const largeFormat1 = () => fileOf(fixture('format-1-large.motif.zst'));

let largeGames: string[] | undefined;

export function largeFormat1Games() {
  largeGames ??= parsePgn(fixture('format-1-large.pgn.zst').toString()).games.map(writeGame);
  return largeGames.filter((_, index) => index !== 2 && index !== 29);
}

export function overwrite(path: string, offset: number, length: number) {
  writeFileSync(path, readFileSync(path).fill(0x55, offset, offset + length));
}

export const BREAK_LINES = "UPDATE parts SET data = zeroblob(length(data)) WHERE name = 'lines'";
