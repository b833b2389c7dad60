import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { createClient } from '../../../electron/service/api.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { workplace } from '../cli/run-motif.ts';
import { failureOf, GAMES, PAGE_URL, pasted, serviceForTest } from './harness.ts';

/** A library of six games, a backup of its first three, and two windows. */
async function twoWindows() {
  const { folder, motif } = workplace();
  const [library, backup] = ['my.motif', 'old.motif'].map((name) => path.join(folder, name));
  const { call, service } = serviceForTest({ dataDirectory: folder, library });
  const other = createClient(PAGE_URL, (url, init) => service.handle(new Request(url, init))).call;
  await call('games.import', pasted(GAMES));
  await call('library.backup', { to: { path: backup } });
  await call('games.import', pasted(GAMES, true));
  await Promise.all([call('status', {}), other('status', {})]);
  return { call, other, motif, library, backup };
}

test('the second of two edits of a game is refused, and one without a revision is taken', async () => {
  const { call, other } = await twoWindows();
  const { revision, ...game } = await call('game.get', { id: 1 });
  const edit = (white: string) => ({ id: 1, draft: { ...game, tags: [['White', white] as [string, string]] } });
  const saved = await call('game.save', { ...edit('First'), revision });
  expect(await failureOf(other('game.save', { ...edit('Second'), revision }))).toMatchObject({
    kind: 'user',
    code: 'stale',
  });
  expect(await other('game.get', { id: 1 })).toMatchObject({ revision: saved.revision });
  expect((await other('game.save', edit('Third'))).revision).not.toBe(saved.revision);
});

test('after a restore by the command, the same path gives the new file, and no window keeps its old ids', async () => {
  const { call, other, motif, library } = await twoWindows();
  const { result } = await call('search', { query: { text: 'mate' }, scope: {} });
  expect((await motif('restore', 'my.motif', 'old.motif')).status).toBe(0);
  expect((await call('library.open', { file: { path: library } })).library?.games).toBe(3);
  expect((await failureOf(call('games.page', { view: { result }, offset: 0, limit: 1 }))).message).toContain(
    'search again',
  );
  expect((await failureOf(other('games.delete', { selection: { ids: [1] } }))).code).toBe('replaced');
  expect((await other('status', {})).library?.games).toBe(3);
});

test('a file copied over the library is refused until the window has asked for the status', async () => {
  const { call, library, backup } = await twoWindows();
  copyFileSync(backup, library);
  expect((await failureOf(call('game.get', { id: 1 }))).code).toBe('replaced');
  expect((await failureOf(call('games.import', pasted(GAMES, true)))).code).toBe('replaced');
  await call('status', {});
  await call('games.import', pasted(GAMES, true));
  expect(await call('library.check', {})).toMatchObject({ games: 6, problems: [] });
  copyFileSync(backup, library);
  expect((await call('status', {})).library?.games).toBe(3);
});

test('compacting gives new ids, which the other window is told', async () => {
  const { call, other } = await twoWindows();
  await call('games.delete', { selection: { ids: [1, 2] } });
  expect((await call('library.compact', {})).report).toMatchObject({ games: 4, removed: 2 });
  expect((await call('game.get', { id: 1 })).tags).toContainEqual(['White', 'Cy']);
  expect((await failureOf(other('game.get', { id: 3 }))).code).toBe('replaced');
});

test('a library that is cut short is salvaged, by the app and by the command', async () => {
  const { call, motif, backup } = await twoWindows();
  const cut = readFileSync(backup).subarray(0, -1);
  writeFileSync(backup, cut);
  const file = { path: backup };
  expect((await failureOf(call('library.open', { file }))).code).toBe('damaged');
  const { library, report } = await call('library.salvage', { file });
  expect([library?.path, library?.games]).toEqual([backup.replace('old.', 'old salvaged.'), report.saved]);
  expect(report.saved + report.lost).toBe(3);
  expect((await motif('salvage', 'old.motif', 'new.motif')).stdout).toContain(`${report.saved} games saved`);
  expect(readFileSync(backup).equals(cut)).toBe(true);
});

test('an older library is migrated as it opens, with progress', async () => {
  const dataDirectory = scratchFolder();
  const library = path.join(dataDirectory, 'old.motif');
  copyFileSync(path.join(import.meta.dirname, '../../engine/library/fixtures/format-1.motif'), library);
  const fractions: number[] = [];
  const { call } = serviceForTest({ dataDirectory, library });
  const status = await call('status', {}, { onProgress: ({ fraction }) => fractions.push(fraction) });
  expect(status.library).toMatchObject({ name: 'old', readOnly: false });
  expect(fractions).not.toEqual([]);
});
