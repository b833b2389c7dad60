// `npm start`: opens the Electron window, or else serves the same app to the browser.
import { spawn } from 'node:child_process';
import path from 'node:path';
import { downloadElectron, installedElectron, sandboxIsBlocked } from './electron-binary.ts';

const root = path.join(import.meta.dirname, '..');
const files = process.argv.slice(2);
// npm runs scripts in the package's folder, and the files are named from the user's.
const cwd = process.env.INIT_CWD;

/** A failure this soon means that Electron cannot run here, not that the app went wrong. */
const START_UP_MS = 5000;
let stopped = false;

function run(program: string, args: string[]): Promise<number> {
  // An editor built on Electron leaves this set in its terminals, and Electron would then act as plain Node.
  const env = { ...process.env, ELECTRON_RUN_AS_NODE: undefined };
  const child = spawn(program, args, { cwd, env, stdio: 'inherit' });
  for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
    process.on(signal, () => {
      stopped = true;
      child.kill(signal);
    });
  return new Promise((resolve) => child.on('error', () => resolve(1)).on('exit', (status) => resolve(status ?? 1)));
}

function serve(reason: string): Promise<number> {
  console.error(`${reason}, so Motif is served to your browser instead.`);
  const library = files.filter((file) => file.endsWith('.motif')).slice(0, 1);
  return run(process.execPath, [path.join(root, 'dist', 'backend', 'cli.mjs'), 'serve', '--open', ...library]);
}

async function start(): Promise<number> {
  const electron = installedElectron() ?? (await downloadElectron(() => console.error('Downloading Electron…')));
  if (!electron) return serve("Electron's binary could not be downloaded");
  const switches = sandboxIsBlocked() ? ['--no-sandbox'] : [];
  if (switches.length > 0) console.error("This system blocks Chromium's sandbox, so Electron runs without it.");
  const began = Date.now();
  const status = await run(electron, [root, ...switches, ...files]);
  return status !== 0 && !stopped && Date.now() - began < START_UP_MS ? serve('Electron could not start') : status;
}

process.exitCode = await start();
