import fs from 'node:fs';
import path from 'node:path';
import { expect, test } from 'vitest';
import { requireTextOutput } from '../../../engine/files/output-guard.ts';
import { scratchFolder } from '../../support/scratch.ts';

const FILES = {
  'in.pgn': '1. e4 *',
  'old.pgn': '1. d4 *',
  'q.cql': 'mate',
  'renamed.pgn': 'SQLite format 3\0',
  'damaged.MOTIF': 'no header',
  'empty.motif': '',
  'base.cbg': 'abc',
  'all.pgn.zst': 'abc',
  'photo.png': '\x89PNG\0\0',
  notes: Buffer.from('\uFEFFmine', 'utf16le'),
};

function guard() {
  const folder = scratchFolder(FILES);
  const at = (name: string) => path.join(folder, name);
  const check = (name: string, holds: 'games' | 'other' = 'games') =>
    requireTextOutput(at(name), { inputs: [at('in.pgn'), undefined], holds });
  return { at, check };
}

test.each([
  ['in.pgn', 'in.pgn itself'],
  ['q.cql', 'a query'],
  ['renamed.pgn', 'a library'],
  ['damaged.MOTIF', 'a library'],
  ['damaged.MOTIF-journal', 'the journal'],
  ['base.cbg', 'a part of a database'],
  ['all.pgn.zst', 'an archive'],
  ['photo.png', 'not text'],
])('games do not replace %s', (name, loss) => expect(() => guard().check(name)).toThrow(loss));

test.each(['old.pgn', 'new.pgn', 'empty.motif', 'notes'])('games may go to %s', (name) =>
  expect(() => guard().check(name)).not.toThrow(),
);

test('only games replace games', () => {
  expect(() => guard().check('old.pgn', 'other')).toThrow('a file of games');
  expect(() => guard().check('q.cql', 'other')).not.toThrow();
});

test.skipIf(process.platform === 'win32')('a link hides nothing', () => {
  const { at, check } = guard();
  fs.linkSync(at('in.pgn'), at('hard.pgn'));
  fs.symlinkSync(at('damaged.MOTIF'), at('soft.pgn'));
  fs.symlinkSync(at('.'), at('here'));
  expect(() => check('hard.pgn')).toThrow('itself');
  expect(() => check('here/in.pgn')).toThrow('itself');
  expect(() => check('soft.pgn')).toThrow('a library');
});
