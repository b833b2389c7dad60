import { expect, test } from 'vitest';
import type { Game } from '../../../engine/chess/game.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { exported, gameOf, importText, openLibrary } from './support.ts';

/** Unlike maps, lists are compared in order. */
const comparable = ({ tags, root }: Game) => ({ tags: [...tags], root });

test.each([1, 2, 3])('import then export keeps every tag, move and annotation (seed %i)', async (seed) => {
  const random = seededRandom(seed);
  const games = Array.from({ length: 100 }, () => randomGame(random, { annotated: random.chance(0.6) }));
  const text = games.map(writeGame).join('');
  const library = openLibrary();

  expect(await importText(library, text)).toMatchObject({ imported: 100, warnings: [] });
  expect(Array.from(library.select(), (id) => comparable(library.game(id)))).toEqual(games.map(comparable));
  const output = await exported(library);
  expect(output).toBe(text);
  expect(await importText(library, output)).toMatchObject({ imported: 0, duplicates: 100 });
  expect((await library.check()).problems).toEqual([]);
});

test('a stored game keeps the order of its tags, and tells an empty tag from an absent one', () => {
  const library = openLibrary();
  const game = gameOf({});
  game.tags = new Map(Object.entries({ Annotator: 'A\nB', Site: '', Result: '*', White: '\ud800 unpaired' }));
  library.addGame(game);

  expect([...library.game(1).tags]).toEqual([...game.tags]);
  const text = (tag: 'Site' | 'Event') => library.reader.tagText(tag, library.reader.tagColumn(0, tag)[0]);
  expect([text('Site'), text('Event')]).toEqual(['', undefined]);
});

test('a game of 16,000 half moves with a comment on each comes back whole', async () => {
  const library = openLibrary();
  const text = writeGame(gameOf({}, 'Nf3 {a} Nf6 {b} Ng1 {c} Ng8 {d} '.repeat(4000)));
  await importText(library, text);

  expect(library.rows([1])[0].plies).toBe(16_000);
  expect(await exported(library)).toBe(text);
});
