#!/usr/bin/env node
// The `motif` command. better-sqlite3 crashes on an old Node, so there this file starts itself
// again on the Node that the optional `node` package supplies.
'use strict';
const { existsSync } = require('node:fs');
const { dirname, join } = require('node:path');

const ROOT = join(__dirname, '..', '..');
const REQUIRED_NODE = 24;
const RELAUNCHED = 'MOTIF_RELAUNCHED';
const FORWARDED_SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'];

function fail(message) {
  console.error(`motif: ${message}`);
  process.exitCode = 1;
}

function suppliedNode() {
  try {
    const manifest = require.resolve('node/package.json');
    const program = join(dirname(manifest), require(manifest).bin.node);
    return existsSync(program) ? program : undefined;
  } catch {
    return undefined;
  }
}

function relaunch(node) {
  const child = require('node:child_process').spawn(node, process.argv.slice(1), {
    stdio: ['inherit', 'inherit', 'inherit', 'ipc'],
    env: { ...process.env, [RELAUNCHED]: '1' },
  });
  // On Windows the console signals both processes, and `kill` would end the child at once.
  for (const signal of FORWARDED_SIGNALS) process.on(signal, () => process.platform === 'win32' || child.kill(signal));
  child.on('error', (error) => fail(`cannot start ${node}: ${error.message}`));
  child.on('exit', (status, signal) => {
    process.exitCode = status ?? 1;
    if (!signal) return;
    process.removeAllListeners(signal);
    process.kill(process.pid, signal);
  });
}

// SIGKILL cannot be forwarded, but it closes the channel between the two processes.
function dieWithLauncher() {
  process.on('disconnect', () => process.kill(process.pid, 'SIGKILL'));
  process.channel?.unref();
}

// Not in the system's temporary folder, where another user could plant code. A folder that is read-only is done without.
function cacheCompiledCode() {
  const { directory } = require('node:module').enableCompileCache(
    process.env.NODE_COMPILE_CACHE ?? join(ROOT, 'node_modules', '.cache', 'motif'),
  );
  // Worker threads look here.
  if (directory) process.env.NODE_COMPILE_CACHE = directory;
}

function run() {
  const entry = join(ROOT, 'dist', 'backend', 'cli.mjs');
  if (!existsSync(entry)) return fail('the program is not built yet. Run `npm run build`.');
  if (process.env[RELAUNCHED]) dieWithLauncher();
  cacheCompiledCode();
  void import(require('node:url').pathToFileURL(entry).href);
}

if (parseInt(process.versions.node, 10) >= REQUIRED_NODE) run();
else {
  const node = process.env[RELAUNCHED] ? undefined : suppliedNode();
  if (node) relaunch(node);
  else
    fail(
      `Node ${REQUIRED_NODE} is needed, and this is Node ${process.versions.node}. Install a newer Node, ` +
        'or install Motif again with scripts and optional packages allowed: it then brings its own.',
    );
}
