import { expect, it } from 'vitest';
import { MatchSorter } from '../../../../engine/search/file/match-sorter.ts';

it.each([1, 2000, Infinity])('sorts with a memory budget of %d bytes', async (budget) => {
  const keys = Array.from({ length: 101 }, (_, index) => (index * 37) % 101);
  const line = (key: number) => `é${key}\n`;
  const sorter = new MatchSorter((left, right) => Number(left.sortValues[0]) - Number(right.sortValues[0]), budget);
  for (let first = 0; first < keys.length; first += 3) {
    const part = keys.slice(first, first + 3);
    let end = 0;
    const games = part.map((key) => ({
      gameNumber: key,
      sortValues: [key],
      end: (end += Buffer.byteLength(line(key))),
    }));
    await sorter.add({ games, pgn: new TextEncoder().encode(part.map(line).join('')) });
  }
  const text = Buffer.concat(await Array.fromAsync(sorter.sorted())).toString();
  await sorter.close();
  expect(text).toBe(keys.map((_, key) => line(key)).join(''));
});
