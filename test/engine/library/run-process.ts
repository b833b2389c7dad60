import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { createInterface } from 'node:readline';

const PROGRAM = join(import.meta.dirname, 'other-process.ts');
export const isUnix = process.platform !== 'win32';

/** Runs the program to its end, through `wrapper` if there is one. */
export function run(args: string[], wrapper: string[] = []) {
  const [command, ...rest] = [...wrapper, process.execPath, PROGRAM, ...args];
  const { status, stdout, stderr } = spawnSync(command, rest, { encoding: 'utf8' });
  return { status, stdout, stderr };
}

/** Kills the program `delay` milliseconds after its line number `lines`, and gives the last number that it printed. */
export async function runAndKill(args: string[], lines: number, delay: number) {
  const child = spawn(process.execPath, [PROGRAM, ...args], { stdio: ['ignore', 'pipe', 'inherit'] });
  const closed = once(child, 'close');
  const printed: string[] = [];
  for await (const line of createInterface(child.stdout)) {
    if (printed.push(line) === lines) setTimeout(() => child.kill('SIGKILL'), delay);
  }
  await closed;
  return Number(printed.at(-1)) || 0;
}

export const unprivileged = (...args: string[]) => run(args, ['env', 'UNPRIVILEGED=1']);

/** `moment` is a fraction of the job, or `rename`. */
export const runAndDie = (moment: number | 'rename', ...args: string[]) => run(args, ['env', `DIE_AT=${moment}`]);
