import { describe, expect, test } from 'vitest';
import type { GameFilter, GameSelection, GameSort } from '../../../engine/library/types.ts';
import { gameOf, libraryOf, openLibrary, pgnOf } from './support.ts';

const GAMES = [
  ['Réti, Richard', 'Åberg, Anton', '2500', '2100', '1-0', 'Wien Open', '1923.05.12', '10', 'B20', '1. e4 c5'],
  ['Bronstein, D', 'RETI, R', '2700', '900', '0-1', 'Zürich', '1953.??.??', '2', 'B99a', '1. d4'],
  ['åberg, Anton', 'Bronstein, D', '', '2600', '1/2-1/2', 'Wien Cup', '1923.11.01', '2.1', 'A04', '1. c4 {x} c5 2. g3'],
  ['?', 'Løkke, Ł', '?', '', '*', '?', '????.??.??', '?', '', ''],
];

function sample() {
  const library = openLibrary();
  for (const [White, Black, WhiteElo, BlackElo, Result, Event, Date, Round, ECO, moves] of GAMES) {
    library.addGame(gameOf({ White, Black, WhiteElo, BlackElo, Result, Event, Site: Event, Date, Round, ECO }, moves));
  }
  return library;
}

const select = (selection: GameSelection) => [...sample().select(selection)];

test('a row has the tags, the length and whether there are annotations', () => {
  expect(sample().list({}, 2, 1)).toEqual({
    total: 4,
    rows: [
      {
        ...{ id: 3, number: 3, white: 'åberg, Anton', black: 'Bronstein, D', whiteElo: null, blackElo: 2600 },
        ...{ result: '1/2-1/2', event: 'Wien Cup', site: 'Wien Cup', date: '1923.11.01', round: '2.1', eco: 'A04' },
        ...{ plies: 3, annotated: true, timeControl: '', speed: null },
        opening: { eco: 'A30', name: 'English Opening: Symmetrical Variation' },
      },
    ],
  });
});

test.each<[GameFilter, number[]]>([
  [{ player: 'reti' }, [1, 2]],
  [{ player: 'richard RÉTI' }, [1]],
  [{ player: 'lokke l' }, [4]],
  [{ player: 'b' }, [2, 3]],
  [{ player: 'stein' }, [2, 3]],
  [{ player: '?' }, [4]],
  [{ player: "%' OR 1=1" }, []],
  [{ player: '  ', event: '' }, [1, 2, 3, 4]],
  [{ player: 'reti', color: 'black' }, [2]],
  [{ player: 'aberg', opponent: 'bronstein' }, [3]],
  [{ exactPlayer: 'Åberg, Anton' }, [1]],
  [{ player: 'reti', minRating: 2000 }, [1]],
  [{ minRating: 2000 }, [1]],
  [{ maxRating: 2700 }, [1, 2]],
  [{ event: 'wien' }, [1, 3]],
  [{ site: 'zurich' }, [2]],
  [{ dateFrom: '1923-06' }, [2, 3]],
  [{ dateTo: '1923' }, [1, 3]],
  [{ dateFrom: '1953.08.30', dateTo: '1953.10' }, [2]],
  [{ results: ['1-0', '*'] }, [1, 4]],
  [{ eco: 'b' }, [1, 2]],
  [{ eco: 'B9' }, [2]],
  [{ eco: 'A00-B20' }, [1, 3]],
  [{ eco: 'B21-99' }, [2]],
  [{ opening: 'sicilian defence' }, [1]],
  [{ opening: 'symmetrical english' }, [3]],
  [{ opening: 'queens pawn' }, [2]],
  [{ opening: '?' }, []],
  [{ openings: ['English Opening', 'Sicilian'] }, [3]],
  [{ openingCode: 'A' }, [2, 3]],
  [{ minPlies: 1, maxPlies: 2 }, [1, 2]],
  [{ event: 'wien', results: ['1/2-1/2'] }, [3]],
])('the filter %j', (filter, ids) => {
  expect(select({ filter })).toEqual(ids);
});

test('a filter that cannot be read says how to write it', () => {
  expect(() => select({ filter: { dateFrom: 'May' } })).toThrow('"May" is not a date');
  expect(() => select({ filter: { eco: 'Sicilian' } })).toThrow('like B90');
});

