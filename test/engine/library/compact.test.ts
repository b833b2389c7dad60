import { readdirSync, statSync } from 'node:fs';
import { dirname } from 'node:path';
import { expect, test } from 'vitest';
import { compactLibrary } from '../../../engine/library/rewrite/compact.ts';
import { isUnix, runAndDie } from './run-process.ts';
import {
  BREAK_LINES,
  fileHash,
  gameOf,
  gameTexts,
  libraryOf,
  numberedPgn,
  runSql,
  soundLibrary,
  variedPgn,
} from './support.ts';

test('a compaction gives back the space of deleted games, and turns numbers into ids', async () => {
  const library = await libraryOf(numberedPgn(4200) + variedPgn(20));
  const positions = [
    { game: 2, path: [0], fen: 'a' },
    { game: 4201, path: [], fen: 'b', practice: { solved: 0, failed: 2, lastFailed: true, time: 1 } },
  ];
  const { id } = library.collections.create('Best', [1, 4220], positions);
  library.settings.set('accounts', ['one']);
  await library.edits.editTags('Rename', [1], (tags) => void tags.set('Event', 'Renamed'));
  const revision = library.gameRevision(2);
  library.deleteGames(library.select().subarray(1, 4200));
  const [games, bytesBefore] = [gameTexts(library), library.info().bytes];
  library.close();

  const report = await compactLibrary(library.path);
  expect(report).toEqual({ games: 21, removed: 4199, bytesBefore, bytesAfter: statSync(library.path).size });
  expect(report.bytesAfter).toBeLessThan(bytesBefore / 4);
  const compacted = await soundLibrary(library.path);
  expect(gameTexts(compacted)).toEqual(games);
  expect([...compacted.select({ filter: { collection: id } })]).toEqual([1, 2, 21]);
  expect(compacted.collections.positions(id)).toEqual([{ ...positions[1], game: 2 }]);
  expect([compacted.settings.get('accounts'), compacted.deletions(), compacted.edits.list()]).toEqual([
    ['one'],
    [],
    [],
  ]);
  expect(() => compacted.updateGame(2, gameOf({}), revision)).toThrow('changed elsewhere');
});

test('a damaged library is not compacted, nor one that is being written to', async () => {
  const library = await libraryOf(numberedPgn(10));
  library.reader.connection.lock();
  await expect(compactLibrary(library.path)).rejects.toThrow('in use by another program');
  library.close();

  runSql(library.path, BREAK_LINES);
  const before = fileHash(library.path);
  await expect(compactLibrary(library.path)).rejects.toThrow('is damaged');
  expect([fileHash(library.path), readdirSync(dirname(library.path))]).toEqual([before, ['test.motif']]);
});

test.runIf(isUnix)('a kill leaves the library as it was, and the next compaction clears up', async () => {
  const library = await libraryOf(numberedPgn(2500));
  library.deleteGames([1]);
  const before = fileHash(library.path);
  for (const moment of [0.5, 'rename'] as const) {
    runAndDie(moment, 'compact', library.path);
    expect([fileHash(library.path), readdirSync(dirname(library.path)).length]).toEqual([before, 2]);
  }

  expect(await compactLibrary(library.path)).toMatchObject({ games: 2499, removed: 1 });
  expect(readdirSync(dirname(library.path))).toEqual(['test.motif']);
  expect(library.wasReplaced()).toBe(true);
});
