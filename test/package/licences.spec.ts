import { readFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@playwright/test';
import { checkout } from './outside.ts';

const read = (name: string) => readFileSync(path.join(checkout, name), 'utf8');

test('the manual names every bundled package, with its licence', () => {
  const notices = read('dist/backend/licences.md') + read('dist/renderer/licences.md');
  const bundled = [...notices.matchAll(/^## (\S+) .*\d \((.+)\)$/gm)];
  const rows = read('docs/licences.md').split('\n');
  const unlisted = bundled.filter(([, name, licence]) => {
    const names = [name, name.replace(/\/.*/, '/*')];
    return !rows.some((row) => names.some((each) => row.includes(`\`${each}\``)) && row.includes(licence));
  });
  expect(bundled.map(([, name]) => name)).toEqual(expect.arrayContaining(['svelte', 'zod']));
  expect(unlisted.map(([heading]) => heading)).toEqual([]);
});
