import { expect, test } from 'vitest';
import { foldJson, foldToBytes } from '../../../engine/library/listing/fold-json.ts';

const fold = (texts: string[], start = 0) => foldJson(Buffer.from(JSON.stringify(texts)), texts.length, start);

test('any character is folded at any place of a long text, also when it is met again', () => {
  const characters = [...'@AZ[`az{"\\\n\u0001ÉßЖ€ﷺ😀', '\ud83d'];
  const texts = characters.flatMap((one) => Array.from({ length: 70 }, (_, place) => `${'X'.repeat(place)}${one}Y`));
  texts.push('', 'é');
  const { bytes, ends } = fold(texts, 5);
  const expected = texts.map((text) => Buffer.concat([...[...text].map(foldToBytes), Buffer.from('\n')]).toString());
  const starts = [5, ...ends];
  const folded = texts.map((_, at) => Buffer.from(bytes.subarray(starts[at] - 5, ends[at] - 5)).toString());
  expect(folded).toEqual(expected);
});

test('a hash depends on the whole text as it is stored, and not on its neighbours', () => {
  const long = 'x'.repeat(40);
  const texts = ['', 'Tal', 'tal', 'Tál', 'Tàl', `${long}a`, `${long}A`, `a${long}`];
  const hashes = [...fold(texts).hashes];
  expect(new Set(hashes).size).toBe(texts.length);
  expect([...fold(texts.toReversed()).hashes]).toEqual(hashes.toReversed());
});
