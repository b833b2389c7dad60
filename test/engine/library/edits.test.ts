import { expect, test } from 'vitest';
import type { Game } from '../../../engine/chess/game.ts';
import { LibraryReader } from '../../../engine/library/reader.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { exported, gameOf, libraryOf, numberedPgn, openLibrary } from './support.ts';

test('random edits on both sides of a block boundary leave what a plain list would hold', async () => {
  const random = seededRandom(7);
  const library = await libraryOf(numberedPgn(4090));
  const games = new Map<number, Game>(Array.from(library.select(), (id) => [id, library.game(id)]));
  const deletions = new Map<number, number>();
  const live = () => [...games.keys()].filter((id) => !deletions.has(id));

  for (let step = 0; step < 80; step++) {
    const id = random.pick(live().slice(-20));
    const game = randomGame(random, { maxPlies: 20 });
    const action = random.below(5);
    if (action < 2) games.set(library.addGame(game), game);
    else if (action === 2) {
      library.updateGame(id, game);
      games.set(id, game);
    } else if (action === 3) deletions.set(id, library.deleteGames([id]).id);
    else if (deletions.size > 0) {
      const [deleted, deletion] = random.pick([...deletions]);
      expect(library.undoDelete(deletion)).toBe(1);
      deletions.delete(deleted);
    }
  }

  const reopened = openLibrary(library.path);
  expect(reopened.reader.blocks()).toHaveLength(2);
  expect([...reopened.select()]).toEqual(live());
  for (const id of live().slice(-100)) expect(reopened.game(id)).toEqual(games.get(id));
  expect(await reopened.check()).toMatchObject({ games: live().length, problems: [] });
});

test('a deletion renumbers the games, keeps their ids, and can be undone after a restart', async () => {
  const library = await libraryOf(numberedPgn(5));
  const before = await exported(library);
  const deletion = library.deleteGames([4, 2, 2, 77]);

  expect(library.list({}, 0, 9).rows.map(({ id, number }) => `${number}:${id}`)).toEqual(['1:1', '2:3', '3:5']);
  expect(() => library.game(2)).toThrow('may have been deleted');
  expect(() => library.deleteGames([2])).toThrow('None of these games');
  library.close();

  const reopened = openLibrary(library.path);
  expect(reopened.deletions()).toEqual([{ ...deletion, games: 2 }]);
  expect(reopened.undoDelete(deletion.id)).toBe(2);
  expect(await exported(reopened)).toBe(before);
  expect(() => reopened.undoDelete(deletion.id)).toThrow('already been undone');
});

test('another connection sees an edit, and which block it changed', async () => {
  const library = await libraryOf(numberedPgn(4100));
  const reader = LibraryReader.open(library.path);
  const [first, second] = reader.blocks();
  expect(reader.game(4099).tags.get('White')).toBe('Player 4099');

  library.updateGame(4099, gameOf({ White: 'Newcomer' }));
  expect(reader.refresh()).toBe(library.info().revision);
  expect(reader.game(4099).tags.get('White')).toBe('Newcomer');
  expect(reader.blocks()).toEqual([first, { ...second, revision: second.revision + 1 }]);
  reader.close();
});

test('changing a game that was handed out changes nothing in the library', async () => {
  const library = await libraryOf(numberedPgn(1));
  const before = await exported(library);
  library.game(1).root.children[0].comments?.push('a mark');
  library.game(1).tags.clear();
  expect(await exported(library)).toBe(before);
});

test('collections are filled, filtered by, renamed and deleted', async () => {
  const library = await libraryOf(numberedPgn(6));
  const { collections } = library;
  const { id } = collections.create(' Endgames ', [5, 1]);
  const members = () => [...library.select({ filter: { collection: id } })];

  expect(collections.add(id, [2, 5, 99])).toEqual({ id, name: 'Endgames', games: 3 });
  collections.remove(id, [1]);
  expect(members()).toEqual([2, 5]);

  const deletion = library.deleteGames([2]);
  expect(collections.list()).toEqual([{ id, name: 'Endgames', games: 1 }]);
  library.undoDelete(deletion.id);
  expect(members()).toEqual([2, 5]);

  expect(() => collections.create('endgames')).toThrow('already a collection named "Endgames"');
  expect(() => collections.rename(id, ' ')).toThrow('needs a name');
  expect(collections.rename(id, "'; DROP TABLE collections").name).toBe("'; DROP TABLE collections");
  collections.delete(id);
  expect(members).toThrow('no longer exists');
  expect(library.info().games).toBe(6);
});

test('a collection holds several positions of a game, with their practice', async () => {
  const library = await libraryOf(numberedPgn(4));
  const { collections } = library;
  const [one, two, three] = [
    { game: 3, path: [0, 0], fen: 'a' },
    { game: 1, path: [0, 1], fen: 'b' },
    { game: 3, path: [], fen: 'c' },
  ];
  const { id } = collections.create('Forks', [4], [one, two, { game: 99, path: [], fen: 'd' }]);
  const practice = collections.notePractice(id, one, false);
  collections.add(id, [], [three]);
  collections.rename(id, 'Tactics');

  expect(collections.add(id, [], [one])).toEqual({ id, name: 'Tactics', games: 3, positions: 3 });
  expect(openLibrary(library.path).collections.positions(id)).toEqual([{ ...one, practice }, two, three]);
  const deletion = library.deleteGames([3]);
  expect(collections.positions(id)).toEqual([two]);
  library.undoDelete(deletion.id);
  expect(collections.removePositions(id, [one, two])).toMatchObject({ games: 3, positions: 1 });
  expect(collections.remove(id, [3])).toEqual({ id, name: 'Tactics', games: 2 });
  expect(() => collections.add(id, [], [{ game: 1, path: [-1], fen: 'e' }])).toThrow('not a path');
});

test("settings last, and two connections keep each other's", () => {
  const library = openLibrary();
  const other = openLibrary(library.path);
  library.settings.set('accounts', ['one']);
  other.settings.set('__proto__', { own: true });
  library.settings.update('accounts', (accounts) => [...(accounts as string[]), 'two']);
  const { revision } = other.info();
  other.settings.set('accounts', ['one', 'two']);

  expect([other.info().revision, library.settings.get('__proto__')]).toEqual([revision, { own: true }]);
  library.settings.set('accounts', undefined);
  expect(other.settings.get('accounts')).toBeUndefined();
  expect(() => other.settings.set('large', 'x'.repeat(4_000_000))).toThrow('4 million characters');
});
