import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { THEME_CATEGORIES } from '../../electron/service/api.ts';
import { nodeOf } from '../../electron/service/library/game-document.ts';
import { STARTER_GAMES } from '../../electron/service/starter.ts';
import { loadExample, loadThemes } from '../../electron/service/themes.ts';
import { makeFen } from '../../engine/chess/fen.ts';
import { gameFromMoves, type Game } from '../../engine/chess/game.ts';
import { isMate } from '../../engine/chess/legal-moves.ts';
import { BLACK, EMPTY, opposite, parsePiece, WHITE } from '../../engine/chess/piece.ts';
import { Position } from '../../engine/chess/position.ts';
import { offsetSquare } from '../../engine/chess/square.ts';
import { Evaluator } from '../../engine/cql/evaluate/evaluator.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../engine/pgn/read.ts';
import { readsEvaluations } from '../../renderer/results/reads-evaluations.ts';
import { seededRandom } from '../support/random.ts';
import { hasShared, sharedPath } from '../support/shared.ts';
import { withColoursExchanged, withComments } from './altered-games.ts';

const themes = await loadThemes();
const queryOf = (wanted: string) => themes.find(({ id }) => id === wanted)?.query ?? '';
const classics = parsePgn(readFileSync(STARTER_GAMES)).games;

/** Each game's Event names a theme, and its Round says whether it is the match or the near miss. */
const examples = parsePgn(readFileSync(path.join(import.meta.dirname, '../../resources/theme-games.pgn')));
const exampleOf = (id: string, kind: string) =>
  examples.games.filter(({ tags }) => tags.get('Event') === id && tags.get('Round') === kind);

function matcherOf(text: string) {
  const { query, diagnostics } = parseQuery(text, { headerRequired: true });
  if (!query || diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join('\n'));
  const evaluator = new Evaluator(query);
  return (game: Game) => evaluator.run(game, 1, 'allMatches')?.positions.map(({ id }) => id) ?? [];
}

test('the gallery has at least 50 themes in all categories, and two legal games for each', () => {
  expect(themes.length).toBeGreaterThanOrEqual(50);
  expect([...new Set(themes.map(({ category }) => category))]).toEqual(THEME_CATEGORIES);
  expect(examples.warnings).toEqual([]);
  expect(examples.games).toHaveLength(2 * themes.length);
});

test.each(themes)('$title matches at its diagram, and not in the near miss', async ({ id, title, query, fen }) => {
  const matches = matcherOf(query);
  const [game, ...others] = parsePgn(await loadExample(id)).games;
  expect([game.tags.get('Event'), others]).toEqual([title, []]);
  // Writers of FEN differ on when to name an en passant square.
  const boardAndTurn = (text: string) => text.split(' ', 2).join(' ');
  expect(matches(game).map((node) => boardAndTurn(nodeOf(game, node).fen))).toContain(boardAndTurn(fen));
  expect(exampleOf(id, 'near miss').map(matches)).toEqual([[]]);
});

test.each(themes)('$title matches alike with the colours exchanged', ({ id, query }) => {
  const matches = matcherOf(query);
  for (const game of [...exampleOf(id, 'match'), ...exampleOf(id, 'near miss')]) {
    expect(matches(withColoursExchanged(game))).toEqual(matches(game));
  }
});

/** These find the plain cases without evaluations, and more with them. */
const BETTER_WITH_EVALUATIONS = ['hung-piece', 'missed-fork', 'missed-mate'];

test.each(themes)('$title needs evaluations exactly if the page says so', ({ id, query }) => {
  const stripped = withComments(exampleOf(id, 'match')[0], (text) => text.replace(/%eval/, ''));
  const isNeeded = matcherOf(query)(stripped).length === 0;
  expect(isNeeded || BETTER_WITH_EVALUATIONS.includes(id)).toBe(readsEvaluations(query));
});

test.each([
  ['two-rook-sacrifice', 'Anderssen, Adolf', '1851', 'Bd6'],
  ['king-hunt', 'Kasparov, Garry', '1999', 'Re7+'],
  ['rook-sacrifice', 'Kasparov, Garry', '1999', 'Rxd4'],
  ['windmill', 'Torre, Carlos', '1925', 'Rxf7+'],
  ['double-bishop-sacrifice', 'Lasker, Emanuel', '1889', 'Bxh7+'],
  ['plain-queen-sacrifice', 'Byrne, Donald', '1956', 'Be6'],
  ['bishop-sacrifice', 'Botvinnik, Mikhail', '1938', 'Ba3'],
  ['exchange-sacrifice', 'Fischer, Robert James', '1972', 'Rxf6'],
])('%s finds the game of %s in %s, at %s', (id, white, year, san) => {
  const [game] = classics.filter(({ tags }) => tags.get('White') === white && tags.get('Date')?.startsWith(year));
  expect(matcherOf(queryOf(id))(game).map((node) => nodeOf(game, node).san)).toEqual([san]);
});

