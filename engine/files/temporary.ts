// Temporary files name the process that made them, so that a later one can clear what a killed one left.
import { createHash, randomBytes } from 'node:crypto';
import { lstat, mkdtemp, readdir, rm } from 'node:fs/promises';
import { hostname, tmpdir } from 'node:os';
import path from 'node:path';

/** A process of another machine cannot be asked, and a number may have passed to another program. */
const ABANDONED_AFTER_MS = 7 * 24 * 3600 * 1000;

const OWNED_NAME = /(?:^|\.)motif-([0-9a-f]{6})-(\d+)-(?:[0-9a-f]{8}\.tmp(?:-journal)?|scratch-\w{6})$/;
/** Motif 0.1 named no owner. Other programs use names of this shape, so only those for our own kinds of file count. */
const UNOWNED_NAME = /^\..+\.(?:motif|pgn)\.[0-9a-f]{8}\.tmp(?:-journal)?$/;

const machine = (): string => createHash('sha256').update(hostname()).digest('hex').slice(0, 6);
const owner = (): string => `motif-${machine()}-${process.pid}`;

export function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** A hidden name in the file's own folder, from where a rename is atomic. */
export function temporaryBeside(file: string): string {
  const stem = path.basename(file).slice(0, 60).toWellFormed();
  return path.join(path.dirname(file), `.${stem}.${owner()}-${randomBytes(4).toString('hex')}.tmp`);
}

async function isAbandoned(file: string): Promise<boolean> {
  const name = path.basename(file);
  const [owned, from, pid] = OWNED_NAME.exec(name) ?? [];
  if (!owned && !UNOWNED_NAME.test(name)) return false;
  if (from === machine() && !isRunning(Number(pid))) return true;
  return Date.now() - (await lstat(file)).mtimeMs > ABANDONED_AFTER_MS;
}

/** Never fails: what cannot be cleared now is tried again next time. */
export async function removeAbandoned(folder: string): Promise<void> {
  for (const name of await readdir(folder).catch(() => [])) {
    if (!name.includes('motif-') && !name.includes('.tmp')) continue;
    const file = path.join(folder, name);
    if (await isAbandoned(file).catch(() => false)) await rm(file, { recursive: true, force: true }).catch(() => {});
  }
}

/** A new folder in the system's temporary one. The caller removes it. */
export async function makeScratchFolder(): Promise<string> {
  await removeAbandoned(tmpdir());
  return mkdtemp(path.join(tmpdir(), `${owner()}-scratch-`));
}
