import { cpSync, existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect } from '@playwright/test';
import { serve } from '../e2e/support/server.ts';
import { expectEveryJob } from './jobs.ts';
import { checkout, run, test } from './outside.ts';

/** A user's environment: the system's own Node, and none of the settings that `npm run` adds. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !/^npm_(?!config_)|^npm_config_.*prefix$/.test(name)),
  ),
  PATH: process.env.PATH.split(path.delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(path.delimiter),
};

/** The files that a commit would hold now, without anything built or installed. */
function copySource(folder: string) {
  const names = run('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], { cwd: checkout });
  for (const name of names.split('\0'))
    if (name && existsSync(path.join(checkout, name))) cpSync(path.join(checkout, name), path.join(folder, name));
}

async function expectWorkingCommand(motif: string, cwd: string) {
  test.info().annotations.push({ type: "system's Node", description: run('node', ['--version'], { env }).trim() });
  expectEveryJob((...args) => run(motif, args, { cwd, env }), cwd);

  const server = await serve(path.join(cwd, 'data'), path.join(cwd, 'my.motif'), { command: [motif], env });
  try {
    expect(await (await fetch(server.url)).text()).toContain('<title>Motif');
    expect((await fetch(new URL('/api/status', server.url), { method: 'POST' })).status).toBe(401);
  } finally {
    await server.stop();
  }
}

function installGlobally(what: string, cwd: string) {
  const prefix = path.join(cwd, 'global');
  run('npm', ['install', '--global', '--prefix', prefix, '--prefer-offline', what], { cwd, env });
  return path.join(prefix, 'bin/motif');
}

function gitUrlOfSource(cwd: string) {
  copySource(cwd);
  const author = ['-c', 'user.name=Test', '-c', 'user.email=test@example.invalid'];
  for (const step of [['init'], ['add', '.'], [...author, 'commit', '-m', 'Test']]) run('git', step, { cwd });
  return `git+${pathToFileURL(cwd)}`;
}

test('installed globally from the tarball that npm pack makes in a fresh clone', async ({ outside }) => {
  const source = path.join(outside, 'source');
  copySource(source);
  const output = run('npm', ['pack', '--prefer-offline', '--pack-destination', outside], { cwd: source, env });
  const tarball = path.join(outside, output.trim().split('\n').at(-1));
  await expectWorkingCommand(installGlobally(tarball, outside), outside);
});

test('installed globally from a git URL', async ({ outside }) => {
  await expectWorkingCommand(installGlobally(gitUrlOfSource(path.join(outside, 'source')), outside), outside);
});

test('installed in a project from a git URL', async ({ outside }) => {
  const project = path.join(outside, 'project');
  mkdirSync(project);
  writeFileSync(path.join(project, 'package.json'), '{}');
  run('npm', ['install', '--prefer-offline', gitUrlOfSource(path.join(outside, 'source'))], { cwd: project, env });
  await expectWorkingCommand(path.join(project, 'node_modules/.bin/motif'), project);
});
