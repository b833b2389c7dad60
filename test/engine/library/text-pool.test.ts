import { expect, test } from 'vitest';
import { hashText, TextIndex } from '../../../engine/library/storage/text-index.ts';
import { gameOf, importText, libraryOf, numberedPgn, openLibrary } from './support.ts';

test('a name has one id, however many imports and processes bring it', async () => {
  const library = await libraryOf(numberedPgn(3000));
  await importText(openLibrary(library.path), numberedPgn(3000, 1501), true);
  await importText(library, numberedPgn(5000), true);

  // The id 0, "Black" and the 5,000 players.
  expect(library.reader.tagTextCount('White')).toBe(5002);
  expect([1, 1024, 1025, 6000, 11_000].map((id) => library.game(id).tags.get('White'))).toEqual(
    [1, 1024, 1025, 4500, 5000].map((number) => `Player ${number}`),
  );
});

test('texts come back as they were, also halves of a character that lie side by side', () => {
  const library = openLibrary();
  const tags = { White: 'a\ud83d', Black: '\ude00b', Event: '' };
  const game = gameOf({});
  game.tags = new Map(Object.entries(tags));
  library.addGame(game);
  expect(Object.fromEntries(openLibrary(library.path).game(1).tags)).toEqual(tags);
});

test.each([{ mostPlaces: 1024 }, { mostBytes: 7680 }])(
  'the index tells apart texts with one hash, and starts afresh at %o',
  (limit) => {
    const texts = { text: (id: number) => `text ${id}` };
    const index = new TextIndex(limit);
    for (const id of [1, 2]) index.add(7, id, 10);
    expect(['text 2', 'text 1', 'text 3'].map((text) => index.find(text, 7, texts))).toEqual([2, 1, 0]);

    for (let id = 3; id <= 1000; id++) index.add(hashText(texts.text(id)), id, 10);
    const found = [700, 769, 1000].map((id) => index.find(texts.text(id), hashText(texts.text(id)), texts));
    expect(found).toEqual([0, 769, 1000]);
  },
);

test('a filter finds the same sites whether their texts are kept, read in passing, or some of each', async () => {
  const pgn = (first, count) =>
    Array.from({ length: count }, (_, at) => `[Site "Tówn ${first + at}"]\n\n1. e4 *\n\n`).join('');
  const library = openLibrary();
  const found = (site) => library.list({ filter: { site } }, 0, 20).rows.map(({ id }) => id);
  await importText(library, pgn(1001, 1500), true);
  expect(['town 1001', '2024', '2025', '2500'].map(found)).toEqual([[1], [1024], [1025], [1500]]);
  library.list({ sort: { key: 'site' } }, 0, 1);
  await importText(library, pgn(2501, 10), true);
  expect(['town 1001', '2500', '2501', '251'].map(found)).toEqual([[1], [1500], [1501], [1510]]);
});
