import { spawn } from 'node:child_process';
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import path from 'node:path';

// Importing the package itself would start a download.
const home = path.dirname(createRequire(import.meta.url).resolve('electron/package.json'));

/** A blocked network may never answer, so a download that gains no byte for this long is given up. */
const STALL_MS = 8000;

/** Electron's program, if it has been downloaded. */
export function installedElectron(): string | undefined {
  const record = path.join(home, 'path.txt');
  const program = existsSync(record) && path.join(home, 'dist', readFileSync(record, 'utf8'));
  return program && existsSync(program) ? program : undefined;
}

function bytesIn(folder: string): number {
  try {
    const names = readdirSync(folder, { recursive: true, encoding: 'utf8' });
    const files = names.map((name) => statSync(path.join(folder, name))).filter((entry) => entry.isFile());
    return files.reduce((sum, { size }) => sum + size, 0);
  } catch {
    // The installer makes and moves these files as we look.
    return 0;
  }
}

/** Runs Electron's own installer. `onSlow` is called once, if the download is under way but takes a while. */
export async function downloadElectron(onSlow: () => void): Promise<string | undefined> {
  const scratch = mkdtempSync(path.join(tmpdir(), 'motif-electron-'));
  const installer = spawn(process.execPath, [path.join(home, 'install.js')], {
    stdio: 'ignore',
    env: { ...process.env, TMPDIR: scratch, TEMP: scratch, TMP: scratch },
  });
  let seen = 0;
  const watch = setInterval(() => {
    const bytes = bytesIn(scratch) + bytesIn(path.join(home, 'dist'));
    if (bytes === seen) installer.kill();
    else if (seen === 0) onSlow();
    seen = bytes;
  }, STALL_MS);
  await new Promise((resolve) => installer.on('close', resolve));
  clearInterval(watch);
  rmSync(scratch, { recursive: true, force: true });
  return installedElectron();
}

/** Chromium refuses to start with its sandbox as root, and where AppArmor withholds user namespaces (Ubuntu 24.04). */
export function sandboxIsBlocked(): boolean {
  const restriction = '/proc/sys/kernel/apparmor_restrict_unprivileged_userns';
  if (process.platform !== 'linux') return false;
  return process.getuid?.() === 0 || (existsSync(restriction) && readFileSync(restriction, 'utf8').trim() === '1');
}
