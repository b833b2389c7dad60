import { readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { CATALOGUE, lookUp } from '../../../../engine/cql/catalogue/catalogue.ts';
import { RESERVED_WORDS, UNICODE_SYMBOLS } from '../../../../engine/cql/syntax/keywords.ts';
import { REFERENCE_FILE, renderReference } from '../../../../scripts/cql-reference.ts';

it('explains every keyword but those that no query has a use for', () => {
  const unexplained = [...RESERVED_WORDS].filter((word) => !lookUp(word));
  expect(unexplained.join(' ')).toBe(
    'any arrow cql_abort cql_assertvariations cql_hhdbhascook extension oldline pathdebug pgn substring transform',
  );
});

it('explains every Unicode sign', () => {
  expect([...UNICODE_SYMBOLS.keys()].filter((sign) => !lookUp(sign))).toEqual([]);
  expect(lookUp('⬓').name).toBe('flipcolor');
});

it('explains each word in one place', () => {
  const words = CATALOGUE.flatMap(({ name, aliases }) => [name, ...aliases]);
  expect(words.filter((word, index) => words.indexOf(word) !== index)).toEqual([]);
});

it('is what the reference says (run `node scripts/cql-reference.ts` after a change)', async () => {
  expect(readFileSync(REFERENCE_FILE, 'utf8').replaceAll('\r\n', '\n')).toBe(await renderReference());
});
