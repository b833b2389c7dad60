import { expect, test } from 'vitest';
import type { MoveNode } from '../../../engine/chess/game.ts';
import { mergeGames } from '../../../engine/library/merge/merge-games.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { libraryOf, pgnOf, variedPgn } from './support.ts';

const GAMES = [
  pgnOf({ White: 'A', Result: '0-1', Event: 'Bled}', Date: '1961.09.04' }, '1. d4 {[%clk 0:03:00]} d5'),
  pgnOf({ White: 'B', Result: '1-0' }, '1. e4! {Best} e5 (1... e6) 2. Nf3'),
  pgnOf({ White: 'C', Result: '1/2-1/2' }, '1. e4 {Best} c5'),
  pgnOf({ FEN: '7k/8/8/8/8/8/R7/5K2 w - - 0 1' }, '1. Ra8+'),
].join('');

const movetext = (pgn: string) =>
  pgn
    .split('\n\n')[1]
    .replace(/\s+/g, ' ')
    .replace(/ \d\.\.\.|(?<=[({]) | (?=[)}])/g, '');

test('the most played move leads, and each line names its game', async () => {
  const { game, ...report } = await mergeGames(await libraryOf(GAMES), [1, 2, 3, 4]);
  expect(report).toEqual({ games: 3, leftOut: 1, cutAfter: null });
  expect(movetext(writeGame(game))).toBe(
    '1. e4 $1 {Best} {2 games, White scores 75%} (1. d4 d5 {A - Black, Bled) 1961, 0-1}) e5 ' +
      '(1... c5 {C - Black, 1/2-1/2}) (1... e6) 2. Nf3 {B - Black, 1-0} *',
  );
});

test.each([{ plies: 1 }, { mostMoves: 4 }])('%o cuts every line at one depth', async (options) => {
  const { game, cutAfter } = await mergeGames(await libraryOf(GAMES), [1, 2, 3], options);
  expect(cutAfter).toBe(1);
  expect(game.root.children.map(({ children, comments }) => [children, comments?.at(-1)])).toEqual([
    [[], '2 games, White scores 75%'],
    [[], 'A - Black, Bled) 1961, 0-1'],
  ]);
});

test('it has every line of every game, and reads back', async () => {
  const library = await libraryOf(variedPgn(60));
  const ids = library.select().filter((id) => !library.game(id).tags.has('FEN'));
  const lines = (node: MoveNode, path = ''): string[] => [
    path,
    ...node.children.flatMap((next) => lines(next, `${path} ${next.move}`)),
  ];
  const { games, warnings } = parsePgn(writeGame((await mergeGames(library, ids)).game));
  expect(warnings).toEqual([]);
  expect(lines(games[0].root).sort()).toEqual(
    [...new Set([...ids].flatMap((id) => lines(library.game(id).root)))].sort(),
  );
});

test('no games are refused', async () => {
  await expect(mergeGames(await libraryOf(GAMES), [])).rejects.toThrow('no games');
});
