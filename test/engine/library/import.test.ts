import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { CancelFlag } from '../../../engine/threads/cancel.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { gameOf, importText, numberedPgn, openLibrary, pgnOf } from './support.ts';

test('the report accounts for every game, and places each warning', async () => {
  const library = openLibrary();
  const text = pgnOf({}) + pgnOf({}) + pgnOf({ White: 'B' }, '1. e4 Ke5') + pgnOf({ Variant: 'Atomic' });
  const report = await importText(library, text);

  expect(report).toMatchObject({ imported: 2, duplicates: 1, skipped: 1, cancelled: false, firstId: 1, failures: [] });
  expect(report.warnings).toEqual([
    { file: 'pasted', line: 17, message: expect.stringContaining('Ke5') },
    { file: 'pasted', line: expect.any(Number), message: expect.stringContaining('Atomic') },
  ]);
});

test('a folder gives its game files in the order of their names, and a bad file stops no other', async () => {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'more'));
  writeFileSync(join(folder, 'round10.pgn'), pgnOf({ White: 'ten' }));
  writeFileSync(join(folder, 'round2.pgn.gz'), gzipSync(pgnOf({ White: 'two' })));
  writeFileSync(join(folder, 'more', 'GAMES.PGN'), pgnOf({ White: 'nested' }));
  writeFileSync(join(folder, '._round2.pgn'), Buffer.alloc(100, 1));
  writeFileSync(join(folder, 'notes.txt'), pgnOf({ White: 'not PGN by name' }));
  const [missing, empty] = [join(folder, 'missing.pgn'), scratchFolder()];
  const library = openLibrary();
  const report = await library.importGames([{ path: missing }, { path: folder }, { path: empty }]);

  expect(library.list({}, 0, 9).rows.map((row) => row.white)).toEqual(['nested', 'two', 'ten']);
  expect(report.failures.map(({ file }) => file).sort()).toEqual([missing, empty].sort());
  for (const { file, message } of report.failures) expect(message).toContain(file);
});

test('imports fill blocks in order, with duplicates dropped from their midst', async () => {
  const library = openLibrary();
  await importText(library, numberedPgn(100, 4001) + numberedPgn(100, 8101));
  const report = await importText(library, numberedPgn(9000));

  expect(report).toMatchObject({ imported: 8800, duplicates: 200, firstId: 201 });
  const numbers = library.list({}, 200, 9000).rows.map((row) => Number(row.white.slice('Player '.length)));
  const all = Array.from({ length: 9000 }, (_, index) => index + 1);
  expect(numbers).toEqual(all.filter((n) => !(n > 4000 && n <= 4100) && !(n > 8100 && n <= 8200)));
  expect(library.reader.blocks().map((block) => block.games)).toEqual([4096, 4096, 808]);
  expect(await library.check()).toEqual({ games: 9000, problems: [], indexOnly: false });
});

const MANY = 90_000;

test('a cancelled import keeps what it reports, and importing again completes it', async () => {
  const library = openLibrary();
  const text = numberedPgn(MANY);
  const cancel = new CancelFlag();
  const fractions: number[] = [];
  const first = await library.importGames([{ text, name: 'many' }], {
    cancel,
    onProgress: ({ imported, fraction }) => {
      fractions.push(fraction);
      if (imported > 0) cancel.cancel();
    },
  });

  expect(first.cancelled).toBe(true);
  expect(fractions).toEqual(fractions.toSorted((a, b) => a - b));
  expect(library.info().games).toBe(first.imported);
  expect(await importText(library, text)).toMatchObject({
    duplicates: first.imported,
    imported: MANY - first.imported,
  });
});

test('games can be listed and added while an import runs, and the import takes note', async () => {
  const library = openLibrary();
  let added = 0;
  const report = await library.importGames([{ text: numberedPgn(MANY), name: 'many' }], {
    onProgress: ({ imported }) => {
      if (imported === 0 || added !== 0) return;
      expect(library.list({}, 0, 1).total).toBe(imported);
      added = library.addGame(gameOf({ White: `Player ${MANY}` }, '1. d4 d5 2. c4'));
    },
  });

  expect(report).toMatchObject({ imported: MANY - 1, duplicates: 1 });
  expect(library.game(added).tags.get('White')).toBe(`Player ${MANY}`);
  // There are more names than 16 bits can number.
  expect(library.list({ filter: { player: '89999' } }, 0, 9).rows).toMatchObject([{ white: 'Player 89999' }]);
});

test('closing the library ends its import as cancelled', async () => {
  const library = openLibrary();
  const importing = library.importGames([{ text: numberedPgn(10), name: 'few' }], {
    onProgress: () => library.close(),
  });

  expect((await importing).cancelled).toBe(true);
  expect((await openLibrary(library.path).check()).problems).toEqual([]);
});

test('a dead worker gives a clear message, and importing again completes the import', async () => {
  const library = openLibrary();
  await importText(library, numberedPgn(10));
  process.once('worker', (worker) => worker.terminate());

  await expect(importText(library, numberedPgn(2000))).rejects.toThrow(/stopped unexpectedly.*all that it had before/);
  expect(await importText(library, numberedPgn(2000))).toMatchObject({ imported: 1990, duplicates: 10 });
});
