import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { workplace } from './run-motif.ts';

const root = path.join(import.meta.dirname, '../../..');
const commands = readdirSync(path.join(root, 'electron/cli/commands')).map((file) => path.basename(file, '.ts'));

test('the help lists every command', async () => {
  const { stdout, status } = await workplace().motif('--help');
  expect(status).toBe(0);
  expect([...stdout.matchAll(/^ {2}(\w+) /gm)].map(([, name]) => name).sort()).toEqual(commands);
});

test.each(commands)('%s has a help, and the manual has its usage', async (name) => {
  const { stdout, stderr, status } = await workplace().motif(name, '--help');
  expect({ status, stderr }).toEqual({ status: 0, stderr: '' });
  const [, usage] = stdout.match(new RegExp(`^Usage: (motif ${name} .*)`));
  expect(readFileSync(path.join(root, 'docs/command-line.md'), 'utf8')).toContain(usage);
});

test.each([
  [['serch'], "motif: Unknown command 'serch'. The commands are cql, import"],
  [['check'], "motif: LIBRARY is missing\nSee 'motif check --help'."],
  [['check', 'a', 'b'], "motif: Unexpected argument 'b'"],
  [['export', 'a', '--ouptut'], "motif: Unknown option '--ouptut'\n"],
  [['serve', '--port', 'http'], "motif: --port takes a whole number from 0 to 65535, not 'http'"],
])('%j is refused without a stack trace', async (args, message) => {
  const { stdout, stderr, status } = await workplace().motif(...args);
  expect({ status, stdout }).toEqual({ status: 1, stdout: '' });
  expect(stderr).toContain(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});
