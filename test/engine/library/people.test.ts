import { describe, expect, test } from 'vitest';
import type { Library } from '../../../engine/library/library.ts';
import type { GameFilter } from '../../../engine/library/types.ts';
import { exported, libraryOf, openLibrary, pgnOf } from './support.ts';

/** Each entry is a name, which may be followed by `@year` and by `*games`. */
function libraryWith(...entries: string[]) {
  const games = entries.map((entry) => {
    const [, White, year = '????', count = '1'] = /^(.*?)(?:@(\d+))?(?:\*(\d+))?$/.exec(entry) ?? [];
    return pgnOf({ White, Black: '?', Date: `${year}.??.??` }).repeat(Number(count));
  });
  return libraryOf(games.join(''));
}

const nameIn = (entry: string) => entry.replace(/[@*].*/, '');
const spellingsOf = (library: Library, name: string) =>
  library.people
    .of(name)
    ?.spellings.map(({ name }) => name)
    .sort();

describe('spellings', () => {
  test.each([
    [['Karpov, Anatoly', 'Karpov,Ana', 'Karpov,An', 'Karpov, A.', 'KARPOV, ANATOLY', 'Karpov A']],
    [['Hübner, Robert', 'Huebner, Robert', 'Hubner,R']],
    [['Kasparov, Gary', 'Kasparov, Garry', 'Garry Kasparov', 'Kasparov,G']],
    [['Tal, Mihail', 'Mikhail Tal', 'Tal=M']],
    [['Van Wely, Loek', 'Loek van Wely', 'Van Wely,L']],
    [['Vachier-Lagrave, Maxime', 'Vachier Lagrave,M']],
    [['Ding, Liren', 'Ding Liren', 'Ding,L']],
    [['Petrosian, Tigran L', 'Petrosian,TL']],
    [['Short, Nigel D@1990', 'Short, Nigel@1995', 'Short,N@2003']],
    [['Карпов, Анатолий', 'Карпов, А.']],
    [['DarkRook7', 'darkrook7']],
  ])('%j are one person', async (entries) => {
    const library = await libraryWith(...entries);
    const names = entries.map(nameIn);
    for (const name of names) expect(spellingsOf(library, name), name).toEqual(names.toSorted());
  });

  test.each([
    ['two middle names', ['Petrosian, Tigran V', 'Petrosian, Tigran L', 'Petrosian,T', 'Petrosian, Tigran']],
    ['namesakes, however busy one is', ['Petrosian, Tigran V*50', 'Petrosian, Tigran L', 'Petrosian,T']],
    ['another generation', ['Petrosian, Tigran V@1966', 'Petrosian,T@2010']],
    ['a middle name and no dates', ['Petrosian, Tigran', 'Petrosian, Tigran L']],
    ['an initial that two share', ['Lasker, Emanuel*3', 'Lasker, Edward', 'Lasker,E']],
    ['a name that starts another', ['Wang, Yu', 'Wang, Yue', 'Ivanov, Ivan', 'Ivanov, Ivana', 'Wang Hao', 'Wan Hao']],
    ['surnames that only sound alike', ['Petrosian, Karen', 'Petrosyan, Karen', 'Xu, Jun', 'Xue, Jun']],
    ['accounts', ['dark_rook', 'darkrook', 'dark_rook2']],
    ['a team', ['Lasker, Emanuel', 'Lasker,Em/Curt,C', 'Lasker']],
  ])('%s stay apart', async (_, entries) => {
    const library = await libraryWith(...entries);
    for (const name of entries.map(nameIn)) expect(spellingsOf(library, name)).toEqual([name]);
  });

  test('the years or an overwhelming number of games settle an initial', async () => {
    const library = await libraryWith(
      ...['Petrosian, Tigran V@1966', 'Petrosian, Tigran L@2005', 'Petrosian,T@2010'],
      ...['Anand, Viswanathan*30', 'Anand, Vignesh', 'Anand,V*2'],
    );
    expect(library.people.of('Petrosian,T')).toMatchObject({ name: 'Petrosian, Tigran L', years: [2005, 2010] });
    expect(library.people.of('Anand,V')).toMatchObject({ name: 'Anand, Viswanathan', games: 32, years: null });
  });

  test('two who have played each other are two', async () => {
    const library = await libraryOf(pgnOf({ White: 'Karpov, Anatoly', Black: 'Karpov,A' }));
    expect(spellingsOf(library, 'Karpov,A')).toEqual(['Karpov,A']);
  });
});

