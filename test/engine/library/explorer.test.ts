import { expect, test } from 'vitest';
import { INITIAL_FEN, makeFen } from '../../../engine/chess/fen.ts';
import { mainLine, startPosition, type Game } from '../../../engine/chess/game.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { CancelFlag, CancelledError } from '../../../engine/threads/cancel.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { gameOf, libraryOf, pgnOf } from './support.ts';

function fensOf(game: Game) {
  const position = startPosition(game);
  return [makeFen(position), ...mainLine(game).map((move) => (position.play(move), makeFen(position)))];
}

const fenAfter = (moves: string) => fensOf(gameOf({}, moves)).pop() ?? '';

test('counts the moves from a position, however it was reached', async () => {
  const library = await libraryOf(
    pgnOf({ Result: '1-0', BlackElo: '2000', Date: '1985.11.09' }, '1. d4 Nf6 2. c4 e6') +
      pgnOf({ Result: '1/2-1/2', BlackElo: '2200', UTCDate: '1990.??.??' }, '1. c4 Nf6 2. d4 e6') +
      pgnOf({ Result: '*' }, '1. d4 Nf6 2. c4 g6') +
      pgnOf({ Result: '0-1' }, '1. d4 Nf6 2. c4') +
      pgnOf({ Result: '0-1' }, '1. d4 Nf6 2. Nf3 (2. c4 c5)'),
  );
  const fen = fenAfter('1. d4 Nf6 2. c4');

  expect(await library.explore(fen)).toEqual({
    total: { games: 4, whiteWins: 1, draws: 1, blackWins: 1 },
    opening: { eco: 'A50', name: 'Indian Defense: Normal Variation' },
    moves: [
      {
        ...{ san: 'e6', games: 2, whiteWins: 1, draws: 1, blackWins: 0, score: 0.75, averageRating: 2100 },
        ...{ lastPlayed: '1990.??.??', opening: null },
      },
      {
        ...{ san: 'g6', games: 1, whiteWins: 0, draws: 0, blackWins: 0, score: null, averageRating: null },
        ...{ lastPlayed: null, opening: { eco: 'E60', name: 'Indian Defense: West Indian Defense' } },
      },
    ],
  });
  library.deleteGames([1]);
  expect((await library.explore(fen, { within: [1, 3, 5] })).moves.map(({ san }) => san)).toEqual(['g6']);
});

test.each([
  ['the right to castle', '1. Nf3 Nf6', '1. Nf3 Nh6 2. Rg1 Ng8 3. Rh1 Nf6'],
  ['a capture en passant', '1. e4 e6 2. e5 d5', '1. e4 d6 2. e5 e6 3. Qe2 d5 4. Qf3 Qe7 5. Qe2 Qd7 6. Qd1 Qd8'],
  ['the side to move', '1. e4 e5', '1. e3 e5 2. e4'],
])('%s makes a position another', async (_, line, lookalike) => {
  const library = await libraryOf(pgnOf({}, line) + pgnOf({}, lookalike));
  expect(fenAfter(lookalike).split(' ')[0]).toBe(fenAfter(line).split(' ')[0]);
  expect((await library.explore(fenAfter(line))).total.games).toBe(1);
});

test('finds every position of random games', async () => {
  const random = seededRandom(11);
  const games = Array.from({ length: 40 }, () => randomGame(random));
  const library = await libraryOf(games.map(writeGame).join(''));
  for (const [index, game] of games.entries()) {
    for (const fen of fensOf(game).filter(() => random.chance(0.2))) {
      expect((await library.explore(fen, { within: [index + 1] })).total.games, fen).toBe(1);
    }
  }
});

test('can be cancelled', async () => {
  const library = await libraryOf(pgnOf({}));
  const cancel = new CancelFlag();
  await expect(library.explore(INITIAL_FEN, {}, { cancel, onProgress: () => cancel.cancel() })).rejects.toThrow(
    CancelledError,
  );
});
