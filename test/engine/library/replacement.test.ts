import { execFileSync } from 'node:child_process';
import { copyFileSync, renameSync, utimesSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, onTestFinished, test } from 'vitest';
import { restoreLibrary } from '../../../engine/library/backup.ts';
import type { Library } from '../../../engine/library/library.ts';
import { LibraryReader } from '../../../engine/library/reader.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import { scratchFolder } from '../../support/scratch.ts';
import { isUnix } from './run-process.ts';
import {
  fileHash,
  gameOf,
  gameTexts,
  importText,
  libraryOf,
  numberedPgn,
  openLibrary,
  soundLibrary,
} from './support.ts';

const REPLACED = expect.objectContaining({ kind: 'replaced' });

function copyOf({ path }: Library) {
  const copy = join(scratchFolder(), 'copy.motif');
  copyFileSync(path, copy);
  return copy;
}

/** A copy that has gone its own way for some commits. */
function diverged(library: Library, commits: number) {
  const copy = openLibrary(copyOf(library));
  for (let commit = 0; commit < commits; commit++) copy.updateGame(1, gameOf({ White: `Elsewhere ${commit}` }));
  copy.close();
  return copy.path;
}

/** Each is called one commit before the library's last. */
const IMPOSTORS: Record<string, (library: Library) => string | Promise<string>> = {
  'an older backup': copyOf,
  'a copy at the same revision': (library) => diverged(library, 1),
  'a copy at a later revision': (library) => diverged(library, 3),
  'another library at the same revision': async () => {
    const other = await libraryOf(numberedPgn(5, 11));
    other.updateGame(1, gameOf({ White: 'Stranger' }));
    other.close();
    return other.path;
  },
};

const WAYS: Record<string, (from: string, to: string) => unknown> = {
  'copied over': (from, to) => (isUnix ? execFileSync('cp', ['-p', from, to]) : copyFileSync(from, to)),
  ...(isUnix && { 'renamed over': renameSync, 'restored over': restoreLibrary }),
};

describe.each(Object.keys(WAYS))('%s an open library,', (way) => {
  test.each(Object.keys(IMPOSTORS))('%s is noticed by readers and the writer, and left whole', async (impostor) => {
    const library = await libraryOf(numberedPgn(5));
    const other = await IMPOSTORS[impostor](library);
    library.updateGame(1, gameOf({ White: 'Here' }));
    const reader = LibraryReader.open(library.path);
    onTestFinished(() => reader.close());
    const uses = [() => library.list({}, 0, 5), () => library.game(1), () => reader.lines(0), () => reader.refresh()];
    for (const use of uses) use();
    const games = gameTexts(openLibrary(copyOf({ path: other } as Library)));
    expect(library.wasReplaced()).toBe(false);

    await WAYS[way](other, library.path);
    const before = fileHash(library.path);
    await expect(importText(library, numberedPgn(1, 99))).rejects.toEqual(REPLACED);
    for (const use of [...uses, () => library.deleteGames([1])]) expect(use).toThrow(REPLACED);
    expect([library.wasReplaced(), fileHash(library.path)]).toEqual([true, before]);
    expect(gameTexts(await soundLibrary(library.path))).toEqual(games);
  });
});

test('a search and its threads serve nothing that they kept of the old file', async () => {
  const [library, other] = [await libraryOf(numberedPgn(5)), await libraryOf(numberedPgn(5, 11))];
  const searcher = Searcher.open(library.path, { threads: 1 });
  onTestFinished(() => searcher.close());
  const query = { text: 'player white "Player 1"' };
  const uses = [() => searcher.search(query), () => searcher.annotate(query, 1)];
  for (const use of uses) await use();

  copyFileSync(other.path, library.path);
  for (const use of uses) await expect(use()).rejects.toEqual(REPLACED);
});

test('a copy that arrives during an import or a transaction is not written to', async () => {
  for (const isDuringImport of [true, false]) {
    const library = await libraryOf(numberedPgn(5));
    const backup = copyOf(library);
    library.deleteGames([1]);
    const replace = () => (copyFileSync(backup, library.path), 'a change');

    const work = async () =>
      isDuringImport
        ? library.importGames([{ text: numberedPgn(9, 20), name: 'pasted' }], { onProgress: replace })
        : library.settings.update('key', replace);
    await expect(work()).rejects.toEqual(REPLACED);
    expect(fileHash(library.path)).toBe(fileHash(backup));
    expect((await soundLibrary(library.path)).info().games).toBe(5);
  }
});

test('a touch, or a later state of the same library copied over it, is no replacement', async () => {
  const library = await libraryOf(numberedPgn(5));
  utimesSync(library.path, new Date(), new Date());
  library.deleteGames([5]);
  expect(library.game(1).tags.get('White')).toBe('Player 1');

  copyFileSync(diverged(library, 2), library.path);
  expect(library.game(1).tags.get('White')).toBe('Elsewhere 1');
  expect(library.addGame(gameOf({}))).toBe(6);
  await soundLibrary(library.path);
});
