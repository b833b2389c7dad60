import { copyFileSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { packColumn, viewColumn } from '../../../engine/library/columns.ts';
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
