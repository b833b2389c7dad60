import { spawnSync } from 'node:child_process';
import { chmodSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { seededRandom } from '../../support/random.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { isUnix, run, runAndKill, unprivileged } from './run-process.ts';
import { exported, fileHash, importText, libraryOf, numberedPgn, openLibrary, soundLibrary } from './support.ts';

function pgnFile(games: number) {
  return join(scratchFolder({ 'games.pgn': numberedPgn(games) }), 'games.pgn');
}

describe('a kill', () => {
  test('during an import loses nothing, and importing again completes it with no doubles', async () => {
    const random = seededRandom(1);
    const [library, file] = [await libraryOf(numberedPgn(100)), pgnFile(60_000)];
    const before = await exported(library);
    library.close();

    for (let round = 0; round < 4; round++) {
      const reported = await runAndKill(['import', library.path, file], random.between(1, 2), random.below(400));
      const reopened = await soundLibrary(library.path);
      expect(reopened.info().games).toBeGreaterThanOrEqual(100 + reported);
      expect(await exported(reopened, { within: reopened.select().subarray(0, 100) })).toBe(before);
    }
    expect(run(['import', library.path, file]).status).toBe(0);
    const { rows } = (await soundLibrary(library.path)).list({}, 0, 99_999);
    expect(rows.map(({ white }) => white).join()).toBe(rows.map((_, index) => `Player ${index + 1}`).join());
    expect(rows).toHaveLength(60_000);
  });

  test('during edits leaves the last one or the next, whole', async () => {
    const random = seededRandom(2);
    const library = await libraryOf(numberedPgn(4200));
    const others = await exported(library, { within: [2, 4096, 4200] });

    for (let round = 0; round < 5; round++) {
      const step = await runAndKill(['edit', library.path], random.between(1, 3), random.below(20));
      const reopened = await soundLibrary(library.path);
      const { tags, root } = reopened.game(1);
      expect([`step ${step}`, `step ${step + 1}`]).toContain(tags.get('Event'));
      expect(root.comments).toEqual([tags.get('Event')]);
      expect(await exported(reopened, { within: [2, 4096, 4200] })).toBe(others);
    }
  });

  test('during deletions leaves each one whole, and able to be undone', async () => {
    const random = seededRandom(3);
    const library = await libraryOf(numberedPgn(20_000));

    for (let round = 0; round < 3; round++) {
      const step = await runAndKill(['delete', library.path], random.between(1, 3), random.below(10));
      const reopened = await soundLibrary(library.path);
      expect([20_000 - 2 * step, 20_000 - 2 * (step + 1)]).toContain(reopened.info().games);
      for (const { id } of reopened.deletions()) reopened.undoDelete(id);
      expect(reopened.info().games).toBe(20_000);
    }
  });

  test('in the middle of a commit is rolled back from the journal', async () => {
    const library = await libraryOf(numberedPgn(4200));
    const before = await exported(library);
    library.close();

    const intact = fileHash(library.path);
    run(['die-in-commit', library.path]);
    expect(fileHash(library.path)).not.toBe(intact);
    expect(await exported(await soundLibrary(library.path))).toBe(before);
  });
});

describe.runIf(isUnix)('a full disk', () => {
  /** No file may grow past 300 kB or, in some shells, twice that. */
  const CAPPED = ['sh', '-c', 'ulimit -f 600 && exec "$@"', 'sh'];

  test('stops an import with a clear message, and importing again completes it', async () => {
    const [library, file] = [await libraryOf(numberedPgn(100)), pgnFile(10_000)];
    const { status, stderr } = run(['import', library.path, file], CAPPED);

    expect([status, stderr]).toEqual([1, expect.stringMatching(/disk is full.*all that it had before/)]);
    const reopened = await soundLibrary(library.path);
    await reopened.importGames([{ path: file }]);
    expect(reopened.info().games).toBe(10_000);
  });

  test.each(['export', 'backup'])('in %s leaves the file that was there', async (action) => {
    const library = await libraryOf(numberedPgn(10_000));
    const target = join(scratchFolder(), 'target');
    if (action === 'backup') openLibrary(target).close();
    else writeFileSync(target, 'the good file');
    const before = fileHash(target);
    const { status, stderr } = run([action, library.path, target], CAPPED);

    expect([status, stderr]).toEqual([1, expect.stringContaining(`${target}: `)]);
    expect(fileHash(target)).toBe(before);
    expect(readdirSync(dirname(target))).toEqual(['target']);
  });

  // A file system of our own, which only this process sees, where the system allows one.
  test.runIf(spawnSync('unshare', ['-rm', 'true']).status === 0)('that is real does the same', async () => {
    const [library, file, disk] = [await libraryOf(numberedPgn(100)), pgnFile(10_000), scratchFolder()];
    library.close();
    const script = `mount -t tmpfs -o size=600k tmpfs '${disk}' && cp '${library.path}' '${disk}' && "$@"; cp '${disk}'/* '${dirname(library.path)}'`;
    const { stderr } = run(['import', join(disk, 'test.motif'), file], ['unshare', '-rm', 'sh', '-c', script, 'sh']);

    expect(stderr).toMatch(/disk is full/);
    expect((await soundLibrary(library.path)).info().games).toBeGreaterThanOrEqual(100);
  });
});

test.runIf(isUnix)('a read-only folder can be read from, and says so when written to', async () => {
  const library = await libraryOf(numberedPgn(3));
  const folder = dirname(library.path);
  const before = fileHash(library.path);
  chmodSync(library.path, 0o666);
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
  const refusal = { status: 1, stderr: expect.stringContaining('the file or its folder is read-only') };

  expect(unprivileged('count', library.path)).toMatchObject({ status: 0, stdout: '3\n' });
  expect(unprivileged('import', library.path, pgnFile(5))).toMatchObject(refusal);
  expect(unprivileged('count', join(folder, 'new.motif'))).toMatchObject(refusal);
  expect(fileHash(library.path)).toBe(before);
});

test('a second process may read during an import, is told to wait with its own, and is seen afterwards', async () => {
  const library = await libraryOf(numberedPgn(3));
  const file = pgnFile(20);
  const during: ReturnType<typeof run>[] = [];
  await library.importGames([{ text: numberedPgn(10), name: 'pasted' }], {
    onProgress: () => during.push(run(['count', library.path]), run(['import', library.path, file])),
  });

  expect(during[0].status).toBe(0);
  expect(during[1]).toMatchObject({ status: 1, stderr: expect.stringContaining('in use by another program') });
  expect(run(['import', library.path, file]).status).toBe(0);
  expect(library.list({}, 19, 5).rows.map(({ white }) => white)).toEqual(['Player 20']);
  expect(await importText(library, numberedPgn(21))).toMatchObject({ imported: 1, duplicates: 20 });
});
