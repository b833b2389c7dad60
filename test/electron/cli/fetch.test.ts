import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { standInForTest } from '../../engine/online/support.ts';
import { onlineGames } from '../../support/online-stand-in.ts';
import { workplace } from './run-motif.ts';

test('a fetch that is interrupted is finished by the next, beside a source that fails', async () => {
  const site = await standInForTest();
  site.lichess.amy = { games: onlineGames('Amy', 10) };
  site.fail('/games/', { share: 0.45, then: 'drop' });
  site.fail('/games/', { share: 0, then: 'stall' });
  const { motif, start } = workplace({}, site.env);
  const { child, status, stderr } = start('fetch', 'my.motif', 'lichess:Amy', '--own');
  await expect.poll(() => site.requests.length, { timeout: 30_000 }).toBe(2);
  child.kill('SIGINT');
  expect([await status, await stderr]).toEqual([130, expect.stringContaining('fetch again')]);

  const rest = await motif('fetch', 'my.motif', 'chess.com:nobody', 'lichess:Amy', '--json');
  expect(JSON.parse(rest.stdout)).toEqual({ imported: 6, duplicates: 0, skipped: 0, warnings: [] });
  expect([rest.status, rest.stderr]).toEqual([1, expect.stringContaining('no account named nobody')]);
  expect((await motif('fetch', 'my.motif', '--list')).stdout).toMatch(
    /^lichess:Amy: 10 games, fetched .*, your own\n$/,
  );
});

test('a wrong command line makes no library', async () => {
  const { motif, folder } = workplace();
  expect((await motif('fetch', 'lichess:a', 'lichess:b')).stderr).toContain('LIBRARY is missing');
  expect((await motif('fetch', 'my.motif', 'amy')).stderr).toContain('lichess:amy or chess.com:amy');
  expect(readdirSync(folder)).toEqual([]);
});
