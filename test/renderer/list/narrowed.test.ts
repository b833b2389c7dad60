import { expect, test } from 'vitest';
import { narrowed } from '../../../renderer/list/narrowed.ts';

test.each([
  [
    { dateFrom: '1965', dateTo: '1969.03' },
    { dateFrom: '1960', dateTo: '1969' },
    { dateFrom: '1965', dateTo: '1969.03' },
  ],
  [{ eco: 'B25-C10' }, { eco: 'B' }, { eco: 'B25-B99' }],
  [{ eco: 'B20-B99' }, { eco: 'B9' }, { eco: 'B90-B99' }],
  [{ openings: ['A: One', 'B'] }, { openings: ['A'] }, { openings: ['A: One'] }],
  [{ openings: ['A'] }, { openings: ['A: One'] }, { openings: ['A: One'] }],
  [{ people: ['Tal'] }, { color: 'black' }, { people: ['Tal'], color: 'black' }],
])('a bar never widens %o', (search, bar, both) => {
  expect(narrowed(search, bar)).toEqual(both);
});