test.each<[GameSort['key'], number[], number[]]>([
  ['number', [1, 2, 3, 4], [4, 3, 2, 1]],
  ['white', [3, 2, 1, 4], [1, 2, 3, 4]],
  ['black', [1, 3, 4, 2], [2, 4, 3, 1]],
  ['whiteElo', [1, 2, 3, 4], [2, 1, 3, 4]],
  ['blackElo', [2, 1, 3, 4], [3, 1, 2, 4]],
  ['result', [1, 3, 2, 4], [2, 3, 1, 4]],
  ['event', [3, 1, 2, 4], [2, 1, 3, 4]],
  ['site', [3, 1, 2, 4], [2, 1, 3, 4]],
  ['date', [1, 3, 2, 4], [2, 3, 1, 4]],
  ['round', [2, 3, 1, 4], [1, 3, 2, 4]],
  ['eco', [3, 1, 2, 4], [2, 1, 3, 4]],
  ['opening', [3, 2, 1, 4], [1, 2, 3, 4]],
  ['plies', [4, 2, 1, 3], [3, 1, 2, 4]],
])('the sort by %s', (key, ascending, descending) => {
  expect(select({ sort: { key } })).toEqual(ascending);
  expect(select({ sort: { key, descending: true } })).toEqual(descending);
  const { listing } = sample();
  expect([...ascending, 9].map((id) => listing.locate({ sort: { key } }, id))).toEqual([0, 1, 2, 3, null]);
});

describe('a list of results', () => {
  test('keeps its order, without deleted or unknown games', () => {
    const library = sample();
    library.deleteGames([2]);
    expect([...library.select({ within: [4, 2, 99, 1, 3] })]).toEqual([4, 1, 3]);
  });

  test('can be filtered and sorted', () => {
    expect(select({ within: [3, 2, 1], filter: { player: 'aberg' } })).toEqual([3, 1]);
    expect(select({ within: [4, 1, 3], sort: { key: 'whiteElo' } })).toEqual([1, 4, 3]);
    expect(select({ within: [4, 1, 3], sort: { key: 'number' } })).toEqual([1, 3, 4]);
  });
});

test('a page follows an edit', () => {
  const library = sample();
  const selection: GameSelection = { filter: { player: 'an' }, sort: { key: 'white' } };
  expect([...library.select(selection)]).toEqual([3, 1]);
  library.updateGame(2, gameOf({ White: 'Aagaard, Anna' }));
  expect([...library.select(selection)]).toEqual([2, 3, 1]);
});

test('suggestions put names that start with the text first, then the busiest, and know of deletions', () => {
  const library = sample();
  library.addGame(gameOf({ White: 'Dake, Arthur', Black: 'Petrov, D' }));
  const names = library.suggest('player', 'd').map(({ name }) => name);
  expect(names).toEqual(['Dake, Arthur', 'Bronstein, D', 'Petrov, D']);
  library.deleteGames([1]);
  expect(library.suggest('event', 'wien')).toEqual([{ name: 'Wien Cup', games: 1 }]);
});

test('statistics count by result, year, opening and player', () => {
  const library = sample();
  const { total, years, openings, players } = library.statistics();

  expect(total).toEqual({ games: 4, whiteWins: 1, draws: 1, blackWins: 1 });
  expect(years).toEqual([
    { year: 1923, games: 2, whiteWins: 1, draws: 1, blackWins: 0 },
    { year: 1953, games: 1, whiteWins: 0, draws: 0, blackWins: 1 },
  ]);
  expect(openings.map(({ eco }) => eco)).toEqual(['A04', 'B20', 'B99']);
  expect(players[0]).toEqual({ name: 'Bronstein, D', games: 2, wins: 0, draws: 1, losses: 1 });
  expect(players.map(({ name }) => name)).not.toContain('?');
  expect(library.statistics({ within: [2] }).total).toEqual({ games: 1, whiteWins: 0, draws: 0, blackWins: 1 });
});

