import { expect, test } from 'vitest';
import { INITIAL_FEN } from '../../../engine/chess/fen.ts';
import { gameOf, importText, libraryOf, numberedPgn } from '../library/support.ts';
import { searcherOf } from './support.ts';

const AFTER_E4 = 'rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR b KQkq e3 0 1';

test.each([
  ['in memory', undefined],
  ['too many for the memory', 1000],
])("the scan's threads explore as the library does, with games %s", async (_, cacheBytes) => {
  const library = await libraryOf(numberedPgn(4200));
  const searcher = searcherOf(library, { threads: 2, cacheBytes });
  const expectSame = async (fen: string, games: number, within?: Uint32Array) => {
    const found = await searcher.explore(fen, { within });
    expect(found).toEqual(await library.explore(fen, { within }));
    expect(found.total.games).toBe(games);
  };
  await expectSame(INITIAL_FEN, 4200);
  await expectSame(AFTER_E4, 2, Uint32Array.of(2, 3, 4199));
  await expectSame(AFTER_E4, 0, new Uint32Array(0));

  library.updateGame(2, gameOf({ Result: '0-1', Date: '2001.02.03', BlackElo: '2400' }, '1. e4 c5'));
  library.deleteGames([3]);
  await importText(library, numberedPgn(9000, 5000));
  await expectSame(INITIAL_FEN, 13_199);
  expect((await searcher.explore(AFTER_E4)).moves[1]).toMatchObject({ san: 'c5', score: 0, lastPlayed: '2001.02.03' });
  await expect(searcher.explore('nonsense')).rejects.toThrow('FEN');
});
