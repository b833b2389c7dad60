import { chmodSync, readdirSync, readFileSync, statSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import { Connection } from '../../../engine/library/storage/connection.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import { CancelFlag, CancelledError } from '../../../engine/threads/cancel.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { hasShared, sharedPath } from '../../support/shared.ts';
import { isUnix, run, runAndDie, unprivileged } from './run-process.ts';
import {
  exported,
  fileHash,
  fileOf,
  fixture,
  gameOf,
  gameTexts,
  importText,
  largeFormat1,
  largeFormat1Games,
  openLibrary,
  runSql,
  soundLibrary,
} from './support.ts';

/** Permissions do not bind root, so within this process it is the connection that may not write. */
function openReadOnly(path: string) {
  const library: Library = Reflect.construct(Library, [new Connection(path, 'read')]);
  onTestFinished(() => library.close());
  return library;
}

const filesBeside = (path: string) => readdirSync(dirname(path)).sort();

test('a library of format 1 opens with all that it had, and takes more', async () => {
  const pgn = fixture('format-1.pgn').toString();
  const library = openLibrary(fileOf(fixture('format-1.motif')));
  expect(await library.check()).toEqual({ games: 3, problems: [], indexOnly: false });
  expect(library.collections.list()).toEqual([{ id: 1, name: 'Samples', games: 2 }]);

  library.undoDelete(library.deletions()[0].id);
  expect(parsePgn(await exported(library)).games).toEqual(parsePgn(pgn).games);
  expect(await importText(library, pgn)).toMatchObject({ imported: 0, duplicates: 4 });
  expect(library.addGame(gameOf({}))).toBe(5);
  expect(library.collections.create('Next').id).toBe(2);
});

test('a migration reports its progress, and keeps the old file as a backup without losing an earlier one', async () => {
  const path = largeFormat1();
  chmodSync(path, 0o600);
  const [before, earlier] = [fileHash(path), fileHash(fileOf(Buffer.from('earlier'), `${path}.format-1.backup`))];
  const fractions: number[] = [];
  (await Library.openAsync(path, { onProgress: (fraction) => fractions.push(fraction) })).close();

  expect(fractions.length).toBeGreaterThan(3);
  expect(fractions).toEqual(fractions.toSorted());
  expect([fileHash(`${path}.format-1.backup`), fileHash(`${path}.format-1.backup-2`)]).toEqual([earlier, before]);
  expect(statSync(path).mode).toBe(statSync(`${path}.format-1.backup-2`).mode);
  const library = await soundLibrary(path);
  expect(gameTexts(library)).toEqual(largeFormat1Games());
  expect([...library.select({ filter: { collection: 1 } })]).toEqual([2, 4100, 4140]);
  expect(openLibrary(`${path}.format-1.backup-2`).info()).toMatchObject({ games: 4138, readOnly: true });
  expect(filesBeside(path)).toHaveLength(3);
});

test('a cancelled migration changes nothing', async () => {
  const [path, cancel] = [largeFormat1(), new CancelFlag()];
  const before = fileHash(path);
  const onProgress = (fraction: number) => fraction > 0.5 && cancel.cancel();
  await expect(Library.openAsync(path, { cancel, onProgress })).rejects.toThrow(CancelledError);
  expect([fileHash(path), filesBeside(path)]).toEqual([before, ['test.motif']]);
});

test('two openings at once migrate it once', async () => {
  const path = largeFormat1();
  const libraries = await Promise.all([Library.openAsync(path), Library.openAsync(path)]);
  onTestFinished(() => libraries.forEach((library) => library.close()));
  expect(libraries.map((library) => library.addGame(gameOf({})))).toEqual([4141, 4142]);
  expect(filesBeside(path)).toEqual(['test.motif', 'test.motif.format-1.backup']);
});

describe.runIf(isUnix)('in another process', () => {
  test('a kill half way, or at the last moment, leaves the old library, and no litter for good', async () => {
    const path = largeFormat1();
    const before = fileHash(path);
    for (const moment of [0.5, 'rename'] as const) {
      expect(runAndDie(moment, 'count', path).stdout).toBe('');
      expect(fileHash(path)).toBe(before);
    }
    expect(run(['count', path]).stdout).toBe('4138\n');
    expect(filesBeside(path)).toEqual(['test.motif', 'test.motif.format-1.backup']);
    expect(fileHash(`${path}.format-1.backup`)).toBe(before);
    expect(gameTexts(openLibrary(path))).toEqual(largeFormat1Games());
  });

  test.each([
    ['file', 0o444, 0o777],
    ['folder', 0o666, 0o555],
  ])('a read-only %s is exported, and left as it is', (_, fileMode, folderMode) => {
    const [path, output] = [largeFormat1(), join(scratchFolder(), 'out.pgn')];
    const before = fileHash(path);
    chmodSync(path, fileMode);
    chmodSync(dirname(path), folderMode);
    chmodSync(dirname(output), 0o777);
    onTestFinished(() => chmodSync(dirname(path), 0o755));

    expect(unprivileged('export', path, output)).toMatchObject({ status: 0, stderr: '' });
    expect(readFileSync(output, 'utf8')).toBe(largeFormat1Games().join(''));
    expect([fileHash(path), filesBeside(path)]).toEqual([before, ['test.motif']]);
  });

  test('a full disk leaves a library that can be read, and that says why it cannot be written to', () => {
    const path = largeFormat1();
    const before = fileHash(path);
    const { stderr } = run(['delete', path], ['sh', '-c', 'ulimit -f 300 && exec "$@"', 'sh']);
    expect(stderr).toMatch(`Cannot write to ${path}: the disk is full`);
    expect(stderr).toMatch('can only be read');
    expect([fileHash(path), filesBeside(path)]).toEqual([before, ['test.motif']]);
  });
});

test('a read-only library of format 1 gives the answers that it would give when migrated', async () => {
  const old = openReadOnly(largeFormat1());
  const before = fileHash(old.path);
  async function answers(library: Library) {
    const { reader } = library;
    const searcher = Searcher.open(library.path, { threads: 1 });
    onTestFinished(() => searcher.close());
    const found = [];
    for (const text of [
      'mate',
      'tag "TimeControl" == "120+2"',
      'tag "Termination"',
      'cql(variations) originalcomment',
    ]) {
      found.push((await searcher.search({ text })).ids);
    }
    expect(found.map(({ length }) => length > 0)).not.toContain(false);
    return {
      found,
      page: library.list({ sort: { key: 'date' }, filter: { player: 'Player 3' } }, 0, 5000),
      statistics: library.statistics(),
      lists: [library.collections.list(), library.deletions(), library.settings.get('none'), library.edits.list()],
      parts: [0, 1].map((block) => [reader.notes(block), reader.branches(block), reader.blockTag(block, 'UTCDate')]),
      check: await library.check(),
      revision: library.gameRevision(25),
    };
  }

  expect(await answers(old)).toEqual(await answers(openLibrary(largeFormat1())));
  expect(() => old.deleteGames([1])).toThrow('read-only');
  expect([old.info().readOnly, fileHash(old.path), filesBeside(old.path)]).toEqual([true, before, ['test.motif']]);
});

test('a damaged library of format 1 is not migrated, and gives no game the details of another', () => {
  const path = largeFormat1();
  runSql(path, 'UPDATE details SET first = 17 WHERE first = 1');
  const [before, library] = [fileHash(path), openLibrary(path)];

  expect(() => library.game(18)).toThrow('is damaged');
  expect(writeGame(library.game(4140))).toBe(largeFormat1Games().at(-1));
  expect(() => library.deleteGames([1])).toThrow('is damaged');
  expect([fileHash(path), filesBeside(path)]).toEqual([before, ['test.motif']]);
});

test('a wrong count of games in format 1 is reported', () => {
  const path = fileOf(fixture('format-1.motif'));
  runSql(path, 'UPDATE library SET games = 20');
  expect(() => Library.open(path)).toThrow('its count of games is wrong');
});

test('a damaged index of format 1 is mended by the migration', async () => {
  const path = fileOf(fixture('format-1.motif'));
  runSql(path, "DELETE FROM parts WHERE name IN ('footprints', 'keyLow')");
  expect((await soundLibrary(path)).info()).toMatchObject({ games: 3, readOnly: false });
});

test.runIf(hasShared).each([
  ['migrated', openLibrary],
  ['read-only', openReadOnly],
])('the released library has its recorded games, %s', (_, open) => {
  const released = (file: string) => readFileSync(sharedPath('released', 'format-1', file));
  const { games, replies } = JSON.parse(released('answers.json').toString());
  const library = open(fileOf(released('library.motif')));

  const tags = Array.from(library.select(), (id) => Object.fromEntries(library.game(id).tags));
  expect(tags).toMatchObject(games.map((game: { tags: object }) => game.tags));
  expect([library.collections.list(), library.deletions()]).toEqual([replies[0], replies[3]]);
  expect(library.list({ filter: { collection: 1 } }, 0, 10)).toMatchObject(replies[4]);
});
