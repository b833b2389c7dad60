import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { filesInArguments, filesInLockData } from '../../../electron/desktop/launch-files.ts';

const home = path.resolve('/home/ann');

test('makes names absolute, and passes over switches', () => {
  expect(filesInArguments(['motif', '--no-sandbox', 'a.pgn', '-psn_0_1', '../b.cql', ''], home, false)).toEqual([
    path.join(home, 'a.pgn'),
    path.resolve('/home/b.cql'),
  ]);
});

test("skips the app's folder under `electron .`, also behind a switch", () => {
  expect(filesInArguments(['electron', '--inspect=0', '.', 'a.pgn'], home, true)).toEqual([path.join(home, 'a.pgn')]);
});

test('decodes file URLs, and drops a malformed one', () => {
  const file = path.join(home, 'Réti #1.pgn');
  expect(filesInArguments(['motif', pathToFileURL(file).href, 'file:///a%2Fb.pgn'], home, false)).toEqual([file]);
});

test("takes only paths from another instance's data", () => {
  expect(filesInLockData({ files: ['/a.pgn', 7] })).toEqual(['/a.pgn']);
  expect([undefined, null, { files: '/a.pgn' }].map(filesInLockData)).toEqual([[], [], []]);
});
