import { readdirSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { restoreLibrary } from '../../../engine/library/backup.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { isUnix, runAndDie } from './run-process.ts';
import {
  BREAK_LINES,
  exported,
  fileHash,
  fileOf,
  gameOf,
  gameTexts,
  largeFormat1,
  largeFormat1Games,
  libraryOf,
  numberedPgn,
  openLibrary,
  overwrite,
  runSql,
} from './support.ts';

async function withBackup(games = 50) {
  const library = await libraryOf(numberedPgn(games));
  const backup = join(scratchFolder(), 'backup.motif');
  await library.backup(backup);
  return { library, backup };
}

test('a restore brings back games, collections and deletions, and keeps the file that it replaces', async () => {
  const { library, backup } = await withBackup();
  library.collections.create('Best', [1, 2]);
  library.deleteGames([3]);
  const text = await exported(library);
  expect(await library.backup(backup)).toEqual({ previous: null });
  library.close();
  overwrite(library.path, 0, 5000);
  const damaged = fileHash(library.path);

  const { previous } = await restoreLibrary(backup, library.path);
  const restored = openLibrary(library.path);
  expect(await exported(restored)).toBe(text);
  expect(restored.collections.list()).toMatchObject([{ name: 'Best', games: 2 }]);
  expect(restored.deletions()).toHaveLength(1);
  expect(restored.addGame(gameOf({}))).toBe(51);
  expect(fileHash(previous ?? '')).toBe(damaged);
  expect(readdirSync(dirname(backup))).toEqual(['backup.motif']);
});

test('a backup of format 1 is restored, and stays as it is', async () => {
  const [backup, { path }] = [largeFormat1(), await libraryOf(numberedPgn(1))];
  const before = fileHash(backup);
  await restoreLibrary(backup, path);
  expect(gameTexts(openLibrary(path))).toEqual(largeFormat1Games());
  expect(fileHash(backup)).toBe(before);
});

test.each([
  BREAK_LINES,
  "DELETE FROM parts WHERE name = 'texts player'",
  "UPDATE parts SET key = 2 WHERE name = 'list deletions'",
])('after "%s" a file is neither backed up over a good one nor restored', async (sql) => {
  const { library, backup } = await withBackup();
  library.deleteGames([1]);
  runSql(library.path, sql);
  const before = fileHash(backup);

  await expect(library.backup(backup)).rejects.toThrow(`${library.path} is damaged`);
  await expect(restoreLibrary(library.path, backup)).rejects.toThrow('nothing was restored');
  expect([fileHash(backup), readdirSync(dirname(backup))]).toEqual([before, ['backup.motif']]);
});

test('a backup with its arguments swapped is refused', async () => {
  const { library, backup } = await withBackup();
  library.addGame(gameOf({}));
  const before = fileHash(library.path);
  await expect(openLibrary(backup).backup(library.path)).rejects.toThrow('is a later state of');
  expect(fileHash(library.path)).toBe(before);
});

test('a backup keeps any library but an earlier state of its own, and replaces no other kind of file', async () => {
  const { library, backup } = await withBackup();
  const diverged = openLibrary(backup);
  diverged.addGame(gameOf({}));
  diverged.close();
  library.deleteGames([1]);
  const [other, broken] = [await libraryOf(numberedPgn(2)), fileOf(Buffer.alloc(100, 1))];
  other.close();

  for (const target of [backup, other.path, broken]) {
    const before = fileHash(target);
    const { previous } = await library.backup(target);
    expect([previous, fileHash(previous ?? '')]).toEqual([expect.stringContaining('.before-backup'), before]);
    expect(openLibrary(target).info().games).toBe(49);
  }
  const games = join(scratchFolder({ 'games.pgn': numberedPgn(1) }), 'games.pgn');
  await expect(library.backup(games)).rejects.toThrow('it is not a library');
});

test.runIf(isUnix)('a killed backup leaves the old one, and the next clears its temporary file', async () => {
  const { library, backup } = await withBackup();
  library.addGame(gameOf({}));
  const before = fileHash(backup);
  runAndDie(0.5, 'backup', library.path, backup);
  expect([fileHash(backup), readdirSync(dirname(backup)).length]).toEqual([before, 2]);

  await library.backup(backup);
  expect(readdirSync(dirname(backup))).toEqual(['backup.motif']);
});
