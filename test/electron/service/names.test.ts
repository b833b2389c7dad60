import { beforeAll, expect, test } from 'vitest';
import type { GameFilter } from '../../../electron/service/api.ts';
import { pgnOf } from '../../e2e/support/short-games.ts';
import { pasted, serviceForFile } from './harness.ts';

const { call } = serviceForFile();
const whites = async (filter: GameFilter) =>
  (await call('games.page', { view: { filter }, offset: 0, limit: 9 })).rows.map(({ white }) => white);

beforeAll(async () => {
  const games = [
    pgnOf({ White: 'Tal, Mihail', Black: 'A', Result: '1-0', TimeControl: '180+2' }, '1. e4 c5'),
    pgnOf({ White: 'Magician', Black: 'B', Result: '0-1' }, '1. e4 e6'),
    pgnOf({ White: 'Nunn=J', Black: '(+3200.00f1h8)', FEN: '7k/8/8/8/8/8/R7/5K2 w - - 0 1' }, '1. Ra8+'),
  ];
  await call('games.import', pasted(games.join('')));
}, 60_000);

test('a game names its openings, and a study its composer', async () => {
  expect((await call('game.get', { id: 1 })).nodes[2].opening).toEqual({ eco: 'B20', name: 'Sicilian Defense' });
  expect((await call('game.get', { id: 3 })).study).toMatchObject({ composer: 'Nunn, J', stipulation: 'Win' });
  expect(await whites({ opening: 'french' })).toEqual(['Magician']);
  expect(await whites({ speeds: ['blitz'], timeControl: '3+2', openingCode: 'B2' })).toEqual(['Tal, Mihail']);
});

test('spellings are joined and parted', async () => {
  await call('people.join', { names: ['Tal, Mihail', 'Magician'] });
  expect(await call('people.find', { text: 'Mikhail Tal' })).toMatchObject([{ games: 2 }]);
  expect(await whites({ people: ['Tal, Mihail'], outcomes: ['loss'] })).toEqual(['Magician']);
  await call('people.part', { spelling: 'Magician' });
  expect(await call('people.of', { name: 'Magician' })).toMatchObject({ games: 1 });
});

test('a renaming is undone', async () => {
  await call('names.rename', { kind: 'player', from: ['Magician'], to: 'Wizard' });
  expect(await whites({ opening: 'french' })).toEqual(['Wizard']);
  const [{ id }] = await call('edits.list', {});
  expect(await call('edits.undo', { edit: id })).toEqual({ restored: 1, kept: 0 });
  expect(await whites({ opening: 'french' })).toEqual(['Magician']);
});
