import { execFileSync } from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import { expect, it } from 'vitest';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { scratchFolder } from '../../support/scratch.ts';

const onWindows = process.platform === 'win32';

it('writes text and bytes in order', async () => {
  const file = path.join(scratchFolder({ 'out.pgn': 'old' }), 'out.pgn');
  await replaceFile(file, ['é', 'b', Buffer.from('c'), 'd']);
  expect(fs.readFileSync(file, 'utf8')).toBe('ébcd');
});

it('leaves the old file, and nothing else, when the content fails', async () => {
  const folder = scratchFolder({ 'out.pgn': 'old' });
  function* failing() {
    yield Buffer.from('half');
    throw new Error('stopped');
  }
  await expect(replaceFile(path.join(folder, 'out.pgn'), failing())).rejects.toThrow('stopped');
  expect(fs.readdirSync(folder)).toEqual(['out.pgn']);
  expect(fs.readFileSync(path.join(folder, 'out.pgn'), 'utf8')).toBe('old');
});

it('says why it cannot write', async () => {
  const folder = scratchFolder();
  await expect(replaceFile(path.join(folder, 'no', 'out.pgn'), '')).rejects.toThrow('its folder does not exist');
  await expect(replaceFile(folder, '')).rejects.toThrow(/^Cannot write/);
});

it.skipIf(onWindows)('writes through a link and keeps the mode', async () => {
  const folder = scratchFolder({ 'real.pgn': 'old' });
  const [real, link] = ['real.pgn', 'link.pgn'].map((name) => path.join(folder, name));
  fs.chmodSync(real, 0o600);
  fs.symlinkSync(real, link);
  await replaceFile(link, 'new');
  expect(fs.readFileSync(real, 'utf8')).toBe('new');
  expect(fs.statSync(real).mode & 0o777).toBe(0o600);
});

it.skipIf(onWindows)('writes into a pipe instead of replacing it', async () => {
  const pipe = path.join(scratchFolder(), 'pipe');
  execFileSync('mkfifo', [pipe]);
  const [text] = await Promise.all([fs.promises.readFile(pipe, 'utf8'), replaceFile(pipe, 'games')]);
  expect(text).toBe('games');
  expect(fs.statSync(pipe).isFIFO()).toBe(true);
});
