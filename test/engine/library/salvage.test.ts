import { existsSync, readFileSync, statSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { salvageLibrary } from '../../../engine/library/salvage/salvage.ts';
import { PAGE_BYTES } from '../../../engine/library/storage/schema.ts';
import { scratchFolder } from '../../support/scratch.ts';
import {
  fileHash,
  fileOf,
  gameTexts,
  largeFormat1,
  largeFormat1Games,
  libraryOf,
  numberedPgn,
  openLibrary,
  overwrite,
  runSql,
  soundLibrary,
  variedPgn,
} from './support.ts';

async function salvaged(path: string) {
  const [fresh, before] = [join(scratchFolder(), 'fresh.motif'), fileHash(path)];
  const report = await salvageLibrary(path, fresh);
  expect(fileHash(path)).toBe(before);
  const library = await soundLibrary(fresh);
  return { report, library, games: gameTexts(library) };
}

/** The same as the large library of format 1. */
function largeFormat2() {
  const library = openLibrary(largeFormat1());
  library.close();
  return library.path;
}

const GAMES = largeFormat1Games();

/** Where the words of the game that is 2,000 places into the first block's lines lie in the file. */
function middleOfLines(path: string) {
  const library = openLibrary(largeFormat1());
  const lines = Buffer.from(library.reader.lines(0));
  return readFileSync(path).indexOf(lines.subarray(8000, 8016)) + 2 * PAGE_BYTES;
}

describe.each([
  ['format 2', largeFormat2],
  ['format 1', largeFormat1],
])('a library of %s', (_, make) => {
  test.each<[string, (path: string) => void]>([
    ['one byte short', (path) => truncateSync(path, statSync(path).size - 1)],
    ['with a ruined first page', (path) => overwrite(path, 0, PAGE_BYTES)],
  ])('%s loses nothing', async (_, spoil) => {
    const path = make();
    spoil(path);
    const { report, library, games } = await salvaged(path);

    expect(report).toMatchObject({ saved: 4138, lost: 0, collections: 1 });
    expect(games).toEqual(GAMES);
    expect([...library.select({ filter: { collection: 1 } })]).toEqual([2, 4100, 4140]);
    expect(library.undoDelete(1)).toBe(2);
  });

  test('with a ruined stretch of moves loses only those games, and its collections follow', async () => {
    const path = make();
    overwrite(path, middleOfLines(path), 200);
    const { report, library, games } = await salvaged(path);

    const [first, last] = /games (\d+) to (\d+)\./.exec(report.problems[0])?.slice(1).map(Number) ?? [];
    expect(report).toMatchObject({ saved: 4138 - report.lost, lost: last - first + 1 });
    expect(report.lost).toBeLessThan(40);
    expect(games).toEqual(GAMES.toSpliced(first - 3, report.lost));
    expect([...library.select({ filter: { collection: 1 } })]).toEqual([2, 4100 - report.lost, 4140 - report.lost]);
  });
});

test('a library cut in half keeps its first blocks, and says what is lost', async () => {
  const library = await libraryOf(variedPgn(20) + numberedPgn(13_000));
  const all = gameTexts(library);
  library.collections.create('Late', [1]);
  library.close();
  truncateSync(library.path, statSync(library.path).size >> 1);
  const { report, games } = await salvaged(library.path);

  expect(report.saved).toBeGreaterThanOrEqual(4096);
  expect(games).toEqual(all.slice(0, report.saved));
  expect(report.lost).toBe(13_020 - report.saved);
  expect(report.problems).toEqual([
    expect.stringContaining(`games ${report.saved + 1} to 13020`),
    'At least one collection is lost.',
  ]);
});

test('details of format 1 under a wrong id go back to their games', async () => {
  const path = largeFormat1();
  runSql(path, 'UPDATE details SET first = 17 WHERE first = 1');
  expect((await salvaged(path)).games).toEqual(GAMES);
});

test('the rows that only vouch for others can be done without', async () => {
  const path = largeFormat2();
  runSql(path, "DELETE FROM parts WHERE name IN ('library', 'revisions', 'block', 'footprints')");
  const { report, games } = await salvaged(path);
  expect(games).toEqual(GAMES);
  expect(report.problems).toEqual([expect.stringContaining('The count of games is lost')]);
});

test('a salvage replaces no file, and makes none from one that is no library', async () => {
  const [path, fresh] = [fileOf(Buffer.from(numberedPgn(500))), join(scratchFolder(), 'fresh.motif')];
  await expect(salvageLibrary(largeFormat1(), path)).rejects.toThrow('already exists');
  await expect(salvageLibrary(path, fresh)).rejects.toThrow('nothing of a Motif library');
  await expect(salvageLibrary(fresh, `${fresh}-2`)).rejects.toThrow('There is no library at');
  expect(existsSync(fresh)).toBe(false);
});
