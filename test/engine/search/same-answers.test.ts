import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { writeGame } from '../../../engine/pgn/write.ts';
import { generateQuery } from '../../support/query-generator/generate-query.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { hasShared, sharedPath } from '../../support/shared.ts';
import { notedGame } from '../../support/noted-game.ts';
import { libraryOf } from '../library/support.ts';
import { expectEvaluatorsAnswer, liveGames, searcherOf } from './support.ts';

const THEME_GAMES = new URL('../../../resources/theme-games.pgn', import.meta.url);

test('random queries give the answers of the evaluator alone, also after edits and deletions', async () => {
  const random = seededRandom(4);
  const made = Array.from({ length: 40 }, (_, index) =>
    (index % 4 === 0 ? notedGame : randomGame)(random, { annotated: index % 2 === 0, maxPlies: 60 }),
  );
  const library = await libraryOf(made.map(writeGame).join('') + readFileSync(THEME_GAMES, 'utf8'));
  library.deleteGames([...library.select()].filter((id) => id > made.length && id % 6 !== 0));
  const searcher = searcherOf(library);

  let compared = 0;
  for (let round = 0; round < 8; round++) {
    const games = liveGames(library);
    for (let query = 0; query < 60; query++) {
      if (
        await expectEvaluatorsAnswer(
          searcher,
          library,
          games,
          generateQuery(random, { texts: query % 3 === 0, unreserved: true, lasting: true }),
          20_000,
        )
      )
        compared++;
    }
    const pick = () => random.pick(library.select());
    library.updateGame(pick(), randomGame(random));
    library.addGame(randomGame(random));
    const { id } = library.deleteGames([pick(), pick()]);
    if (random.chance(0.3)) library.undoDelete(id);
  }
  expect(compared).toBeGreaterThan(450);
});

describe.skipIf(!hasShared)('every conformance query gives the same games from a library', () => {
  test.each(['classics', 'studies', 'annotated', 'edges'])('on %s.pgn', async (name) => {
    const { loadCases, gamesFile } = await import(sharedPath('conformance', 'check.mjs'));
    const cases = loadCases().filter(({ games }) => games === name);
    const library = await libraryOf(readFileSync(gamesFile(name), 'utf8'));
    const [searcher, games] = [searcherOf(library), liveGames(library)];
    expect(cases.length).toBeGreaterThan(0);
    for (const { query } of cases) await expectEvaluatorsAnswer(searcher, library, games, query);
  });
});