describe('typing a name', () => {
  const NAMES = [
    'Tal, Mihail*5',
    'Talbot, Mike',
    'Rozentalis, Eduardas*9',
    'Huebner, Robert',
    'Kortschnoj, Viktor',
    'Alekhine, Alexander',
    'Kasparov, Gary',
    'Kasparov,G',
    'Kasparov, Garry & Roe, Jo',
  ];
  const MORE = ['Jussupow, Artur', 'Carlsen,M', 'Karpov, Anatoly*3', 'Karpov,A*2', 'Karpova, Anna', 'Kar, Bo'];

  test.each([
    ['Mikhail Tal', [['Tal, Mihail', 'full']]],
    ['Hübner', [['Huebner, Robert', 'full']]],
    ['victor korchnoi', [['Kortschnoj, Viktor', 'full']]],
    ['Yusupov', [['Jussupow, Artur', 'full']]],
    ['Magnus Carlsen', [['Carlsen,M', 'initials']]],
    ['Misha Tal', [['Tal, Mihail', 'full']]],
    ['Aljechin', [['Alekhine, Alexander', 'full']]],
    [
      'Garry Kasparov',
      [
        ['Kasparov, Gary', 'full'],
        ['Kasparov, Garry & Roe, Jo', 'partial'],
      ],
    ],
    ['Anatoli Karpow', [['Karpov, Anatoly', 'full']]],
    ['Eduardos Rozentalis', [['Rozentalis, Eduardas', 'initials']]],
    ['mihail', [['Tal, Mihail', 'partial']]],
    ['Alexey Karpov', []],
    ['.*(', []],
    [
      'tal',
      [
        ['Tal, Mihail', 'full'],
        ['Talbot, Mike', 'partial'],
      ],
    ],
  ])('%s', async (text, expected) => {
    const found = (await libraryWith(...NAMES, ...MORE)).people.find(text);
    expect(found.map(({ name, match }) => [name, match])).toEqual(expected);
  });

  test('gives the spellings and counts of live games', async () => {
    const library = await libraryWith(...MORE.slice(2));
    library.deleteGames([1]);
    expect(library.people.find('karp', 1)).toEqual([
      {
        ...{ name: 'Karpov, Anatoly', games: 4, years: null, match: 'partial' },
        spellings: [
          { name: 'Karpov, Anatoly', games: 2 },
          { name: 'Karpov,A', games: 2 },
        ],
      },
    ]);
  });
});

test('the user can join and part spellings, and the library keeps that', async () => {
  const library = await libraryWith('Korchnoi, Viktor*2', 'Korchnoi,V', 'Kortschnoj, Viktor', 'Kortschnoj,V', 'vik31');
  const games = (name: string) => [...openLibrary(library.path).select({ filter: { people: [name] } })];
  expect(library.select({ filter: { people: ['Korchnoi,V'] } })).toHaveLength(3);

  expect(library.people.join(['Kortschnoj,V', 'Korchnoi,V'])).toMatchObject({ name: 'Korchnoi, Viktor', games: 5 });
  expect(library.select({ filter: { people: ['Korchnoi,V'] } })).toHaveLength(5);
  library.people.join(['vik31', 'Korchnoi, Viktor']);
  expect(games('Kortschnoj,V')).toEqual([1, 2, 3, 4, 5, 6]);

  library.people.part('Korchnoi,V');
  expect(games('Korchnoi,V')).toEqual([3]);
  expect(games('vik31')).toEqual([1, 2, 4, 5, 6]);
  library.people.join(['Korchnoi,V', 'vik31']);
  expect(games('Korchnoi,V')).toHaveLength(6);
  expect(() => library.people.join(['vik31', 'Nobody'])).toThrow('"Nobody"');
});

describe('a filter by person', () => {
  const GAMES = [
    pgnOf({ White: 'Karpov, Anatoly', Black: 'Huebner,R', Result: '1-0' }, '1. e4 c5'),
    pgnOf({ White: 'Hübner, Robert', Black: 'Karpov,An', Result: '1-0' }, '1. e4 c6'),
    pgnOf({ White: 'DarkRook7', Black: 'Karpov,Ana', Result: '0-1' }, '1. e4 c6'),
    pgnOf({ White: 'Karpov, Valery', Black: 'DarkRook7', Result: '1/2-1/2' }, '1. d4'),
  ].join('');

  test.each<[GameFilter, number[]]>([
    [{ people: ['Karpov,An'] }, [1, 2, 3]],
    [{ people: ['Karpov,An'], color: 'black' }, [2, 3]],
    [{ people: ['Karpov,An'], outcomes: ['win'] }, [1, 3]],
    [{ people: ['Karpov,An'], outcomes: ['loss', 'draw'] }, [2]],
    [{ people: ['Karpov,An'], opponents: ['Hübner, Robert'] }, [1, 2]],
    [{ people: ['darkrook7', 'Nobody', ''] }, [3, 4]],
    [{ player: 'Anatoly Karpov' }, [1, 2, 3]],
    [{ player: 'Hübner' }, [1, 2]],
    [{ exactPlayer: 'Karpov,An' }, [2]],
    [{ color: 'black', outcomes: ['win'] }, [3]],
  ])('%j', async (filter, ids) => {
    expect([...(await libraryOf(GAMES)).select({ filter })]).toEqual(ids);
  });

  test('gives charts from that side', async () => {
    const library = await libraryOf(GAMES);
    const [won, even] = [
      { games: 1, wins: 1, draws: 0, losses: 0 },
      { games: 2, wins: 1, draws: 0, losses: 1 },
    ];
    expect(library.statistics({ filter: { people: ['Karpov,An'] } }).asPlayer).toEqual({
      white: { total: won, openings: [{ name: 'Sicilian Defense', ...won }] },
      black: { total: even, openings: [{ name: 'Caro-Kann Defense', ...even }] },
    });
    expect(library.statistics().asPlayer).toBeUndefined();
  });

  test('a rename changes every game, and can be undone', async () => {
    const library = await libraryOf(GAMES);
    const before = await exported(library);
    const edit = await library.rename({ kind: 'player', from: ['Karpov,An', 'Karpov,Ana'], to: 'Karpov, Anatoly' });
    expect(edit?.games).toBe(2);
    expect([...library.select({ filter: { exactPlayer: 'Karpov, Anatoly' } })]).toEqual([1, 2, 3]);
    await library.edits.undo(edit?.id ?? 0);
    expect(await exported(library)).toBe(before);

    expect(await library.rename({ kind: 'site', from: ['Nowhere'], to: 'Linares' })).toBeNull();
    await expect(library.rename({ kind: 'event', from: ['?'], to: 'a\nb' })).rejects.toThrow('one line');
  });
});
