import Database from 'better-sqlite3';
import path from 'node:path';
import { expect, test } from 'vitest';
import { GAMES, pasted, serviceForFile } from './harness.ts';

const { call, folder } = serviceForFile();

test("a game opens while the library's thread is held up, but only after its own save", async () => {
  await call('games.import', pasted(GAMES));
  const game = await call('game.get', { id: 1 });
  // The save waits for this lock without yielding, as a long sort would.
  const other = new Database(path.join(folder, 'Test.motif')).exec('BEGIN IMMEDIATE');
  const ended: string[] = [];
  const saving = call('game.save', { id: 1, draft: { ...game, tags: [['White', 'Changed']] } }).finally(() =>
    ended.push('save'),
  );
  const same = call('game.get', { id: 1 });
  await call('game.get', { id: 2 }).finally(() => other.close());
  expect(ended).toEqual([]);
  await saving;
  expect((await same).tags).toContainEqual(['White', 'Changed']);
});
