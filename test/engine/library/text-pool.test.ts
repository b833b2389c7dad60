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

test('the index tells apart texts with one hash, and starts afresh when it is full', () => {
  const texts = { text: (id: number) => `text ${id}` };
  const index = new TextIndex(1024);
  for (const id of [1, 2]) index.add(7, id);
  expect(['text 2', 'text 1', 'text 3'].map((text) => index.find(text, 7, texts))).toEqual([2, 1, 0]);

  for (let id = 3; id <= 1000; id++) index.add(hashText(texts.text(id)), id);
  const found = [700, 769, 1000].map((id) => index.find(texts.text(id), hashText(texts.text(id)), texts));
  expect(found).toEqual([0, 769, 1000]);
});
