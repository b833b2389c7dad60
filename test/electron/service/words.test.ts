import { beforeAll, expect, test } from 'vitest';
import { PGN } from '../../engine/words/games.ts';
import { pasted, serviceForFile } from './harness.ts';

const { call } = serviceForFile();

beforeAll(() => call('games.import', pasted(PGN)), 60_000);

test('words give a filter and a query, whose match is the move itself', async () => {
  const { chips, filter, query } = await call('words.understand', { text: 'Tal Bxh7+ wins' });
  expect(chips.map(({ kind }) => kind)).toEqual(['person', 'move', 'result']);
  const { result } = await call('search', { query: { text: query ?? '' }, scope: { filter } });
  const { rows } = await call('games.page', { view: { result, filter }, offset: 0, limit: 9 });
  expect(rows).toMatchObject([{ number: 1, match: { san: 'Bxh7+' } }]);
});

test('words are completed, and follow the library as it changes', async () => {
  expect(await call('words.suggest', { text: 'Tal vs Spas' })).toMatchObject([{ text: 'Spassky, Boris', games: 5 }]);
  expect((await call('words.understand', { text: 'Boris' })).problems).toEqual([]);
  await call('names.rename', { kind: 'player', from: ['Spassky, Boris'], to: 'Spassky' });
  expect((await call('words.understand', { text: 'Boris' })).problems).toHaveLength(1);
});

test('a view is merged into one game, which can be saved', async () => {
  const view = { filter: { opening: 'sicilian' } };
  const { game, ...report } = await call('games.merge', { selection: { view }, plies: 2 });
  expect(report).toEqual({ games: 2, leftOut: 0, cutAfter: 2 });
  expect(game.nodes.map(({ san }) => san)).toEqual(['', 'e4', 'c5', 'Nf3', 'c5']);
  expect(await call('game.save', { draft: game })).toMatchObject({ id: 17 });
});
