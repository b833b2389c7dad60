import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';

test('the lock file keeps npm 10 from compiling better-sqlite3 (see docs/install.md)', () => {
  const { packages } = JSON.parse(readFileSync(new URL('../../package-lock.json', import.meta.url), 'utf8'));
  expect(packages['node_modules/better-sqlite3'].gypfile).toBe(false);
});
