import { copyFileSync, existsSync, readdirSync, readFileSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { Library } from '../../../engine/library/library.ts';
import { CancelFlag, CancelledError } from '../../../engine/threads/cancel.ts';
import { seededRandom } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import {
  BREAK_LINES,
  exported,
  fileHash,
  importText,
  libraryOf,
  numberedPgn,
  openLibrary,
  overwrite,
  runSql,
} from './support.ts';

async function closedLibrary(games = 300) {
  const library = await libraryOf(numberedPgn(games));
  const text = await exported(library);
  library.close();
  return { path: library.path, text };
}

describe('a file that must not be used', () => {
  test.each<[string, (path: string) => void, RegExp]>([
    ['from a newer version', (path) => runSql(path, 'PRAGMA user_version = 3'), /newer version of Motif \(format 3/],
    ["of another program's", (path) => runSql(path, 'PRAGMA application_id = 0'), /not a Motif library/],
    ['of PGN', (path) => writeFileSync(path, numberedPgn(20)), /not a Motif library.*import it/],
    ['with a broken header', (path) => overwrite(path, 0, 100), /not a Motif library/],
    ['cut in half', (path) => truncateSync(path, statSync(path).size / 2), /is damaged/],
    ['short of a byte', (path) => truncateSync(path, statSync(path).size - 1), /is damaged/],
    ['without a table', (path) => runSql(path, 'DROP TABLE parts'), /is damaged/],
  ])('%s is refused on opening, and left as it is', async (_, spoil, message) => {
    const { path } = await closedLibrary();
    spoil(path);
    const before = fileHash(path);

    expect(() => Library.openOrCreate(path)).toThrow(message);
    expect([fileHash(path), readdirSync(dirname(path))]).toEqual([before, ['test.motif']]);
  });

  test.each([
    BREAK_LINES,
    "DELETE FROM parts WHERE name LIKE 'notes %'",
    "UPDATE parts SET data = x'00' WHERE name = 'texts player'",
  ])('after "%s" fails its check and takes no write', async (sql) => {
    const { path } = await closedLibrary();
    runSql(path, sql);
    const before = fileHash(path);
    const library = openLibrary(path);

    await expect(importText(library, numberedPgn(1, 999))).rejects.toThrow(/is damaged/);
    expect(() => library.collections.create('New')).toThrow(/is damaged/);
    expect(() => library.game(1)).toThrow(/is damaged/);
    await expect(library.rebuildIndex()).rejects.toThrow(/is damaged/);
    expect(await library.check()).toMatchObject({ problems: [expect.any(String)], indexOnly: false });
    expect(fileHash(path)).toBe(before);
  });

  test('is one where bytes changed anywhere, unless they belonged to no game', async () => {
    const random = seededRandom(5);
    const { path: original, text } = await closedLibrary(1500);
    let noticed = 0;
    for (let round = 0; round < 60; round++) {
      const path = join(dirname(original), `${round}.motif`);
      copyFileSync(original, path);
      overwrite(path, random.below(statSync(path).size - 3000), random.between(1, 3000));
      const before = fileHash(path);
      try {
        const library = openLibrary(path);
        library.collections.create('A write');
        expect(await exported(library)).toBe(text);
      } catch (error) {
        expect(error).toMatchObject({ kind: 'damaged' });
        expect(fileHash(path)).toBe(before);
        noticed++;
      }
    }
    expect(noticed).toBeGreaterThan(20);
  });
});

test('opening needs a library, and creating needs a free name', () => {
  const path = join(scratchFolder(), 'new.motif');
  expect(() => Library.open(path)).toThrow(`There is no library at ${path}`);
  expect(() => Library.create(join(path, 'inside.motif'))).toThrow('no such file or folder');
  writeFileSync(path, '');
  Library.create(path).close();
  expect(() => Library.create(path)).toThrow('already exists');
});

test.each([
  ['missing', "DELETE FROM parts WHERE name IN ('footprints', 'keyLow')"],
  [
    'wrong',
    "UPDATE parts SET (checksum, data) = (SELECT checksum, data FROM parts WHERE name = 'plies') WHERE name = 'keyLow'",
  ],
])('an index that is %s is found by the check, and rebuilt from the games', async (_, sql) => {
  const { path, text } = await closedLibrary();
  runSql(path, sql);
  const library = openLibrary(path);

  expect(await library.check()).toMatchObject({ games: 300, indexOnly: true });
  await library.rebuildIndex();
  expect((await library.check()).problems).toEqual([]);
  expect(await importText(library, text)).toMatchObject({ imported: 0, duplicates: 300 });
});

describe('export', () => {
  test('writes a selection in its order', async () => {
    const library = await libraryOf(numberedPgn(4200));
    const path = join(scratchFolder(), 'out.pgn');
    expect(await library.exportFile(path, { sort: { key: 'white', descending: true } })).toBe(4200);

    const names = [...readFileSync(path, 'utf8').matchAll(/White "(.*)"/g)].map((match) => match[1]);
    expect(names).toEqual(
      Array.from({ length: 4200 }, (_, index) => `Player ${index + 1}`)
        .sort()
        .reverse(),
    );
  });

  test('leaves no file when it is cancelled, nor does a backup', async () => {
    const library = await libraryOf(numberedPgn(1000));
    const path = join(scratchFolder(), 'out');
    const cancel = new CancelFlag();
    const options = { cancel, onProgress: (fraction: number) => fraction > 0.5 && cancel.cancel() };

    await expect(library.exportFile(path, {}, options)).rejects.toThrow(CancelledError);
    await expect(library.backup(path, options)).rejects.toThrow(CancelledError);
    expect(existsSync(path)).toBe(false);
  });

  test('refuses to replace any library, and a backup the library itself', async () => {
    const [library, other] = [await libraryOf(numberedPgn(1)), await closedLibrary(1)];
    await expect(library.exportFile(other.path)).rejects.toThrow('would replace a library');
    await expect(library.exportFile(library.path)).rejects.toThrow('is the library itself');
    await expect(library.backup(library.path)).rejects.toThrow('is the library itself');
  });
});
