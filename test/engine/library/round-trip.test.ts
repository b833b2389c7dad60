import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { makePlacement } from '../../../engine/chess/fen.ts';
import { mainLine, startPosition, type Game } from '../../../engine/chess/game.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { hasShared, sharedPath } from '../../support/shared.ts';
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

describe.skipIf(!hasShared)('PGN as people have it', () => {
  const expected = hasShared ? JSON.parse(readFileSync(sharedPath('pgn-inputs', 'expected.json'), 'utf8')) : {};

  function summary(game: Game) {
    const end = startPosition(game);
    for (const move of mainLine(game)) end.play(move);
    const nodes = [game.root];
    for (const node of nodes) nodes.push(...node.children);
    return {
      tags: Object.fromEntries(game.tags),
      plies: mainLine(game).length,
      nodes: nodes.length - 1,
      fen: makePlacement(end),
      text: nodes.flatMap((node) => [...(node.commentsBefore ?? []), ...(node.comments ?? [])]).join(' '),
    };
  }

  test.each(Object.keys(expected))('%s', async (name) => {
    const library = openLibrary();
    const report = await library.importGames([{ path: sharedPath('pgn-inputs', name) }]);
    const games = parsePgn(await exported(library)).games.map(summary);

    expect(report.warnings.length > 0).toBe(expected[name].warns);
    expect(games).toHaveLength(expected[name].games.length);
    for (const [index, { comments, ...facts }] of expected[name].games.entries()) {
      expect(games[index]).toMatchObject(facts);
      for (const comment of comments) expect(games[index].text).toContain(comment.replace(/\s+/g, ' '));
    }
  });
});