test('a blunder is a loss of 15 points on the logistic curve of winning chances, give or take one', () => {
  const chances = (score: number) => 100 / (1 + Math.exp(-0.00368 * Math.max(-1000, Math.min(1000, score))));
  const matches = matcherOf(queryOf('blunder'));
  const scores = [-9000, -900, -600, -400, -250, -170, -80, 0, 80, 170, 250, 400, 600, 900, 9000];
  for (const [before, after] of scores.flatMap((first) => scores.map((second) => [first, second]))) {
    const loss = chances(before) - chances(after);
    if (Math.abs(loss - 15) < 1) continue;
    const [game] = parsePgn(`1. e4 e5 {[%eval ${before / 100}]} 2. d4 {[%eval ${after / 100}]} *`).games;
    expect(matches(game), `${before} to ${after}`).toEqual(loss > 15 ? [3] : []);
  }
});

test('with evaluations, a longer mate and a fork of king and rook can be missed too', () => {
  const found = (id: string, fen: string, moves: string) =>
    matcherOf(queryOf(id))(parsePgn(`[FEN "${fen}"]\n\n${moves} *`).games[0]);
  const mateInTwo = '2r3k1/p4ppp/8/8/8/8/3R1PPP/3R2K1 b - - 0 1';
  expect(found('missed-mate', mateInTwo, '1... a6 {[%eval #2]} 2. h3 {[%eval 5]}')).toEqual([2]);
  expect(found('missed-mate', mateInTwo, '1... a6 {[%eval #2]} 2. Rd8+ {[%eval #1]}')).toEqual([]);
  const fork = '2r3k1/p4ppp/8/3N4/8/7P/5PP1/6K1 b - - 0 1';
  expect(found('missed-fork', fork, '1... a6 {[%eval 3]} 2. Ne3 {[%eval -4]}')).toEqual([2]);
  expect(found('missed-fork', fork, '1... a6 2. Ne3')).toEqual([]);
});

/** A few men round the king, so that pins and double checks are common. */
function* randomMates(seed: number): Generator<Game> {
  const random = seededRandom(seed);
  for (;;) {
    const position = new Position();
    position.turn = random.pick([WHITE, BLACK] as const);
    const king = random.chance(0.7) ? random.pick([0, 1, 3, 7, 24, 39, 60, 63]) : random.below(64);
    const put = (letter: string, reach: number) => {
      const square = offsetSquare(king, random.between(-reach, reach), random.between(-reach, reach));
      const free = position.board[square] === EMPTY && (!/p/i.test(letter) || (square >= 8 && square < 56));
      const swapped = letter === letter.toLowerCase() ? letter.toUpperCase() : letter.toLowerCase();
      if (free) position.put(square, parsePiece(position.turn === BLACK ? letter : swapped));
      return free;
    };
    put('k', 0);
    if (!put('K', 4)) continue;
    for (let count = random.between(2, 5); count > 0; count--) put(random.pick([...'QRRBBNNP']), 3);
    for (let count = random.between(1, 5); count > 0; count--) put(random.pick([...'qrbnpp']), random.between(1, 2));
    if (isMate(position) && !position.inCheck(opposite(position.turn))) {
      yield gameFromMoves(new Map([['FEN', makeFen(position)]]), []);
    }
  }
}

describe('the model mate that is written out', () => {
  const text = queryOf('model-mate');

  function expectAgreement(games: Game[]) {
    const [writtenOut, builtIn] = [text, 'cql() modelmate'].map(matcherOf);
    const differing = games.filter((game) => writtenOut(game).join() !== builtIn(game).join());
    expect(differing.map(({ tags }) => tags.get('FEN'))).toEqual([]);
    expect(games.filter((game) => builtIn(game).length > 0).length).toBeGreaterThan(5);
  }

  test('agrees with the built-in filter on random mates', () => {
    expect(text).toContain('[RNBQ] in WhiteParticipants');
    const mates = randomMates(1);
    expectAgreement(Array.from({ length: 1500 }, () => mates.next().value));
  });

  test.skipIf(!hasShared)('agrees with it on real games and studies', () => {
    expectAgreement(
      ['studies.pgn', 'classics.pgn'].flatMap((name) => parsePgn(readFileSync(sharedPath('games', name))).games),
    );
  });
});
