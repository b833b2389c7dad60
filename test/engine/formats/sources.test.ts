import { mkdirSync, readdirSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { missingCompanions, SOURCE_EXTENSIONS } from '../../../engine/formats/names.ts';
import { CancelFlag } from '../../../engine/threads/cancel.ts';
import { cbvArchive, zipArchive } from '../../support/databases/archives.ts';
import { chessBaseFiles } from '../../support/databases/chessbase.ts';
import { scidFiles } from '../../support/databases/scid.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { openLibrary } from '../library/support.ts';
import { comparable, readAll, readFiles, THREE_GAMES, variedGames, whites } from './support.ts';

const CLUB = {
  ...chessBaseFiles('Club', THREE_GAMES, { deleted: [1], guidingTexts: 1 }),
  'Club.ini': Buffer.from('[x]'),
  'Club.cbm': Buffer.alloc(32, 1),
};
const ONCE = { imported: 2, duplicates: 0, skipped: 0, deleted: 1, guidingTexts: 1, warnings: [], failures: [] };
const PGN = Buffer.from('[White "Pat"]\n\n1. c4 *\n');

const importing = (sources) => openLibrary().importGames(sources, { keepDuplicates: true });
const renamed = (files, rename: (name: string, index: number) => string) =>
  Object.fromEntries(Object.entries(files).map(([name, bytes], index) => [rename(name, index), bytes]));

describe('a database is imported once', () => {
  test('by any one of its files', async () => {
    const folder = scratchFolder(CLUB);
    for (const name of Object.keys(CLUB)) expect(whites(await readAll(join(folder, name)))).toEqual(['Ann', 'Cat']);
  });

  test('by all its files and its folder, which stay as they were', async () => {
    const folder = scratchFolder(CLUB);
    const paths = [...Object.keys(CLUB).map((name) => join(folder, name)), folder];
    const state = () => [readdirSync(folder), paths.map((path) => statSync(path).mtimeMs)];
    const before = state();

    expect(await importing(paths.map((path) => ({ path })))).toMatchObject(ONCE);
    expect(state()).toEqual(before);
  });

  test('whatever the case of its names', async () => {
    const folder = scratchFolder(renamed(CLUB, (name, index) => (index % 2 ? name.toUpperCase() : name.toLowerCase())));

    expect(await importing([{ path: folder }])).toMatchObject(ONCE);
  });

  test.each([
    ['a.cbv', cbvArchive(CLUB)],
    ['a.zip', zipArchive({ '__MACOSX/._Club.cbh': PGN, ...renamed(CLUB, (name) => `deep/${name}`) })],
    ['a.ZIP', zipArchive({ 'b.zip': zipArchive({ 'c.CBV': cbvArchive(CLUB) }) })],
  ])('from the archive %s', async (name, bytes) => {
    expect(await importing([{ path: join(scratchFolder({ [name]: bytes }), name) }])).toMatchObject(ONCE);
  });

  test('from uploads, which only their names join', async () => {
    const files = { ...CLUB, 'more.pgn': PGN, ...renamed(scidFiles('Club', THREE_GAMES), (name) => `old/${name}`) };
    const uploads = Object.entries(files).map(([name, bytes]) => ({
      name,
      path: join(scratchFolder({ x: bytes }), 'x'),
    }));

    expect(await importing(uploads.reverse())).toMatchObject({ ...ONCE, imported: 6 });
  });
});

test('an import on threads stores the games as they are', async () => {
  const games = variedGames(3, 10);
  const many = Array.from({ length: 40 }, () => games).flat();
  const folder = scratchFolder({ 'a.cbv': cbvArchive(chessBaseFiles('a', games)), ...scidFiles('b', many) });
  const library = openLibrary();
  const report = await library.importGames([{ path: folder }], { keepDuplicates: true, threads: 2 });

  expect(statSync(join(folder, 'b.sg4')).size).toBeGreaterThan(64 << 10);
  expect(report).toMatchObject({ imported: 41 * games.length, warnings: [] });
  const stored = (first: number) => games.map((_, index) => comparable(library.game(first + index)));
  expect([stored(1), stored(40 * games.length + 1)]).toEqual([games.map(comparable), games.map(comparable)]);
});

test('an archive may hold PGN and several databases, and a bad one stops no other', async () => {
  const files = { ...scidFiles('s', THREE_GAMES.slice(1, 2)), 'new.2cbh': PGN, 'p.pgn': PGN, ...CLUB };

  for (const archive of [{ 'a.zip': zipArchive(files) }, { 'a.cbv': cbvArchive(files) }]) {
    const read = await readFiles(archive);
    expect(whites(read).sort()).toEqual(['Ann', 'Ben', 'Cat', 'Pat']);
    expect(read.messages).toEqual([expect.stringMatching(/a\.\w+\/new.2cbh is a database of ChessBase 17/)]);
    expect(read.progress).toEqual(read.progress.toSorted((left, right) => left - right));
  }
});

test("a zip archive with only a database's settings is refused", async () => {
  await expect(readFiles({ 'a.zip': zipArchive({ 'Club.ini': CLUB['Club.ini'] }) })).rejects.toThrow('without any PGN');
});

test('a cancel is heeded while a zip archive is unpacked', async () => {
  const cancel = new CancelFlag();
  cancel.cancel();
  // Without its list of games, it would end as a failure before any chunk.
  const path = join(scratchFolder({ 'a.zip': zipArchive({ 'Club.cbg': CLUB['Club.cbg'] }) }), 'a.zip');

  expect(await openLibrary().importGames([{ path }], { cancel })).toMatchObject({ cancelled: true, failures: [] });
});

test("a member's name is not used as a path", async () => {
  const outer = scratchFolder();
  const folder = join(outer, 'in');
  mkdirSync(folder);
  writeFileSync(join(folder, 'a.cbv'), cbvArchive(renamed(CLUB, (name) => `..\\${name}`)));
  writeFileSync(join(folder, 'b.zip'), zipArchive(renamed(CLUB, (name) => join(outer, name))));

  expect(whites(await readAll(folder))).toEqual(['Ann', 'Cat', 'Ann', 'Cat']);
  expect(readdirSync(outer, { recursive: true })).toHaveLength(3);
});

test.each([['a.2cbh', 'a.2cbg', 'a.2lid'], ['a.cbz'], ['a.cbf', 'a.cbi']])(
  '%s is refused by name',
  async (...names) => {
    const folder = scratchFolder(Object.fromEntries(names.map((name) => [name, PGN])));
    const { failures } = await importing([{ path: folder }]);

    expect(failures).toEqual([
      { file: join(folder, names[0]), message: expect.stringMatching(/cannot read.*PGN.*\.cbv/) },
    ]);
    expect(failures[0].message).toContain(names[0]);
  },
);

test('names alone say which companions are missing', () => {
  const names = [
    'a.pgn',
    'b.cbv',
    'c.2cbh',
    'Old.SG4',
    'x.si5',
    'X.sn5',
    'x.sg5',
    'one/d.cbh',
    'one/d.CBG',
    'two/d.sg5',
  ];

  expect(missingCompanions([...names, 'one/d.cbp', 'one/d.cbt', 'one/d.cbe', 'one/d.ini'])).toEqual([
    { database: 'Old.SI4', missing: ['Old.SI4', 'Old.SN4'], optional: [] },
    { database: 'one/d.cbh', missing: ['one/d.cba', 'one/d.cbc', 'one/d.cbs'], optional: ['one/d.cbj'] },
    { database: 'two/d.si5', missing: ['two/d.si5', 'two/d.sn5'], optional: [] },
  ]);
  expect(SOURCE_EXTENSIONS).toEqual(expect.arrayContaining(['pgn', 'zip', 'cbh', 'cbj', 'cbv', 'sn3', 'si4', 'sg5']));
});
