import { expect, test } from 'vitest';
import { countLines } from '../../../engine/pgn/lines.ts';
import { seededRandom } from '../../support/random.ts';

test('counts LF, CRLF and a bare CR once each, in any stretch of a long text', () => {
  const random = seededRandom(7);
  const text = Array.from({ length: 70_000 }, () => random.pick(['\n', '\r', 'x'])).join('');
  for (let round = 0; round < 20; round++) {
    const [from, to] = [random.below(100), random.between(100, text.length)];
    const ends = [...text.matchAll(/\n|\r(?!\n)/g)].filter(({ index }) => index >= from && index < to);
    expect(countLines(Buffer.from(text), from, to)).toBe(ends.length);
  }
});
