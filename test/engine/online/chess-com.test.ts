import { expect, onTestFinished, test, vi } from 'vitest';
import { listAccounts } from '../../../engine/online/accounts.ts';
import { onlineGames } from '../../support/online-stand-in.ts';
import { fetching, standInForTest, upTo } from './support.ts';

async function withBob(count: number) {
  const setup = await fetching();
  const games = onlineGames('Bob', count);
  setup.site.chessCom.bob = { games };
  const months = () => setup.asked().flatMap((url) => /\d{4}\/\d\d$/.exec(url) ?? []);
  return { ...setup, games, months };
}

test('only the last month and those after it are asked for again', async () => {
  const { site, library, fetch, games, opponents, months } = await withBob(40);
  expect(await fetch(['chess.com:Bob'])).toMatchObject({ imported: 40, failures: [] });
  expect(months()).toEqual(['2024/01', '2024/02']);
  expect(await fetch()).toMatchObject({ imported: 0, duplicates: 0 });
  expect(site.requests.map(({ headers }) => headers['if-none-match'])).toContain('"9"');
  expect(months()).toEqual(['2024/02']);
  library.deleteGames([40]);
  games.push(...onlineGames('Bob', 30, 40));
  expect(await fetch()).toMatchObject({ imported: 30, duplicates: 0 });
  expect(months()).toEqual(['2024/02', '2024/03']);
  expect(opponents()).toEqual(upTo(70).filter((number) => number !== 39));
});

test('a month that has only just ended may still gain a game', async () => {
  const { fetch, games } = await withBob(32);
  vi.useFakeTimers({ toFake: ['Date'], now: games[31].time });
  onTestFinished(() => void vi.useRealTimers());
  const late = games.splice(30, 1);
  await fetch(['chess.com:Bob']);
  games.push(...late);
  expect(await fetch()).toMatchObject({ imported: 1, duplicates: 0 });
});

test('other variants are skipped, also those without PGN', async () => {
  const { fetch, games } = await withBob(4);
  for (const [index, variant] of ['bughouse', 'kingofthehill', 'chess960'].entries()) games[index].variant = variant;
  expect(await fetch(['chess.com:Bob'])).toMatchObject({ imported: 2, skipped: 2 });
});

test('a month that fails is fetched the next time, and one that is gone never again', async () => {
  const { site, fetch, opponents, months } = await withBob(100);
  site.fail('2024/01', { status: 410 }, Infinity);
  site.fail('2024/02', { share: 0.5, then: 'end' }, 4);
  site.fail('2024/03', { share: 0.5, then: 'drop' });
  const { imported, failures } = await fetch(['chess.com:Bob']);
  expect([imported, failures.map(({ message }) => /\d{4}\/\d\d/.exec(message)?.[0])]).toEqual([
    40,
    ['2024/01', '2024/02'],
  ]);
  months();
  expect(await fetch()).toMatchObject({ imported: 29, duplicates: 0, failures: [] });
  expect(months()).toEqual(['2024/02', '2024/04']);
  expect(new Set(opponents()).size).toBe(69);
});

test('a new name is followed and remembered', async () => {
  const { site, fetch, asked } = await withBob(2);
  site.fail('/robert/', { status: 301, headers: { Location: '/pub/player/bob/games/archives' } });
  expect(await fetch(['chess.com:Robert'])).toMatchObject({ imported: 2, failures: [] });
  asked();
  expect((await fetch()).failures).toEqual([]);
  expect(asked().join()).not.toContain('robert');
});

test('the list of months cannot lead to another server', async () => {
  const { site, fetch } = await withBob(2);
  const other = await standInForTest();
  site.fail('archives', {
    status: 200,
    body: JSON.stringify({ archives: [`${other.origin}/pub/player/eve/games/2024/01`] }),
  });
  expect((await fetch(['chess.com:Bob'])).imported).toBe(2);
  expect(other.requests).toEqual([]);
});

test('an account that is gone is not asked for with the others', async () => {
  const { site, library, fetch, asked } = await withBob(2);
  await fetch(['chess.com:Bob']);
  site.fail('archives', { status: 410 });
  expect((await fetch()).failures[0].message).toContain('gone for good');
  expect(listAccounts(library)).toMatchObject([{ closed: true }]);
  asked();
  expect((await fetch()).warnings[0].message).toContain('closed');
  expect(asked()).toEqual([]);
});
