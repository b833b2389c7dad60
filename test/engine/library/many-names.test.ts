// The list works on bytes. These compare it with the plain way, on strings.
import { expect, test } from 'vitest';
import { FoldedTexts } from '../../../engine/library/listing/folded-texts.ts';
import { RepeatedTexts } from '../../../engine/library/listing/repeated-texts.ts';
import { TextOrder } from '../../../engine/library/listing/text-order.ts';
import { textsContaining, textsEqualTo } from '../../../engine/library/listing/text-search.ts';
import type { TextPool } from '../../../engine/library/storage/text-pool.ts';
import { foldText, isUnknown, nameWords } from '../../../engine/library/tag-values.ts';
import { seededRandom } from '../../support/random.ts';

const PIECES = [
  'a',
  'B',
  'ab',
  'é',
  'ß',
  'Ж',
  '丁',
  '한',
  ' ',
  ', ',
  '"',
  '\\',
  '?',
  '7',
  'Z@[',
  'ﷺ',
  '𐐀',
  'https://a.example/',
];
const RUN = 700;

const random = seededRandom(8);
const randomText = () => Array.from({ length: random.below(6) }, () => random.pick(PIECES)).join('');
const ALL = ['', ...Array.from({ length: 9000 }, randomText)];

/** Folds a pool that grows to each of the sizes in turn. */
function* growing(...sizes: number[]) {
  const runs: { first: number; count: number }[] = [];
  let size = 1;
  const storedRun = (id: number) => {
    const { first, count } = runs.filter((run) => run.first <= id).reverse()[0];
    return { first, count, json: Buffer.from(JSON.stringify(ALL.slice(first, first + count))) };
  };
  const folded = new FoldedTexts({ size: () => size, storedRun } as unknown as TextPool);
  for (const next of sizes) {
    for (; size < next; size += runs[runs.length - 1].count) {
      runs.push({ first: size, count: Math.min(RUN, next - size) });
    }
    yield folded.catchUp();
  }
}

const [, texts] = growing(1000, ALL.length);
const idsWhere = (passes: (text: string) => boolean) => [...ALL.keys()].filter((id) => passes(ALL[id]));

test('a pool that has grown gives each text back', () => {
  expect(ALL.map((_, id) => texts.text(id))).toEqual(ALL);
  expect(ALL.map((_, id) => texts.isUnknown(id))).toEqual(ALL.map(isUnknown));
  for (const text of ['', 'é', '"\\', 'B '])
    expect(textsEqualTo(texts, [text])).toEqual(idsWhere((own) => own === text));
});

test('a search finds the texts in which each word starts a word', () => {
  const wordsOf = new Map(ALL.map((text) => [text, nameWords(text)]));
  for (let count = 0; count < 25; count++) {
    const words = nameWords(`a ${randomText()}`.slice(random.below(2) * 2)).slice(0, 3);
    const expected = idsWhere((text) => words.every((word) => wordsOf.get(text)?.some((own) => own.startsWith(word))));
    if (words.length > 0 && expected.length > 0)
      expect([...textsContaining(texts, words)], `${words}`).toEqual(expected);
  }
});

test.each([false, true])('any page or place is that of a stable sort (descending: %s)', (descending) => {
  const ids = Uint32Array.from({ length: 20_000 }, (_, index) => 20_000 - index);
  const values = Uint16Array.from({ length: ids.length + 1 }, () => random.below(ALL.length));
  const keys = ALL.map((text) => (isUnknown(text) ? null : foldText(text)));
  const expected = Uint32Array.from(
    [...ids].sort((a, b) => {
      const [one, other] = [keys[values[a]], keys[values[b]]];
      if (one === null || other === null) return Number(one === null) - Number(other === null);
      return one === other ? 0 : one < other === descending ? 1 : -1;
    }),
  );
  const order = new TextOrder(ids, values, texts, descending);
  for (let count = 0; count < 10; count++) {
    const start = random.below(ids.length);
    expect(order.subarray(start, start + 50)).toEqual(expected.subarray(start, start + 50));
    expect(order.indexOf(expected[(start * 7) % ids.length])).toBe((start * 7) % ids.length);
  }
  expect(order.indexOf(30_000)).toBe(-1);
  expect(order.subarray(0, ids.length).join()).toBe(expected.join());
});

test('texts with a common start are sorted, and unknown ones come last', () => {
  const address = 'https://a.example/';
  const values = Uint16Array.from([
    0,
    ...['?', `${address}B`, address, '', `${address}a`].map((text) => ALL.indexOf(text)),
  ]);
  const sorted = (descending: boolean) => [
    ...new TextOrder(Uint32Array.of(1, 2, 3, 4, 5), values, texts, descending).subarray(0, 5),
  ];
  expect([sorted(false), sorted(true)]).toEqual([
    [3, 5, 2, 1, 4],
    [2, 5, 3, 1, 4],
  ]);
});

test('the counts of a text with several ids come together', () => {
  const repeated = new RepeatedTexts();
  for (const folded of growing(100, 110, ALL.length)) repeated.catchUp(folded);
  const expected = new Uint32Array(ALL.length);
  for (const ids of Map.groupBy([...ALL.keys()].slice(1), (id) => ALL[id]).values()) expected[ids[0]] = ids.length;
  expect(repeated.merge(new Uint32Array(ALL.length).fill(1, 1)).join()).toBe(expected.join());
});
