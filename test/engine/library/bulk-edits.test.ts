import { expect, test } from 'vitest';
import type { Game } from '../../../engine/chess/game.ts';
import type { BulkEdit } from '../../../engine/library/types.ts';
import { CancelFlag, CancelledError } from '../../../engine/threads/cancel.ts';
import {
  exported,
  gameOf,
  gameTexts,
  importText,
  libraryOf,
  numberedPgn,
  openLibrary,
  soundLibrary,
  variedPgn,
} from './support.ts';

const evaluate = ({ root }: Game) => void (root.comments ??= []).push('[%eval 0.17]');

test('tags are changed, added and removed across blocks, and an undo after a restart puts all back', async () => {
  const library = await libraryOf(numberedPgn(4090) + variedPgn(20));
  const before = await exported(library);
  const edit = await library.edits.editTags('Rename', [4110, 1, 4096, 4097, 1, 9999, 7], (tags, id) => {
    if (id === 7) return;
    tags.set('Black', 'Renamed').set('Added', 'yes').delete('White');
  });

  expect(library.edits.list()).toEqual([{ id: 1, label: 'Rename', games: 4, time: edit?.time }]);
  const reopened = await soundLibrary(library.path);
  expect([...reopened.select({ filter: { player: 'Renamed' } })]).toEqual([1, 4096, 4097, 4110]);
  expect(await reopened.edits.undo(1)).toEqual({ restored: 4, kept: 0 });
  expect(await exported(reopened)).toBe(before);
  await expect(reopened.edits.undo(1)).rejects.toThrow('already been undone');
});

test('renamed games count as copies under their new names', async () => {
  const library = await libraryOf(numberedPgn(3));
  await library.edits.editTags('Rename', [1, 2, 3], (tags) => void tags.set('Black', 'Renamed'));
  expect(await importText(library, await exported(library))).toMatchObject({ imported: 0, duplicates: 3 });
});

test('an edit can be added to, and its undo spares what the user has changed since', async () => {
  const library = await libraryOf(variedPgn(6));
  const before = gameTexts(library);
  const { id } = (await library.edits.editGames('Review', [1, 2, 3], evaluate)) as BulkEdit;
  expect(await library.edits.editGames(id, [4, 5], evaluate)).toMatchObject({ id, games: 5 });
  expect(gameTexts(library).map((text) => text.includes('0.17'))).toEqual([true, true, true, true, true, false]);

  const [renamed, commented] = [library.game(2), library.game(4)];
  renamed.tags.set('Annotator', 'Me');
  commented.root.comments?.push('Mine');
  library.updateGame(2, renamed);
  library.updateGame(4, commented);
  expect(await library.edits.undo(id)).toEqual({ restored: 4, kept: 1 });
  expect(gameTexts(library).map((text, index) => text === before[index])).toEqual([
    true,
    false,
    true,
    false,
    true,
    true,
  ]);
  expect(library.game(4)).toEqual(commented);
  expect([library.game(2).tags.get('Annotator'), gameTexts(library)[1].includes('0.17')]).toEqual(['Me', false]);
});

test('what a cancel or a failure leaves done can be undone', async () => {
  const library = await libraryOf(numberedPgn(3));
  const [before, cancel] = [await exported(library), new CancelFlag()];
  // Each game outlasts a step.
  const slowly = (tags: Map<string, string>, id: number) => {
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 160);
    tags.set('Event', 'Renamed');
    if (id === 2) cancel.cancel();
  };
  await expect(library.edits.editTags('Rename', [1, 2, 3], slowly, { cancel })).rejects.toThrow(CancelledError);
  await expect(library.edits.editTags('Bad', [3], (tags) => void tags.set('FEN', ''))).rejects.toThrow('FEN tag');

  expect(library.edits.list()).toMatchObject([{ label: 'Rename', games: 2 }]);
  await library.edits.undo(1);
  expect(await exported(library)).toBe(before);
  expect(await library.edits.editGames('Nothing', [1, 2], () => {})).toBeNull();
});

test('a save of a game that has changed since it was read is refused', async () => {
  const library = await libraryOf(numberedPgn(2));
  const other = openLibrary(library.path);
  const [first, second] = [library.gameRevision(1), library.gameRevision(2)];
  const next = other.updateGame(1, other.game(1), first);

  expect(next).toBeGreaterThan(first);
  expect(() => library.updateGame(1, gameOf({}), first)).toThrow(expect.objectContaining({ kind: 'stale' }));
  expect([library.gameRevision(1), library.gameRevision(2)]).toEqual([next, second]);
  expect(library.updateGame(1, gameOf({}))).toBeGreaterThan(next);
});
