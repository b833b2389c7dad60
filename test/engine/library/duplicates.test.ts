import { expect, test } from 'vitest';
import { importText, libraryOf, openLibrary, pgnOf } from './support.ts';

const TAGS = { White: 'Réti, Richard', Black: 'Tartakower, S', Date: '1910.03.??', Round: '5.1' };
const copy = (tags = {}, moves?: string) => pgnOf({ ...TAGS, ...tags }, moves);

test.each([
  ['the same text', copy(), true],
  ['names in another case and without accents', copy({ White: 'RETI,Richard' }), true],
  ['another event and ratings', copy({ Event: 'Vienna', WhiteElo: '2500' }), true],
  ['a fuller date', copy({ Date: '1910.03.12' }), true],
  ['no date and no round', copy({ Date: '????.??.??', Round: '?' }), true],
  ['the round without its board', copy({ Round: '05' }), true],
  ['the usual start as a FEN', copy({ FEN: 'rnbqkbnr/pppppppp/8/8/8/8/PPPPPPPP/RNBQKBNR w KQkq - 0 1' }), true],
  ['another month', copy({ Date: '1910.04.??' }), false],
  ['another board', copy({ Round: '5.2' }), false],
  ['another player', copy({ Black: 'Tarrasch, S' }), false],
  ['the colours swapped', copy({ White: TAGS.Black, Black: TAGS.White }), false],
  ['one more move', copy({}, '1. e4 e5 2. Nf3'), false],
  ['another start', copy({ FEN: '4k3/4p3/8/8/8/8/4P3/4K3 w - - 0 1' }), false],
  ['a comment', copy({}, '1. e4 {best} e5'), false],
  ['a NAG', copy({}, '1. e4! e5'), false],
  ['a variation', copy({}, '1. e4 (1. d4) e5'), false],
])('a copy with %s', async (_, text, isDuplicate) => {
  const { duplicates } = await importText(await libraryOf(copy()), text);
  expect(duplicates).toBe(Number(isDuplicate));
});

test('a copy of an annotated game goes only if it adds no annotation', async () => {
  const lines = [
    '1. e4 {a fine move} e5',
    '1. e4 {a fine\nmove} e5',
    '1. e4 e5',
    '1. e4 e5 {a fine move}',
    '1. e4 {a poor move} e5',
  ];
  const report = await importText(openLibrary(), lines.map((moves) => copy({}, moves)).join(''));
  expect(report).toMatchObject({ imported: 3, duplicates: 2 });
});

test('games without moves are told apart by all their tags', async () => {
  const text = ['One', 'Two', 'One'].map((Event) => copy({ Event }, '')).join('');
  expect(await importText(openLibrary(), text)).toMatchObject({ imported: 2, duplicates: 1 });
});

test('a deleted game can be imported again', async () => {
  const library = await libraryOf(copy());
  library.deleteGames([1]);
  expect(await importText(library, copy())).toMatchObject({ imported: 1, firstId: 2 });
});

test('one game in thousands of rounds is imported once a round', async () => {
  const library = openLibrary();
  const text = Array.from({ length: 5000 }, (_, round) => copy({ Round: String(round) })).join('');
  expect(await importText(library, text + text)).toMatchObject({ imported: 5000, duplicates: 5000 });
  expect(await importText(library, text)).toMatchObject({ imported: 0, duplicates: 5000 });
});

test('the review groups copies, and marks those whose loss costs no annotation', async () => {
  const other = copy({}, '1. d4');
  const [noted, otherwise] = [copy({}, '1. e4 {a} e5'), copy({}, '1. e4 {b} e5')];
  const library = await libraryOf(
    [other, copy(), noted, noted, otherwise, copy({ Round: '9' }), other, other].join(''),
  );
  library.deleteGames([8]);

  expect(await library.findDuplicates()).toEqual([
    { ids: [1, 7], redundant: [7] },
    { ids: [2, 3, 4, 5], redundant: [2, 4] },
  ]);
});
