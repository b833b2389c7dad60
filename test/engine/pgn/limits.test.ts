import { describe, expect, it } from 'vitest';
import { mainLine } from '../../../engine/chess/game.ts';
import { readChunks } from '../../../engine/pgn/chunks.ts';
import { LIMITS } from '../../../engine/pgn/limits.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { bytesOf, readFile, smallGame, tagValues } from './support.ts';

const shuffle = (plies: number) => 'Nf3 Nf6 Ng1 Ng8 '.repeat(plies / 4);
const nested = (depth: number) => `e4 ${'(d4 '.repeat(depth)}${')'.repeat(depth)}`;
const between = (game: string) => smallGame('before') + game + smallGame('after');

describe('a game past a limit is skipped alone', () => {
  it.each([
    ['half-moves', smallGame('x', `${shuffle(LIMITS.plies)} e4`)],
    ['nested', smallGame('x', nested(LIMITS.variationDepth + 1))],
    ['a comment is longer', smallGame('x', `e4 {${'a'.repeat(LIMITS.commentBytes + 1)}}`)],
    ['moves and annotations', smallGame('x', `e4 ${'! '.repeat(LIMITS.items)}`)],
    ['a tag is longer', smallGame('x'.repeat(LIMITS.tagBytes + 1))],
    ['tags', Array.from({ length: LIMITS.tags + 1 }, (_, index) => `[T${index} ""]\n`).join('') + '*\n'],
  ])('%s', async (cause, game) => {
    const parsed = await readFile(between(game));
    expect(tagValues(parsed)).toEqual(['before', 'after']);
    expect(parsed).toMatchObject({ skipped: 1, warnings: [{ message: expect.stringContaining(cause) }] });
  });

  it('finds the next game after an endless line', async () => {
    const parsed = await readFile(between(`[Event "x"] ${'='.repeat(LIMITS.gameBytes * 1.5)}`));
    expect(tagValues(parsed)).toEqual(['before', 'after']);
    expect(parsed.skipped).toBe(1);
  });

  it('holds no more than the limit of an endless game, and keeps counting lines', async () => {
    const lines = (2 * LIMITS.gameBytes) / 64;
    const bytes = bytesOf(
      between(smallGame('x', `e4 {${`${'a'.repeat(63)}\n`.repeat(lines)}`)) + smallGame('bad', 'e5'),
    );
    for await (const chunk of readChunks({ name: 'PGN', bytes })) {
      expect(chunk.bytes.length).toBeLessThan(LIMITS.gameBytes * 1.25);
    }
    const parsed = await readFile(bytes);
    expect(tagValues(parsed)).toEqual(['before', 'after', 'bad']);
    expect(parsed.skipped).toBe(1);
    expect(parsed.warnings[0]).toMatchObject({ line: 6, message: expect.stringContaining('longer than 16 MB') });
    expect(parsed.warnings.at(-1)?.line).toBe(lines + 19);
  });
});

it('reads and writes games right at the limits', async () => {
  const moves = [shuffle(LIMITS.plies), nested(LIMITS.variationDepth), `{${'a'.repeat(LIMITS.commentBytes)}}`];
  const { games, warnings } = await readFile(moves.map((text) => smallGame('x', text)).join(''));
  expect(warnings).toEqual([]);
  const again = await readFile(games.map(writeGame).join(''));
  expect(mainLine(again.games[0])).toHaveLength(LIMITS.plies);
  expect(again.games[1].root.children).toHaveLength(LIMITS.variationDepth + 1);
  expect(again.games[2].root.comments?.[0]).toHaveLength(LIMITS.commentBytes);
});
