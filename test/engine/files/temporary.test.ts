import { spawn } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import path from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { replaceFile } from '../../../engine/files/replace-file.ts';
import { scratchFolder } from '../../support/scratch.ts';

const WRITER = `
  import { replaceFileWith } from '${new URL('../../../engine/files/replace-file.ts', import.meta.url)}';
  await replaceFileWith(process.argv[1], () => new Promise(() => setInterval(() => console.log('writing'), 20)));`;

test("the next write in a folder clears a killed writer's file, but not a living one's", async () => {
  const folder = scratchFolder();
  const child = spawn(process.execPath, ['--input-type=module', '-e', WRITER, path.join(folder, 'backup.motif')]);
  onTestFinished(() => void child.kill('SIGKILL'));
  await once(child.stdout, 'data');
  await replaceFile(path.join(folder, 'a.pgn'), '');
  expect(fs.readdirSync(folder)).toHaveLength(2);
  child.kill('SIGKILL');
  await once(child, 'exit');
  await replaceFile(path.join(folder, 'a.pgn'), '');
  expect(fs.readdirSync(folder)).toEqual(['a.pgn']);
});

test("files whose owner cannot be asked go after a week, and other programs' stay", async () => {
  const old = ['.a.motif.0123abcd.tmp', '.a.pgn.motif-000000-1-0123abcd.tmp', '.thesis.doc.0123abcd.tmp'];
  const fresh = '.b.motif.0123abcd.tmp';
  const folder = scratchFolder(Object.fromEntries([...old, fresh].map((name) => [name, 'x'])));
  for (const name of old) fs.utimesSync(path.join(folder, name), 1000, 1000);
  await replaceFile(path.join(folder, 'a.pgn'), '');
  expect(fs.readdirSync(folder).sort()).toEqual([fresh, old[2], 'a.pgn']);
});
