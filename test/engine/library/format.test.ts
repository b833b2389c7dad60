import { expect, test } from 'vitest';
import { packColumn, viewColumn } from '../../../engine/library/columns.ts';
import { BlockGames } from '../../../engine/packed/block-games.ts';
import { seededRandom } from '../../support/random.ts';
import { gameOf, importText, libraryOf, numberedPgn, openLibrary, pgnOf, runSql, soundLibrary } from './support.ts';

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

test('any tag can be read for a block, as ids and distinct texts', async () => {
  const library = await libraryOf(
    [{ Id: 'a' }, {}, { Id: 'b', TimeControl: '60' }, { Id: 'a', ['__proto__']: '' }]
      .map((tags) => pgnOf(tags))
      .join(''),
  );
  library.updateGame(2, gameOf({ Rare: 'x' }));
  const values = (name: string) => {
    const { ids, texts } = library.reader.blockTag(0, name);
    return Array.from(ids, (id) => texts[id] ?? null);
  };

  expect(library.reader.blockTag(0, 'Id')).toEqual({ ids: Uint32Array.of(1, 0, 2, 1), texts: [undefined, 'a', 'b'] });
  expect(values('Rare')).toEqual([null, 'x', null, null]);
  expect(values('__proto__')).toEqual([null, null, null, '']);
  expect(values('TimeControl')).toEqual([null, null, '60', null]);
  expect(values('Absent')).toEqual([null, null, null, null]);
});

test('long notes lie in pieces, of which a game needs one and a search gets all', async () => {
  const random = seededRandom(1);
  const comments = Array.from({ length: 40 }, (_, game) => `${game}${'x'.repeat(random.between(1, 60_000))}`);
  const pgn = (comment: string) => pgnOf({}, `1. e4 {${comment}} e5`);
  const library = await libraryOf(comments.slice(0, 25).map(pgn).join(''));
  await importText(library, comments.slice(25).map(pgn).join(''));
  for (const [id, length] of [
    [1, 600_000],
    [17, 1],
    [40, 300_000],
    [1, 1],
  ]) {
    comments[id - 1] = 'y'.repeat(length);
    library.updateGame(id, gameOf({}, `1. e4 {${comments[id - 1]}} e5`));
  }

  const { reader } = await soundLibrary(library.path);
  const block = new BlockGames({ lines: reader.lines(0), notes: reader.notes(0) });
  expect(comments.map((_, slot) => block.notesOf(slot).comments(1)[0])).toEqual(comments);
  expect(reader.branches(0)).toBeUndefined();

  runSql(library.path, "DELETE FROM parts WHERE name LIKE 'notes 0-%'");
  const damaged = openLibrary(library.path);
  expect(() => damaged.game(1)).toThrow('the "notes" part of games 1 to');
  expect(damaged.game(40).root.children[0].comments).toEqual([comments[39]]);
});

test('openings that another table numbered are worked out when read, and stored by a rebuild', async () => {
  const library = await libraryOf(numberedPgn(3));
  const { connection } = library.reader;
  const right = [...library.reader.column('opening')];
  connection.lock();
  const { writer } = connection;
  const header = writer.store.header(0);
  // The writer keeps the editions of the columns that it is not given.
  header.editions.opening = 'earlier';
  writer.putParts(0, 3, new Map());
  writer.commitState(0);
  connection.run('COMMIT');

  const reopened = await soundLibrary(library.path);
  expect([reopened.hasOutdatedIndex(), ...reopened.reader.column('opening')]).toEqual([true, ...right]);
  await reopened.rebuildIndex();
  expect([reopened.hasOutdatedIndex(), ...reopened.reader.column('opening')]).toEqual([false, ...right]);
  expect(new Set(right).size).toBe(4);
});
