import { describe, expect, test } from 'vitest';
import { exported, importText, numberedPgn, libraryOf, openLibrary, pgnOf } from './support.ts';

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

const ONLINE = {
  ...{ White: 'a', Black: 'b', Result: '1-0', UTCDate: '2017.01.05', UTCTime: '10:00:00' },
  Site: 'https://chess.example/AbCd1234',
};

test.each([
  ['the same tags', {}, true],
  ['the id in place of the address', { Site: '?', GameId: 'AbCd1234' }, true],
  ["the address from Black's side", { Site: 'https://chess.example/AbCd1234/black#12' }, true],
  ['no result', { Result: '*' }, true],
  ['the date as Date', { Date: '2017.01.05', UTCDate: '?' }, true],
  ['another day as Date', { Date: '2017.01.09', UTCDate: '?' }, false],
  ['another day', { UTCDate: '2017.08.31' }, false],
  ['another time', { UTCTime: '10:00:41' }, false],
  ['another address', { Site: 'https://chess.example/abcd1234' }, false],
  ['another link', { Site: 'Chess.example', Link: 'https://chess.example/game/live/77' }, false],
  ['another result', { Result: '0-1' }, false],
])('an online game with %s', async (_, tags, isDuplicate) => {
  const { duplicates } = await importText(await libraryOf(pgnOf(ONLINE)), pgnOf({ ...ONLINE, ...tags }));
  expect(duplicates).toBe(Number(isDuplicate));
});

describe.each(['one import', 'an import each'])('in %s', (way) => {
  async function importAll(...texts: string[]) {
    const library = openLibrary();
    for (const text of way === 'one import' ? [texts.join('')] : texts) await importText(library, text);
    return library;
  }

  test('a copy that knows more completes the stored game, and changes nothing that was known', async () => {
    const library = await importAll(
      copy({ Event: 'Wien', BlackElo: '2400' }, '1. e4 {kept} e5'),
      copy({ Result: '1-0', Date: '1910.??.??', Event: 'Vienna', BlackElo: '2450' }),
      copy({ WhiteElo: '2500', Date: '1910.03.12', Round: '5' }),
    );
    expect(await exported(library)).toContain('{kept}');
    expect(library.list({}, 0, 9).rows).toMatchObject([
      { result: '1-0', date: '1910.03.12', round: '5.1', event: 'Wien', whiteElo: 2500, blackElo: 2400 },
    ]);
  });

  test.each([
    [{ Result: '1-0' }, { Result: '0-1' }],
    [{ Date: '1910.03.01' }, { Date: '1910.03.02' }],
    [{ UTCTime: '10:00:00' }, { UTCTime: '11:00:00' }],
    [{ Site: 'https://chess.example/one' }, { Site: 'https://chess.example/two' }],
  ])('a vague game does not swallow both %j and %j', async (one, other) => {
    const library = await importAll(copy({ Site: 'Online' }), copy(one), copy(other), copy(one), copy(other));
    expect(library.info().games).toBe(2);
  });
});

test('copies are found and completed in any block', async () => {
  const library = openLibrary();
  const finished = (text: string) => text.replaceAll('*', '1-0');
  const games = numberedPgn(9010).split(/(?=\[White )/);
  const text = games.slice(0, 9000).join('') + finished(games.slice(4094, 4097).join(''));
  expect(await importText(library, text)).toMatchObject({ imported: 9000, duplicates: 3, completed: 3 });
  const more = finished(games.slice(8990).join(''));
  expect(await importText(library, more + more)).toMatchObject({ imported: 10, completed: 10 });
  expect(library.statistics().total).toMatchObject({ games: 9010, whiteWins: 23 });
});

test('the review spares the copy that knows most, and copies that conflict', async () => {
  const dates = ['1910.??.??', '1910.03.01', '1910.03.02', '1910.03.01'];
  const library = await libraryOf(
    dates.map((Date) => copy({ Date })).join('') + copy({ Date: dates[1], Result: '1-0' }),
  );
  expect(await library.findDuplicates()).toEqual([{ ids: [1, 2, 3, 4, 5], redundant: [1, 2, 4] }]);
});

describe('the review groups without calling them spare', () => {
  const SHORT = '1. e4 e5 2. Nf3 Nc6 3. Bb5 a6 4. Ba4 Nf6 5. O-O Be7 6. Re1 b5';
  const LONG = `${SHORT} Bb3 Rb8 Bc4 Ra8 ${'Bd3 Rb8 Bc4 Ra8 '.repeat(7)}`;

  test.each([
    ['initials', SHORT, copy({ White: 'Reti,R', Black: 'Savielly Tartakover' }, SHORT), 'spelling'],
    ['a long game with one name changed', LONG, copy({ White: 'NN' }, LONG), 'spelling'],
    ['a longer copy', SHORT, copy({}, LONG), 'cut short'],
    ['a shorter copy', LONG, copy({}, SHORT), 'cut short'],
    ['a longer copy with initials', LONG, copy({ White: 'Reti,R' }, `${LONG} h3`), 'cut short'],
    ['but not other players', SHORT, copy({ White: 'Lasker, E' }, SHORT), undefined],
    ['nor another round', SHORT, copy({ Round: '6' }, LONG), undefined],
    ['nor another turn of the game', `${SHORT} 7. Bxb5`, copy({}, LONG), undefined],
  ])('%s', async (_, moves, other, doubt) => {
    const library = await libraryOf(copy({}, moves) + other);
    expect(library.rows([1, 2]).map(({ plies }) => plies >= 12)).toEqual([true, true]);
    expect(await library.findDuplicates()).toEqual(doubt ? [{ ids: [1, 2], redundant: [], doubt }] : []);
  });
});

test('the review does not group the short games of unknown players', async () => {
  const start = '1. e4 e5 2. Nf3 Nc6 3. Bb5 a6 4. Ba4 Nf6 5. O-O Be7';
  const library = await libraryOf(
    [start, `${start} 6. Re1`].map((moves) => pgnOf({ White: '?', Black: '?' }, moves)).join(''),
  );
  expect(await library.findDuplicates()).toEqual([]);
});
