import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Worker } from 'node:worker_threads';
import { expect, onTestFinished, test } from 'vitest';
import { createClient } from '../../../electron/service/api.ts';
import { Library } from '../../../engine/library/library.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { failureOf, GAMES, PAGE_URL, pasted, serviceForTest } from './harness.ts';

function onEmptyLibrary() {
  const dataDirectory = scratchFolder();
  const library = path.join(dataDirectory, 'First.motif');
  return { dataDirectory, library, ...serviceForTest({ dataDirectory, library }) };
}

test('the first start has games and a query with hits; the next opens the library used last', async () => {
  const dataDirectory = scratchFolder();
  const first = serviceForTest({ dataDirectory });
  const { library, exampleQuery } = await first.call('status', {});
  expect(library?.games).toBeGreaterThan(36);
  expect((await first.call('search', { query: { text: exampleQuery }, scope: {} })).games).toBeGreaterThan(5);
  await first.call('library.create', { name: 'My/games' });
  await first.service.close();

  const status = await serviceForTest({ dataDirectory }).call('status', {});
  expect(status.library).toMatchObject({ name: 'My_games', games: 0 });
  expect(status.libraries.map(({ name }) => name)).toEqual(['My_games', 'Starter']);
});

test('a file that is no library is refused and left alone, and the open library stays open', async () => {
  const { call, upload, library, dataDirectory } = onEmptyLibrary();
  const notes = path.join(scratchFolder({ 'notes.motif': GAMES }), 'notes.motif');
  expect((await failureOf(call('library.open', { file: { path: notes } }))).message).toContain('not a Motif library');
  expect(readFileSync(notes, 'utf8')).toBe(GAMES);
  const file = await upload(new File([GAMES], 'notes.motif'));
  expect((await failureOf(call('library.open', { file }))).message).toMatch(/^notes.motif is not a Motif library/);
  expect(readdirSync(path.join(dataDirectory, 'libraries'))).toEqual([]);
  expect((await failureOf(call('library.create', { path: library }))).message).toContain('already exists');
  expect((await call('status', {})).library?.path).toBe(library);
});

test('a downloaded backup restores a damaged library, and opens as a library of its own', async () => {
  const before = onEmptyLibrary();
  await before.call('games.import', pasted(GAMES));
  const backup = new File(
    [await (await before.download(await before.call('library.backup', { to: {} }))).blob()],
    'Old.motif',
  );
  await before.service.close();
  writeFileSync(before.library, 'ruined');

  const { call, upload } = serviceForTest({ dataDirectory: before.dataDirectory });
  expect(await call('status', {})).toMatchObject({ library: null, problem: expect.stringContaining('First.motif') });
  const { library, previous } = await call('library.restore', { file: await upload(backup) });
  expect(library).toMatchObject({ name: 'First', games: 3 });
  expect(readFileSync(previous ?? '', 'utf8')).toBe('ruined');
  await call('library.rebuildIndex', {});
  expect(await call('library.check', {})).toMatchObject({ games: 3, problems: [] });

  expect((await call('library.open', { file: await upload(backup) })).library).toMatchObject({ name: 'Old', games: 3 });
  expect((await call('library.forget', { path: before.library })).libraries).toMatchObject([{ name: 'Old' }]);
});

test('a window that missed a switch cannot touch the other library', async () => {
  const { call, service } = onEmptyLibrary();
  const stale = createClient(PAGE_URL, (url, init) => service.handle(new Request(url, init)));
  await stale.call('status', {});
  await call('library.create', { name: 'Second' });
  await call('games.import', pasted(GAMES));
  expect((await failureOf(stale.call('games.delete', { selection: { ids: [1] } }))).message).toContain(
    'switched to the library Second',
  );
  expect((await stale.call('status', {})).library?.games).toBe(3);
});

test('when the worker dies, its call fails in plain words and the next one works', async () => {
  const workers: Worker[] = [];
  const note = (worker: Worker) => void workers.push(worker);
  process.on('worker', note);
  onTestFinished(() => void process.off('worker', note));
  const { call } = onEmptyLibrary();
  await call('games.import', pasted(GAMES));
  const endless = failureOf(call('search', { query: { text: 'loop true' }, scope: {} }));
  await call('status', {});
  await workers[0].terminate();
  expect(await endless).toMatchObject({ kind: 'user', message: expect.stringContaining('stopped unexpectedly') });
  expect((await call('search', { query: { text: 'mate' }, scope: {} })).games).toBe(2);
});

test('a stopped import reports what it kept, and closing in the middle of one leaves the library whole', async () => {
  const { call, service, library } = onEmptyLibrary();
  const copies = 300;
  const file = { path: path.join(scratchFolder({ 'many.pgn': GAMES.repeat(copies) }), 'many.pgn') };
  const request = { sources: Array.from({ length: 10_000 }, () => file), keepDuplicates: true };

  const stopping = new AbortController();
  const first = await call('games.import', request, { stop: stopping.signal, onProgress: () => stopping.abort() });
  expect(first.cancelled).toBe(true);
  const second = await call('games.import', request, { onProgress: () => void service.close() }).catch(() => undefined);
  await service.close();

  const reopened = Library.open(library);
  onTestFinished(() => reopened.close());
  const { games, problems } = await reopened.check();
  expect(problems).toEqual([]);
  expect(games).toBeGreaterThanOrEqual(first.imported + (second?.imported ?? 0));
  expect(games).toBeLessThan(request.sources.length * 3 * copies);
});

test('an edit sent just before closing is saved', async () => {
  const { service, library } = onEmptyLibrary();
  const body = JSON.stringify({ draft: { tags: [['White', 'Last']], nodes: [{ parent: -1, san: '' }] } });
  const response = await service.handle(new Request(`${PAGE_URL}api/game.save`, { method: 'POST', body }));
  await Promise.all([response.body?.cancel(), service.close()]);

  const reopened = Library.open(library);
  onTestFinished(() => reopened.close());
  expect(reopened.rows([1])).toMatchObject([{ white: 'Last' }]);
});
