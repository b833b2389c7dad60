import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect } from '@playwright/test';
import { parsePgn } from '../../engine/pgn/read.ts';
import { SHORT_GAMES } from '../e2e/support/short-games.ts';
import { chessBaseFiles } from '../support/databases/chessbase.ts';
import { scidFiles } from '../support/databases/scid.ts';

/** Each part of the command that loads a worker, a table or a module of its own. Leaves my.motif in the folder. */
export function expectEveryJob(motif: (...args: string[]) => string, folder: string) {
  const files = {
    'games.pgn': SHORT_GAMES,
    // Large enough for the import and the search to start their threads.
    'many.pgn': SHORT_GAMES.repeat(3000),
    'mates.cql': 'cql(input games.pgn) mate',
    ...chessBaseFiles('club', parsePgn(SHORT_GAMES).games),
    ...scidFiles('base', parsePgn(SHORT_GAMES).games, { version: 4 }),
  };
  for (const [name, content] of Object.entries(files)) writeFileSync(path.join(folder, name), content);
  const report = (...args: string[]) => JSON.parse(motif(...args, '--json'));
  const count = (name: string, text: string) => readFileSync(path.join(folder, name), 'utf8').split(text).length - 1;

  expect(report('import', 'my.motif', 'games.pgn').imported).toBe(5);
  expect(report('search', 'my.motif', 'mates.cql').games).toEqual([
    { number: 1, ply: 13 },
    { number: 2, ply: 21 },
    { number: 4, ply: 4 },
  ]);
  motif('cql', 'mates');
  expect(count('mates-out.pgn', '{CQL}')).toBe(3);
  motif('cql', '-input', 'many.pgn', 'mates');
  expect(count('mates-out.pgn', '{CQL}')).toBe(9000);
  expect(report('import', 'other.motif', 'many.pgn', 'base.si4', 'club.cbh', '--keep-duplicates').imported).toBe(
    15_010,
  );

  expect(report('review', 'my.motif', '--nodes', '2000')).toMatchObject({ reviewed: 5, left: 0 });
  // These need the names of openings, the themes and the evaluations.
  expect(report('search', 'my.motif', '--words', 'Philidor Defense blunder').games).toMatchObject([{ number: 1 }]);

  motif('compact', 'my.motif');
  motif('salvage', 'my.motif', 'salvaged.motif');
  motif('export', 'salvaged.motif', '-o', 'salvaged.pgn');
  expect(count('salvaged.pgn', '[Event ')).toBe(5);
  expect(() => motif('check', 'games.pgn')).toThrow(expect.objectContaining({ status: 1 }));
}
