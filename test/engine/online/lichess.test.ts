import { expect, test } from 'vitest';
import { forgetAccount, listAccounts, setCursor } from '../../../engine/online/accounts.ts';
import { onlineGames } from '../../support/online-stand-in.ts';
import { fetching, upTo } from './support.ts';

const AMY = { kind: 'lichess', name: 'amy' } as const;

async function withAmy(count: number) {
  const setup = await fetching();
  const games = onlineGames('Amy', count);
  setup.site.lichess.amy = { games };
  return { ...setup, games };
}

test('an account is remembered, with clocks and evaluations, and then gives only what is new', async () => {
  const { library, fetch, games, opponents, asked } = await withAmy(3);
  expect(await fetch(['lichess:Amy', 'lichess:AMY'], { own: true })).toMatchObject({
    imported: 3,
    duplicates: 0,
    firstId: 1,
  });
  expect(library.game(1).root.children[0].comments?.join()).toMatch(/%eval 0.2.*%clk 0:03:00/);
  expect(asked()).toEqual([expect.not.stringMatching(/since|perfType/)]);

  library.deleteGames([3]);
  games.push({ ...onlineGames('Amy', 1, 3)[0], time: games[2].time }, ...onlineGames('Amy', 1, 4));
  expect(await fetch()).toMatchObject({ imported: 2, duplicates: 0, firstId: 4, failures: [] });
  expect(asked()).toEqual([expect.stringContaining(`since=${games[2].time}`)]);
  expect(await fetch(['lichess:amy'])).toMatchObject({ imported: 0, duplicates: 0 });
  expect(opponents()).toEqual([0, 1, 3, 4]);
  expect(listAccounts(library)).toMatchObject([{ source: 'lichess:Amy', games: 5, own: true }]);

  forgetAccount(library, AMY);
  await expect(fetch()).rejects.toThrow('remembers no account');
  expect(await fetch(['lichess:Amy'])).toMatchObject({ imported: 1, duplicates: 4 });
});

test('a game that was running comes once it has ended, and those after it do not come twice', async () => {
  const { fetch, games, opponents, asked } = await withAmy(5);
  games[1].running = games[2].running = true;
  await fetch(['lichess:Amy']);
  expect(await fetch()).toMatchObject({ imported: 0, skipped: 0 });
  games[2].running = false;
  games[3].moves = '1. d4 { Analysed since }';
  games.splice(1, 1);
  await fetch();
  await fetch();
  expect(opponents()).toEqual([0, 3, 4, 2]);
  expect(asked().at(-1)).toContain(`since=${games.at(-1)?.time}`);
});

test('a list that ends early, but cleanly, does not lose a game that was running', async () => {
  const { site, fetch, games, opponents } = await withAmy(3);
  games[1].running = true;
  await fetch(['lichess:Amy']);
  games[1].running = false;
  site.fail('/games/', { share: 0, then: 'end' });
  await fetch();
  await fetch();
  expect(opponents()).toEqual([0, 2, 1]);
});

test('other variants are skipped once, and a warning names its game', async () => {
  const { fetch, games } = await withAmy(5);
  games[0].variant = games[1].variant = 'atomic';
  games[2].variant = 'chess960';
  games[4].moves = '1. e4 Ke2';
  const { warnings, ...report } = await fetch(['lichess:Amy']);
  expect(report).toMatchObject({ imported: 3, skipped: 2 });
  expect(warnings).toMatchObject([
    { file: 'lichess.org/g0000004', line: 10 },
    { file: 'lichess:Amy', message: expect.stringContaining('2 games of atomic') },
  ]);
  expect(await fetch()).toMatchObject({ skipped: 0, warnings: [] });
});

test.each(['drop', 'end', 'stall'] as const)('a download goes on by itself after a %s', async (then) => {
  const { site, fetch, opponents } = await withAmy(30);
  site.fail('/games/', { share: 0.33, then }, then === 'stall' ? 1 : 5);
  expect(await fetch(['lichess:Amy'])).toMatchObject({ imported: 30, duplicates: 0, failures: [] });
  expect(opponents()).toEqual(upTo(30));
});

test('a download that stays broken keeps its games, and the next fetch has the rest', async () => {
  const { site, library, fetch, opponents } = await withAmy(10);
  site.fail('/games/', { share: 0.45, then: 'drop' });
  site.fail('/games/', { status: 503 }, Infinity);
  const failures = [{ file: 'lichess:Amy', message: expect.stringContaining('status 503') }];
  expect(await fetch(['lichess:Amy'])).toMatchObject({ imported: 4, failures });
  expect(listAccounts(library)).toMatchObject([{ games: 4, fetchedAt: null }]);
  site.mend();
  expect(await fetch()).toMatchObject({ imported: 6, duplicates: 0 });
  expect(opponents()).toEqual(upTo(10));
});

test('a cancel keeps what has come, and hangs up', async () => {
  const { site, fetch, opponents } = await withAmy(10);
  site.fail('/games/', { share: 0.45, then: 'stall' });
  const stop = new AbortController();
  let reports = 0;
  const onProgress = () => void (++reports === 5 && setTimeout(() => stop.abort()));
  expect(await fetch(['lichess:Amy'], { signal: stop.signal, onProgress, second: 1000 })).toMatchObject({
    imported: 4,
    cancelled: true,
  });
  await expect.poll(site.openReplies).toBe(0);
  await fetch();
  expect(opponents()).toEqual(upTo(10));
});

test('games whose cursor was never stored, as after a kill, are not doubled', async () => {
  const { library, fetch } = await withAmy(3);
  await fetch(['lichess:Amy']);
  setCursor(library, AMY, undefined);
  expect(await fetch()).toMatchObject({ imported: 0, duplicates: 3 });
});

test('a study comes whole or not at all, and is no account', async () => {
  const { site, library, fetch } = await fetching();
  site.studies.abcd1234 =
    '[Event "Study: One"]\n[ChapterName "One"]\n\n1. e4 (1. d4 {Also}) *\n\n[Event "Study: Two"]\n\n1. c4 *\n';
  site.fail('/study/', { share: 0.5, then: 'drop' });
  expect(await fetch(['https://lichess.org/study/abcd1234'])).toMatchObject({
    imported: 2,
    duplicates: 0,
    warnings: [],
  });
  expect(library.game(1).root.children).toHaveLength(2);
  expect(listAccounts(library)).toEqual([]);
  expect((await fetch(['lichess-study:zzzz9999'])).failures[0].message).toContain('or it is private');
});
