import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { crc32 } from 'node:zlib';
import { deriveTable, PACKAGE_DATA, TABLE_FILE, type OpeningTable } from './derive-table.ts';

const readTable = (path: string | URL): OpeningTable => JSON.parse(readFileSync(path, 'utf8')) as OpeningTable;

export function loadTable(): OpeningTable {
  return import.meta.url.endsWith('.ts') ? loadUnbuilt() : readTable(new URL(TABLE_FILE, import.meta.url));
}

/** Deriving takes a fifth of a second on each thread, so a run from source keeps the table among the tools' caches. */
function loadUnbuilt(): OpeningTable {
  const sources = ['derive-table.ts', 'line-walker.ts'].map((name) => readFileSync(join(import.meta.dirname, name)));
  const { size } = statSync(createRequire(import.meta.url).resolve(PACKAGE_DATA));
  const path = join(
    import.meta.dirname,
    `../../node_modules/.cache/${crc32(Buffer.concat(sources), size)}-${TABLE_FILE}`,
  );
  if (existsSync(path)) return readTable(path);
  const table = deriveTable();
  try {
    const partial = `${path}.${randomUUID()}`;
    mkdirSync(dirname(path), { recursive: true });
    writeFileSync(partial, JSON.stringify(table));
    renameSync(partial, path);
  } catch {
    // A read-only checkout does without the cache.
  }
  return table;
}
