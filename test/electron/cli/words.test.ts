import { expect, test } from 'vitest';
import { PGN } from '../../engine/words/games.ts';
import { whitePlayers, workplace } from './run-motif.ts';

test('motif search takes chess words', async () => {
  const { motif, read } = workplace({ 'games.pgn': PGN });
  await motif('import', 'a.motif', 'games.pgn');
  const search = (words: string, ...flags: string[]) => motif('search', 'a.motif', '--words', words, ...flags);

  expect(JSON.parse((await search('Tal Bxh7+ wins', '--json')).stdout)).toEqual({
    query: 'Tal Bxh7+ wins',
    understood: ['Tal, Mihail', 'Bxh7+', 'wins'],
    milliseconds: expect.any(Number),
    games: [{ number: 1, ply: 13 }],
  });
  expect((await search('1972', '-o', 'out.pgn')).stdout).toMatch(/^1972: 2 of 16 games/);
  expect(whitePlayers(read('out.pgn'))).toEqual(['Fischer, Robert James', 'Spassky, Boris']);
  expect(read('out.pgn')).not.toContain('CQL');
  expect((await search('0-1', '--cql')).stdout).toBe('cql()\ninitial\nresult 0-1\n');
  expect(await search('Tal blorf', '--json')).toEqual({
    status: 1,
    stdout: '',
    stderr: expect.stringContaining('"blorf"'),
  });
}, 120_000);
