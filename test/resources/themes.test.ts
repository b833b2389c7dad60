import { readFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from 'vitest';
import { THEME_CATEGORIES } from '../../electron/service/api.ts';
import { nodeOf } from '../../electron/service/library/game-document.ts';
import { loadThemes } from '../../electron/service/themes.ts';
import { makeFen } from '../../engine/chess/fen.ts';
import { gameFromMoves, type Game } from '../../engine/chess/game.ts';
import { isMate } from '../../engine/chess/legal-moves.ts';
import { BLACK, EMPTY, opposite, parsePiece, WHITE } from '../../engine/chess/piece.ts';
import { Position } from '../../engine/chess/position.ts';
import { offsetSquare } from '../../engine/chess/square.ts';
import { Evaluator } from '../../engine/cql/evaluate/evaluator.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../engine/pgn/read.ts';
import { seededRandom } from '../support/random.ts';
import { hasShared, sharedPath } from '../support/shared.ts';

const themes = await loadThemes();

/** Each game's Event names a theme, and its Round says whether it is the match or the near miss. */
const examples = parsePgn(readFileSync(path.join(import.meta.dirname, 'theme-games.pgn')));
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

test.each(themes)('$title matches at its diagram, and not in the near miss', ({ id, query, fen }) => {
  const matches = matcherOf(query);
  const [game] = exampleOf(id, 'match');
  // Writers of FEN differ on when to name an en passant square.
  const boardAndTurn = (text: string) => text.split(' ', 2).join(' ');
  expect(matches(game).map((node) => boardAndTurn(nodeOf(game, node).fen))).toContain(boardAndTurn(fen));
  expect(exampleOf(id, 'near miss').map(matches)).toEqual([[]]);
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
  const text = themes.find(({ id }) => id === 'model-mate')?.query ?? '';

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
