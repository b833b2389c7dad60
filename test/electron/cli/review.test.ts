import { expect, test } from 'vitest';
import { workplace } from './run-motif.ts';

const GAMES = '[White "A"]\n\n1. f3 e5 2. g4 Qh4# 0-1\n\n[White "B"]\n\n1. d4 d5 *\n\n[White "C"]\n\n1. e4 -- *\n';

test("motif review evaluates a query's matches, then the rest, and undoes the latest review", async () => {
  const { motif } = workplace({ 'games.pgn': GAMES, 'mate.cql': 'mate' });
  await motif('import', 'my.motif', 'games.pgn');
  expect(await motif('review', 'my.motif', 'mate.cql', '--nodes', '1000', '--json')).toEqual({
    stdout: '{"reviewed":1,"positions":3,"complete":0,"unfit":0,"changed":0,"left":0}\n',
    stderr: '',
    status: 0,
  });
  expect((await motif('review', 'my.motif')).stdout.split('\n')).toEqual([
    '1 game reviewed, 2 positions evaluated',
    '1 game needed no evaluations',
    '1 game skipped for a null move or an impossible position',
    '',
  ]);
  expect((await motif('review', 'my.motif', '--undo')).stdout).toBe('1 game restored\n');
  expect((await motif('export', 'my.motif')).stdout.match(/%eval/g)).toHaveLength(3);
});

test('motif review refuses a wrong command line', async () => {
  const { motif } = workplace();
  expect(await motif('review', 'my.motif', '--nodes', '5')).toMatchObject({
    stderr: expect.stringContaining('--nodes takes a whole number from 1000'),
    status: 1,
  });
});
