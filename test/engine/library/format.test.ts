import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import Database from 'better-sqlite3';
import { describe, expect, onTestFinished, test } from 'vitest';
import { packColumn, viewColumn } from '../../../engine/library/columns.ts';
import { Library } from '../../../engine/library/library.ts';
import { requireCurrentFormat, type Migration } from '../../../engine/library/storage/schema.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { exported, gameOf, importText, openLibrary } from './support.ts';

const FIXTURES = join(import.meta.dirname, 'fixtures');
const PGN = readFileSync(join(FIXTURES, 'format-1.pgn'), 'utf8');

/** A library of format-1.pgn, with games 2 and 3 in a collection and game 4 deleted. It must open for ever. */
function copyOfFormat1() {
  const path = join(scratchFolder(), 'format-1.motif');
  copyFileSync(join(FIXTURES, 'format-1.motif'), path);
  return path;
}

test('a library of format 1 opens with all that it had, and takes more', async () => {
  const library = openLibrary(copyOfFormat1());
  expect(await library.check()).toEqual({ games: 3, problems: [], indexOnly: false });
  expect(library.collections.list()).toEqual([{ id: 1, name: 'Samples', games: 2 }]);

  library.undoDelete(library.deletions()[0].id);
  expect(parsePgn(await exported(library)).games).toEqual(parsePgn(PGN).games);
  expect(await importText(library, PGN)).toMatchObject({ imported: 0, duplicates: 4 });
  expect(library.addGame(gameOf({}))).toBe(5);
});

describe('a migration', () => {
  function migrate(path: string, ...migrations: Migration[]) {
    const database = new Database(path);
    onTestFinished(() => void database.close());
    requireCurrentFormat(database, path, migrations);
    return database;
  }

  test('runs each step in order, after a backup in the old format', async () => {
    const path = copyOfFormat1();
    const database = migrate(
      path,
      (old) => old.exec('CREATE TABLE later (value)'),
      (old) => old.exec('INSERT INTO later VALUES (3)'),
    );

    expect(database.pragma('user_version', { simple: true })).toBe(3);
    expect(database.prepare('SELECT * FROM later').all()).toEqual([{ value: 3 }]);
    expect(() => Library.open(path)).toThrow('newer version');
    expect(await openLibrary(`${path}.format-1.backup`).check()).toMatchObject({ games: 3, problems: [] });
  });

  test('that fails changes nothing', async () => {
    const path = copyOfFormat1();
    expect(() => migrate(path, (old) => old.exec('DROP TABLE parts; no such statement'))).toThrow('syntax error');
    expect(await openLibrary(path).check()).toMatchObject({ games: 3, problems: [] });
  });
});

test.each([
  [0, 0],
  [255, 1],
  [256, 2],
  [65_536, 4],
  [2 ** 32 - 1, 4],
])('a column whose largest value is %i takes %i bytes a game', (largest, width) => {
  const packed = packColumn(Uint32Array.of(0, largest, 0));
  expect(packed).toHaveLength(3 * width);
  expect([...(viewColumn(packed, 3) ?? [])]).toEqual([0, largest, 0]);
});
