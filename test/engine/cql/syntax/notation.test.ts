import { expect, it } from 'vitest';
import { CATALOGUE } from '../../../../engine/cql/catalogue/catalogue.ts';
import { toAscii, toUnicode } from '../../../../engine/cql/syntax/notation.ts';
import { meaning } from './shape.ts';

it.each([
  ['flipcolor {[Rr]a-h1  A->k}', '⬓ {♖♜a-h1  △→♚}'],
  ['K--.\r\n\t#[Aa] >= 3', '♔――▦\r\n\t#◭ ≥ 3'],
  ['[forall][Aa]x[element]P path focus x [x]', '∀◭x∊♙ ⊢ ◎ x ×'],
  ['comment "K -> q" // K | q\n/* flip */', 'comment "K -> q" // K | q\n/* flip */'],
])('%j is %j', (ascii, unicode) => {
  expect(toUnicode(ascii)).toBe(unicode);
  expect(toAscii(unicode)).toBe(ascii);
});

it('adds a space where two tokens would fuse', () => {
  expect(toAscii('⬓✵♔ not♕ ⬓(♔)')).toBe('flipcolor flip K not Q flipcolor(K)');
  expect(toUnicode('K♕')).toBe('♔ ♕');
});

it('leaves out what restricts nothing, and a piece named twice', () => {
  expect(toUnicode('[Aa_]e4 Ka-h1-8 [e4] [aA] [RR]')).toBe('e4 ♔ e4 ◭ ♖');
});

it('leaves faulty text as it is', () => {
  expect(toUnicode('Kh-a1 é Q "open K')).toBe('Kh-a1 é ♕ "open K');
});

it('keeps the meaning of every example, both ways', () => {
  for (const { example } of CATALOGUE) {
    expect(meaning(toUnicode(example))).toBe(meaning(example));
    expect(meaning(toAscii(toUnicode(example)))).toBe(meaning(example));
  }
});
