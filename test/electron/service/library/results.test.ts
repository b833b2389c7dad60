import { expect, test } from 'vitest';
import { Result, Results } from '../../../../electron/service/library/results.ts';

const batch = (...ids: number[]) => ({
  ids: Uint32Array.from(ids),
  plies: Uint32Array.from(ids, (id) => id * 10),
  sortValues: [ids.map(String)],
});

test('matches can be read while they come in, and then take their final order', () => {
  const result = new Result({ text: '' });
  expect([...result.ids]).toEqual([]);
  result.add(batch(7));
  expect(result.firstMatches([7]).get(7)).toEqual({ ply: 70, sortValues: ['7'] });
  result.add(batch(2, 9));
  expect([...result.ids]).toEqual([7, 2, 9]);
  expect(result.ids).toBe(result.ids);
  expect([result.slice(0, 2), result.slice(2, 5), result.slice(3, 5)]).toEqual([[7, 2], [9], []]);
  result.finish(batch(9, 7, 2));
  expect([...result.ids]).toEqual([9, 7, 2]);
  expect(result.firstMatches([9, 2]).get(2)).toEqual({ ply: 20, sortValues: ['2'] });
});

test('unfinished searches do not push out a finished one, but finished ones do in the end', () => {
  const results = new Results();
  const keep = (complete: boolean) => {
    const result = new Result({ text: '' });
    if (complete) result.finish(batch(1));
    results.keep(result);
    return result;
  };
  const shown = keep(true);
  for (let count = 0; count < 20; count++) keep(false);
  expect(results.get(shown.handle)).toBe(shown);
  for (let count = 0; count < 20; count++) keep(true);
  expect(() => results.get(shown.handle)).toThrow('Run the search again');
});

test('only three results of millions of matches are kept', () => {
  const results = new Results();
  const ids = new Uint32Array(2_000_000);
  const handles = [1, 2, 3, 4].map(() => {
    const result = new Result({ text: '' });
    result.finish({ ids, plies: ids, sortValues: [] });
    results.keep(result);
    return result.handle;
  });
  expect(() => results.get(handles[0])).toThrow('Run the search again');
  expect(results.get(handles[1]).size).toBe(ids.length);
});
