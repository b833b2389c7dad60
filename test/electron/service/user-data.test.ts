import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { openUserData } from '../../../electron/service/user-data.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { failureOf, serviceForFile } from './harness.ts';

const { call, upload, download, folder } = serviceForFile();

test('settings that are set at once are all kept on disk, and null removes one', async () => {
  await Promise.all([{ a: 1 }, { b: [2] }, { c: 3 }].map((values) => call('settings.set', { values })));
  await call('settings.set', { values: { c: null } });
  expect(await call('settings.get', {})).toEqual({ a: 1, b: [2] });
  expect(await openUserData(folder).settings.read()).toEqual({ a: 1, b: [2] });
});

test('saved queries are kept by name', async () => {
  for (const [name, text] of [
    ['Pins', 'K'],
    ['Forks', 'N'],
    ['Mates', 'mate'],
    ['Pins ', 'pin'],
  ])
    await call('queries.save', { name, text });
  await call('queries.delete', { name: 'Mates' });
  expect(await call('queries.list', {})).toMatchObject([{ name: 'Forks' }, { name: 'Pins', text: 'pin' }]);
  expect((await failureOf(call('queries.save', { name: ' ', text: 'K' }))).message).toBe('Give the query a name.');
});

test('the history holds each query once, newest first', async () => {
  for (const text of ['mate', 'pin', 'mate\n']) await call('history.add', { text, games: 1 });
  expect((await call('history.list', {})).map(({ text }) => text)).toEqual(['mate\n', 'pin']);
  expect(await call('history.clear', {})).toEqual([]);
});

test('a damaged file is set aside rather than overwritten', async () => {
  writeFileSync(path.join(folder, 'saved-queries.json'), '[{"name": "Half');
  expect(await call('queries.save', { name: 'New', text: 'K' })).toHaveLength(1);
  const aside = readdirSync(folder).filter((name) => name.includes('damaged'));
  expect(aside.map((name) => readFileSync(path.join(folder, name), 'utf8'))).toEqual(['[{"name": "Half']);
  expect(await call('notices.take', {})).toEqual([expect.stringMatching(`saved queries was damaged.*${aside[0]}`)]);
  expect(await call('notices.take', {})).toEqual([]);
});

function inOtherProcess(folder: string, code: string) {
  const script = `
    import { openUserData } from '${new URL('../../../electron/service/user-data.ts', import.meta.url)}';
    const data = openUserData(${JSON.stringify(folder)});
    ${code}`;
  const child = spawn(process.execPath, ['--input-type=module', '-e', script]);
  onTestFinished(() => void child.kill('SIGKILL'));
  return child;
}

test("two processes keep each other's changes", async () => {
  const folder = scratchFolder({ 'data.lock': 'not a lock at all' });
  const code = `
    console.log('ready');
    await new Promise((go) => process.stdin.on('end', go).resume());
    for (let n = 0; n < 25; n++) {
      const name = process.pid + '-' + n;
      await Promise.all([
        data.savedQueries.update((old) => [...old, { name, text: '', time: 0 }]),
        data.settings.update((old) => ({ ...old, [name]: n })),
      ]);
    }`;
  const children = [inOtherProcess(folder, code), inOtherProcess(folder, code)];
  await Promise.all(children.map((child) => once(child.stdout, 'data')));
  for (const child of children) child.stdin.end();
  await Promise.all(children.map((child) => once(child, 'exit')));
  const { savedQueries, settings } = openUserData(folder);
  expect([(await savedQueries.read()).length, Object.keys(await settings.read()).length]).toEqual([50, 50]);
});

test('a process killed in the middle of a change holds up no other', async () => {
  const folder = scratchFolder();
  await once(inOtherProcess(folder, `await data.settings.update(() => process.kill(process.pid, 'SIGKILL'));`), 'exit');
  expect(await openUserData(folder).settings.update(() => ({ a: 1 }))).toEqual({ a: 1 });
});

test('a query file from Notepad is read, and written back as UTF-8', async () => {
  const file = await upload(new File([Buffer.from('\uFEFF♔e1\r\nmate', 'utf16le')], 'mine.cql'));
  const { name, text } = await call('queryFile.read', { file });
  expect({ name, text }).toEqual({ name: 'mine.cql', text: '♔e1\nmate' });
  expect(await (await download(await call('queryFile.write', { text, to: { name } }))).text()).toBe(text);
});

test('a query file that cannot be read is named with the cause', async () => {
  const file = { path: path.join(scratchFolder(), 'gone.cql') };
  expect((await failureOf(call('queryFile.read', { file }))).message).toBe(
    `Cannot read ${file.path}: there is no such file.`,
  );
});
