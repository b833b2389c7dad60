import { execFileSync } from 'node:child_process';
import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { test as base } from '@playwright/test';

export const checkout = path.join(import.meta.dirname, '../..');

/** `outside` is a folder from which the checkout's node_modules cannot be found. */
export const test = base.extend<{ outside: string }>({
  // eslint-disable-next-line no-empty-pattern -- Playwright reads a fixture's needs from this pattern.
  outside: async ({}, use) => {
    const folder = realpathSync(mkdtempSync(path.join(tmpdir(), 'motif-package-')));
    await use(folder);
    rmSync(folder, { recursive: true, force: true });
  },
});

/** A program's standard output. A failure throws, with its standard error. */
export function run(program: string, args: string[], options = {}) {
  return execFileSync(program, args, { encoding: 'utf8', stdio: 'pipe', ...options });
}
