import { expect, test } from 'vitest';
import type { Statistics } from '../../../electron/service/api.ts';
import { openingBars, resultBars, sideBars, yearBars } from '../../../renderer/list/charts/bars.ts';

const tally = { games: 4, whiteWins: 2, draws: 1, blackWins: 0 };
const statistics = (part: Partial<Statistics>) => ({ total: tally, years: [], openings: [], players: [], ...part });

test('results without games have no bar, and unfinished games have one', () => {
  expect(resultBars(statistics({})).map(({ games, filter }) => [filter.results, games])).toEqual([
    [['1-0'], 2],
    [['1/2-1/2'], 1],
    [['*'], 1],
  ]);
});

test("a player's results and openings are told from that player's side", () => {
  const side = (wins, draws, losses) => {
    const total = { games: wins + draws + losses + 1, wins, draws, losses };
    return { total, openings: [{ name: 'French Defense', ...total }] };
  };
  const own = statistics({ asPlayer: { white: side(3, 0, 1), black: side(1, 0, 4) } });
  expect(resultBars(own).map(({ label, games, filter }) => [label, games, filter])).toEqual([
    ['Wins', 4, { outcomes: ['win'] }],
    ['Losses', 5, { outcomes: ['loss'] }],
  ]);
  expect([...sideBars(own, 'white'), ...sideBars(own, 'black')].map(({ score }) => score)).toEqual([0.75, 0.2]);
});

test('many years are gathered into periods that lose no game', () => {
  const years = Array.from({ length: 72 }, (_, at) => ({ ...tally, year: 1948 + at }));
  const bars = yearBars(statistics({ years }));
  expect(bars[0]).toMatchObject({ label: '1940–49', games: 8, filter: { dateFrom: '1940', dateTo: '1949' } });
  expect(bars.reduce((sum, bar) => sum + bar.games, 0)).toBe(72 * 4);
});

test('opening codes open up from volumes to single codes', () => {
  const labels = (...starts: string[]) => {
    const openings = starts.flatMap((start) => [...'0123456789'].map((digit) => ({ ...tally, eco: start + digit })));
    return openingBars(statistics({ openings })).map(({ label }) => label);
  };
  expect(labels('A0', ...[...'0123456789'].map((digit) => `B${digit}`))).toEqual(['A00–99', 'B00–99']);
  expect(labels('B2', 'B9')).toEqual(['B20–29', 'B90–99']);
  expect(labels('B9')).toContain('B97');
});
