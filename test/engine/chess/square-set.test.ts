import { expect, test } from 'vitest';
import { SquareSet } from '../../../engine/chess/square-set.ts';
import { NO_SQUARE, offsetSquare } from '../../../engine/chess/square.ts';
import { seededRandom } from '../../support/random.ts';

const random = seededRandom(2);
const randomSet = () => new SquareSet(random.below(2 ** 32), random.below(2 ** 32));

test('a shift moves each square, and loses those that leave the board', () => {
  for (let files = -8; files <= 8; files++) {
    for (let ranks = -8; ranks <= 8; ranks++) {
      const set = randomSet();
      const moved = set.toArray().map((square) => offsetSquare(square, files, ranks));
      expect(set.shift(files, ranks).toArray()).toEqual(moved.filter((square) => square !== NO_SQUARE));
    }
  }
});

test('size, first square and order agree with the 64-bit number', () => {
  for (let round = 0; round < 200; round++) {
    const [one, other] = [randomSet(), randomSet()];
    const bits = [...one.toBigInt().toString(2)].reverse();
    expect(one.size()).toBe(bits.filter((bit) => bit === '1').length);
    expect(one.first()).toBe(bits.indexOf('1'));
    expect(one.compare(other) < 0).toBe(one.toBigInt() < other.toBigInt());
  }
});