test('openings are charted and suggested by family, and within a family by variation', async () => {
  const najdorf = '1. e4 c5 2. Nf3 d6 3. d4 cxd4 4. Nxd4 Nf6 5. Nc3 a6';
  const lines = [najdorf, `${najdorf} 6. Be3`, '1. e4 c5 2. c3', '1. e4 e6'];
  const library = await libraryOf(lines.map((moves) => pgnOf({}, moves)).join(''));
  const chart = (filter: GameFilter) =>
    library.statistics({ filter }).namedOpenings.map(({ name, games }) => [name, games]);

  expect(chart({})).toEqual([
    ['Sicilian Defense', 3],
    ['French Defense', 1],
  ]);
  expect(chart({ openings: ['Sicilian Defense'] })).toEqual([
    ['Sicilian Defense: Najdorf Variation', 2],
    ['Sicilian Defense: Alapin Variation', 1],
  ]);
  expect(library.suggest('opening', 'sicil')).toEqual([{ name: 'Sicilian Defense', games: 3 }]);
  expect(library.suggest('opening', 'najdorf')).toEqual([{ name: 'Sicilian Defense: Najdorf Variation', games: 2 }]);
});

test('a game has a speed by its time control, or else by its event', async () => {
  const games = [
    ['40/7200:3600', '?', 'classical'],
    ['180+2', 'Rapid Open', 'blitz'],
    ['60', '?', 'bullet'],
    ['1/86400', '?', 'correspondence'],
    ['600+0', '?', 'rapid'],
    ['?', 'World Blitz 2019', 'blitz'],
    ['?', 'Grand Rapids', null],
  ] as const;
  const library = await libraryOf(games.map(([TimeControl, Event]) => pgnOf({ TimeControl, Event })).join(''));
  const ids = (selection: GameSelection) => [...library.select(selection)];

  expect(library.list({}, 0, 9).rows.map(({ speed }) => speed)).toEqual(games.map(([, , speed]) => speed));
  expect(ids({ filter: { speeds: ['blitz', 'rapid'] } })).toEqual([2, 5, 6]);
  expect(['180+2', '3+2', '1+0', '600'].map((timeControl) => ids({ filter: { timeControl } }))).toEqual([
    [2],
    [2],
    [3],
    [5],
  ]);
  expect(ids({ sort: { key: 'timeControl' } })).toEqual([3, 2, 5, 1, 4, 6, 7]);
  expect(library.statistics().speeds.map(({ games }) => games)).toEqual([1, 2, 1, 1, 1]);
});

test('UTCDate is the date when there is no other', async () => {
  const tags: Record<string, string>[] = [
    { UTCDate: '2017.01.05' },
    { Date: '2016.12.31', UTCDate: '2017.01.01' },
    { Date: '????.??.??', UTCDate: '2015.03.01' },
  ];
  const library = await libraryOf(tags.map((own) => pgnOf(own)).join(''));
  const dates = (selection: GameSelection) => library.list(selection, 0, 9).rows.map(({ date }) => date);
  expect(dates({ sort: { key: 'date' } })).toEqual(['2015.03.01', '2016.12.31', '2017.01.05']);
  expect(dates({ filter: { dateFrom: '2017' } })).toEqual(['2017.01.05']);
  expect(library.statistics().years.map(({ year }) => year)).toEqual([2015, 2016, 2017]);
});

test.each([
  ['Doe=J', '(+3200.00f1h8)', '1.p Chess Monthly#025', ['Doe, J', 'Win', 'Chess Monthly, no. 25', '1st prize']],
  ['Van Dam=A Roe=BC', '(=0001.33b7d6) (c)', '?', ['Van Dam, A & Roe, BC', 'Draw', '', '']],
  ['Doe=J NN', '(=0001.33b7d6)', 'sp.hm Roe MT', ['Doe, J & others', 'Draw', 'Roe MT', 'special honourable mention']],
  ['Doe=J', '(+0001.33b7d6)', '2/3.c Roe MT', ['Doe, J', 'Win', 'Roe MT', '2nd–3rd commendation']],
])('a study of the HHdb by %s, %s', async (White, Black, Event, expected) => {
  const [{ study }] = (await libraryOf(pgnOf({ White, Black, Event }))).rows([1]);
  expect([study?.composer, study?.stipulation, study?.source, study?.award]).toEqual(expected);
});
