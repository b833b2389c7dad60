import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { text } from 'node:stream/consumers';
import { onTestFinished } from 'vitest';
import { builtFile } from '../../support/build-backend.ts';
import { scratchFolder } from '../../support/scratch.ts';

/** A new folder with these files, and the real command to run in it. It can fetch only from the `sites` given. */
export function workplace(files: Record<string, string | Uint8Array> = {}, sites: Record<string, string> = {}) {
  const folder = scratchFolder(files);
  const env = {
    ...process.env,
    MOTIF_DATA_DIR: path.join(folder, 'data'),
    MOTIF_LICHESS_URL: 'none',
    MOTIF_CHESSCOM_URL: 'none',
    MOTIF_TWIC_URL: 'none',
    ...sites,
  };

  function start(...args: string[]) {
    const child = spawn(process.execPath, [builtFile('cli.mjs'), ...args], { cwd: folder, env });
    onTestFinished(() => void child.kill('SIGKILL'));
    return { child, status: once(child, 'exit').then(([status]) => status), stderr: text(child.stderr) };
  }

  async function feed(input: string, ...args: string[]) {
    const { child, status, stderr } = start(...args);
    child.stdin.end(input || undefined);
    return { stdout: await text(child.stdout), stderr: await stderr, status: await status };
  }

  return {
    folder,
    start,
    feed,
    motif: (...args: string[]) => feed('', ...args),
    read: (name: string) => readFileSync(path.join(folder, name), 'utf8'),
  };
}

export const whitePlayers = (pgn: string) => [...pgn.matchAll(/^\[White "(.*)"\]/gm)].map(([, name]) => name);
