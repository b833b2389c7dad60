import { expect, test } from 'vitest';
import { listAccounts } from '../../../engine/online/accounts.ts';
import { onlineGames } from '../../support/online-stand-in.ts';
import { fetching, SECOND, standInForTest } from './support.ts';

async function withPlayers() {
  const setup = await fetching();
  for (const players of [setup.site.lichess, setup.site.chessCom]) {
    players.amy = { games: onlineGames('Amy', 2) };
    players.shut = { games: [], closed: true };
  }
  const failure = async (source: string) => (await setup.fetch([source])).failures.map(({ message }) => message).join();
  return { ...setup, failure };
}

test.each(['lichess', 'chess.com'])('each way in which %s fails has its own message', async (name) => {
  const { site, library, failure } = await withPlayers();
  expect(await failure(`${name}:nobody`)).toBe(`${name} has no account named nobody. Check the spelling.`);
  expect(await failure(`${name}:shut`)).toBe(`The ${name} account shut is closed.`);
  site.fail('amy', { status: 403 });
  expect(await failure(`${name}:amy`)).toContain('refused the request (status 403)');
  site.fail('amy', { status: 200, headers: { 'Content-Type': 'text/html' }, body: '<p>Welcome to the hotel</p>\n' });
  expect(await failure(`${name}:amy`)).toContain('sign in first');
  expect(listAccounts(library)).toEqual([]);
});

test('without a network the message says so', async () => {
  const { site, failure } = await withPlayers();
  await site.close();
  expect(await failure('lichess:amy')).toMatch(/^Cannot reach lichess .* network/);
});

test('a 404 from lichess for an account that it knows is a refusal', async () => {
  const { site, failure } = await withPlayers();
  site.fail('/games/', { status: 404 });
  expect(await failure('lichess:amy')).toContain('refused');
});

test.each([
  [{}, 60],
  [{ 'Retry-After': '7' }, 7],
])('a 429 with %j is waited out', async (headers, seconds) => {
  const { site, fetch } = await withPlayers();
  site.fail('amy', { status: 429, headers });
  const waits: number[] = [];
  const report = await fetch(['lichess:amy'], { onProgress: ({ waitingSeconds = 0 }) => waits.push(waitingSeconds) });
  expect([report.imported, site.requests.length]).toEqual([2, 2]);
  expect(site.requests[1].time - site.requests[0].time).toBeGreaterThanOrEqual(seconds * SECOND);
  expect(Math.max(...waits)).toBeGreaterThan(0);
});

test('a long pause ends the fetch, and holds for every account of that site', async () => {
  const { site, fetch } = await withPlayers();
  site.fail('amy', { status: 429, headers: { 'Retry-After': '3600' } });
  const tooMany = { message: expect.stringContaining('too many requests') };
  expect((await fetch(['lichess:amy', 'lichess:shut'])).failures).toMatchObject([tooMany, tooMany]);
  expect(site.requests).toHaveLength(1);
});

test('a pause can be cancelled', async () => {
  const { site, fetch } = await withPlayers();
  site.fail('amy', { status: 429 });
  const stop = new AbortController();
  const report = await fetch(['lichess:amy'], {
    signal: stop.signal,
    onProgress: ({ waitingSeconds }) => waitingSeconds && stop.abort(),
  });
  expect([report.cancelled, site.requests.length]).toEqual([true, 1]);
});

test('a redirect leads neither to another server nor round and round', async () => {
  const { site, failure } = await withPlayers();
  const other = await standInForTest();
  site.fail('amy', { status: 302, headers: { Location: `${other.origin}/api/games/user/amy` } });
  expect(await failure('lichess:amy')).toContain('another site');
  expect(other.requests).toEqual([]);
  site.fail('amy', { status: 302, headers: { Location: '/amy' } }, Infinity);
  expect(await failure('lichess:amy')).toContain('without an end');
});

test('the contact goes to every site, and the token only to lichess', async () => {
  const { site, fetch } = await withPlayers();
  await fetch(['lichess:amy', 'chess.com:amy'], {
    environment: { MOTIF_CONTACT: 'me@club.example', MOTIF_LICHESS_TOKEN: 'abc' },
  });
  for (const { url, headers } of site.requests) {
    expect(headers['user-agent']).toMatch(/^Motif\/.*me@club\.example/);
    expect(headers.authorization).toBe(url.startsWith('/api/') ? 'Bearer abc' : undefined);
  }
});
