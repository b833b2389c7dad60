import path from 'node:path';
import { expect, onTestFinished, test, vi } from 'vitest';
import { standInForTest } from '../../engine/online/support.ts';
import { onlineGames } from '../../support/online-stand-in.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { failureOf, serviceForTest } from './harness.ts';

test('accounts are fetched one call at a time, and only when asked for', async () => {
  const site = await standInForTest();
  site.chessCom.bob = { games: onlineGames('Bob', 40) };
  for (const [name, value] of Object.entries(site.env)) vi.stubEnv(name, value);
  onTestFinished(() => void vi.unstubAllEnvs());
  const dataDirectory = scratchFolder();
  const { call } = serviceForTest({ dataDirectory, library: path.join(dataDirectory, 'My.motif') });

  site.fail('2024/02', { share: 0.5, then: 'stall' });
  const stop = new AbortController();
  const first = call('accounts.fetch', { sources: ['chess.com:Bob'] }, { stop: stop.signal });
  await expect.poll(() => site.requests.length, { timeout: 30_000 }).toBe(3);
  expect((await failureOf(call('accounts.fetch', {}))).message).toContain('fetching games already');
  stop.abort();
  expect(await first).toMatchObject({ imported: 31, cancelled: true });

  expect(await call('ownNames.set', { name: 'bob', own: true })).toEqual(['bob']);
  expect(await call('accounts.list', {})).toMatchObject([{ source: 'chess.com:Bob', own: true, games: 31 }]);
  expect(site.requests).toHaveLength(3);
  expect(await call('accounts.fetch', {})).toMatchObject({ imported: 9, duplicates: 0 });
  expect(await call('accounts.forget', { source: 'chess.com:bob' })).toEqual([]);
});
