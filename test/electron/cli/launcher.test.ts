import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { cpSync, mkdirSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { describe, expect, test } from 'vitest';
import { scratchFolder } from '../../support/scratch.ts';

const LAUNCHER = 'electron/cli/launcher.cjs';

/** Starts the launcher on a Node that claims to be 20, in a package whose built command is `program`. */
function launchOnOldNode(program: string, { suppliesNode = true } = {}) {
  const folder = scratchFolder({ 'old.cjs': "Object.defineProperty(process.versions, 'node', { value: '20.20.2' });" });
  const inFolder = (name: string) => path.join(folder, name);
  cpSync(path.join(import.meta.dirname, '../../..', LAUNCHER), inFolder(LAUNCHER));
  for (const name of ['dist/backend', 'node_modules/node']) mkdirSync(inFolder(name), { recursive: true });
  writeFileSync(inFolder('dist/backend/cli.mjs'), program);
  writeFileSync(inFolder('node_modules/node/package.json'), '{"bin": {"node": "node"}}');
  if (suppliesNode) symlinkSync(process.execPath, inFolder('node_modules/node/node'));
  const child = spawn(process.execPath, ['--require', './old.cjs', LAUNCHER, 'two words', ''], { cwd: folder });
  // 'close' waits for every process that shares the output, so for the relaunched one too.
  return { child, closed: once(child, 'close') };
}

const WAITS = "setInterval(() => {}, 1000); console.log('running');";

describe.skipIf(process.platform === 'win32')('on an old Node', () => {
  test('runs the command on the supplied Node, with its arguments, input and exit status', async () => {
    const { child, closed } = launchOnOldNode(
      'console.log(process.versions.node, process.argv.slice(2)); process.stdin.pipe(process.stdout); process.exitCode = 7;',
    );
    child.stdin.end('input');
    expect(await text(child.stdout)).toBe(`${process.versions.node} [ 'two words', '' ]\ninput`);
    expect(await closed).toEqual([7, null]);
  });

  test('passes a signal on', async () => {
    const { child, closed } = launchOnOldNode(`process.on('SIGTERM', () => process.exit(9)); ${WAITS}`);
    await once(child.stdout, 'data');
    child.kill('SIGTERM');
    expect(await closed).toEqual([9, null]);
  });

  test.each(['SIGINT', 'SIGKILL'] as const)('%s ends both processes', async (signal) => {
    const { child, closed } = launchOnOldNode(WAITS);
    await once(child.stdout, 'data');
    child.kill(signal);
    expect(await closed).toEqual([null, signal]);
  });

  test('says what to do when the supplied Node is missing', async () => {
    const { child, closed } = launchOnOldNode(WAITS, { suppliesNode: false });
    expect(await text(child.stderr)).toMatch(/^motif: Node 24 is needed, and this is Node 20\.20\.2\. Install/);
    expect(await closed).toEqual([1, null]);
  });
});
