import { expect, it } from 'vitest';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { movetext } from './support.ts';

const gameOf = (text: string) => parsePgn(text).games[0];

it('writes the seven standard tags first, escaped, and then the others', () => {
  expect(writeGame(gameOf('[ECO "C20"] [White "A \\"B\\" \\\\"] 1. e4 1-0'))).toBe(
    '[Event "?"]\n[Site "?"]\n[Date "????.??.??"]\n[Round "?"]\n[White "A \\"B\\" \\\\"]\n[Black "?"]\n' +
      '[Result "1-0"]\n[ECO "C20"]\n\n1. e4 1-0\n\n',
  );
});

it.each([
  ['7k/8/8/8/Q7/8/8/Q2Q3K w - - 0 9', '9. Qa1d4+ (9. Q4d4+) (9. Qdd4+) (9. Q1a2)'],
  ['4k3/8/8/b7/8/2N5/8/4K1N1 w - - 0 1', '1. Ne2'],
  ['6k1/5ppp/8/8/8/8/1p6/R5K1 b - - 0 99', '99... bxa1=Q+ (99... h6 100. Ra8+) (99... -- 100. Ra8# --)'],
  ['8/8/6pp/6pk/5p2/7K/6P1/8 w - - 0 1', '1. g4+'],
  ['8/8/6pp/6pk/8/7K/6P1/8 w - - 0 1', '1. g4#'],
])('names pieces, numbers moves and marks checks from %s', (fen, moves) => {
  const game = gameOf(`[FEN "${fen}"] ${moves.replace(/[+#]/g, '')} *`);
  expect(movetext(game)).toBe(`${moves} *`);
});

it('wraps lines, but never so that a comment passes for a tag or an escape', () => {
  const game = gameOf(`[Event "a"] ${'Nf3 {55 % of [%clk 0:01:00] it} Nf6 Ng1 Ng8 '.repeat(30)} *`);
  const lines = writeGame(game).split('\n\n')[1].split('\n');
  expect(lines.filter((line) => line.length > 79 || /^[%[ ]/.test(line))).toEqual([]);
  expect(gameOf(writeGame(game)).root).toEqual(game.root);
});

it.each([
  ['a } b {', 'a ) b ('],
  ['1-0 [Event "x"] [Site "y"]'],
  [`1-0 [Event "x"] ${'long '.repeat(20_000)}end`],
  ['%'],
  ['C:\\games\\'],
  ['[Result "*"]'],
])('keeps comment %#', (comment, written = comment) => {
  const game = gameOf('1. e4 e5 *');
  game.root.children[0].comments = [comment];
  const { games, warnings } = parsePgn(writeGame(game));
  expect(games.map(({ root }) => root.children[0].comments?.join(' '))).toEqual([written]);
  expect(warnings).toEqual([]);
});

it.each([
  ['[Black.Club "a"] [Black_Club "b"]', '[Black_Club_2 "a"]\n[Black_Club "b"]'],
  ['[Événement "a"] [Тур "b"]', '[Evenement "a"]\n[Tag "Тур: b"]'],
  ['[FEN "4k3/8/8/8/8/8/8/R3K2R W QK"]', '[FEN "4k3/8/8/8/8/8/8/R3K2R w KQ - 0 1"]'],
  ['[SetUp "0"] [FEN "8/8/8/8/8/8/8/8"]', '[SetUp "1"]\n[FEN "8/8/8/8/8/8/8/8 w - - 0 1"]'],
  ['[SetUp "1"] [FEN "?"] [ECO "A00"]', '[ECO "A00"]'],
])('writes %s in the standard form', (tags, written) => {
  expect(writeGame(gameOf(`${tags} *`)).split('[Result "*"]\n')[1]).toBe(`${written}\n\n*\n\n`);
});

it('marks no check, and tells pieces apart, without kings', () => {
  const moves = '1. Rad1 Rb1 2. Rxb1 *';
  expect(movetext(gameOf(`[FEN "1r6/8/8/8/8/8/8/R6R w - - 0 1"] ${moves}`))).toBe(moves);
});
