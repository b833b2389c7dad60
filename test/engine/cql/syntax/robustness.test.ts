import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../../../engine/cql/catalogue/catalogue.ts';
import { Evaluator } from '../../../../engine/cql/evaluate/evaluator.ts';
import { formatDiagnostic } from '../../../../engine/cql/syntax/format-diagnostic.ts';
import { highlight } from '../../../../engine/cql/syntax/highlight.ts';
import { LIMITS } from '../../../../engine/cql/syntax/limits.ts';
import { toAscii, toUnicode } from '../../../../engine/cql/syntax/notation.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';
import { seededRandom } from '../../../support/random.ts';
import { codesOf, meaning, parsed } from './shape.ts';

const EXAMPLES = CATALOGUE.flatMap(({ example }) => [example, toUnicode(example)]);
const WORDS = CATALOGUE.flatMap(({ name, aliases }) => [name, ...aliases]);
const SCRAPS = [
  ...'(){}[]"\\\n\r\0,;:“é😀◭',
  '\n\n',
  '/*',
  '{2,}',
  '1-0',
  '99999999999',
  'constructor',
  '__proto__',
  '\ud800',
];

function mutate(random, text) {
  const from = random.below(text.length + 1);
  const to = Math.min(text.length, from + random.pick([0, 0, 1, 3, 12]));
  const other = random.pick(EXAMPLES);
  const insert = random.pick([
    '',
    random.pick(SCRAPS),
    random.pick(WORDS),
    ` ${random.pick(WORDS)} `,
    ` ${other} `,
    other.slice(random.below(other.length)),
  ]);
  return text.slice(0, from) + insert + text.slice(to);
}

function isOrderedWithin(spans, text) {
  const offsets = [0, ...spans.flatMap(({ from, to }) => [from, to]), text.length];
  return offsets.every((offset, index) => index === 0 || offsets[index - 1] <= offset);
}

function isHandled(text) {
  const { query, diagnostics } = parseQuery(text);
  const isPlaced = (diagnostic) =>
    isOrderedWithin([diagnostic.span], text) &&
    isOrderedWithin(diagnostic.fix?.edits ?? [], text) &&
    formatDiagnostic(diagnostic, text, 'q.cql').includes('^');
  const rewritten = [toAscii(text), toUnicode(text)];
  const isAnswered = query
    ? rewritten.every((other) => meaning(other) === meaning(text))
    : diagnostics.some(({ severity }) => severity === 'error');
  return isAnswered && diagnostics.every(isPlaced) && isOrderedWithin(highlight(text), text);
}

it('answers any mutated text with a query or a placed error', { timeout: 60_000 }, () => {
  const random = seededRandom(62);
  for (let round = 0; round < 5000; round++) {
    let text = random.pick(EXAMPLES);
    for (let left = random.between(1, 4); left > 0; left--) text = mutate(random, text);
    expect(isHandled(text), JSON.stringify(text)).toBe(true);
  }
});

it('answers every beginning of every example, as it is typed', { timeout: 60_000 }, () => {
  const beginnings = CATALOGUE.flatMap(({ example }) => [...example].map((_, length) => example.slice(0, length)));
  expect(beginnings.filter((text) => !isHandled(text))).toEqual([]);
});

describe('limits', () => {
  const many = 20_000;
  const doubling = Array.from({ length: 40 }, (_, level) => `function F${level + 1}() {F${level}() F${level}()}`).join(
    '\n',
  );

  it.each([
    ['length', 'K '.repeat(LIMITS.length)],
    ['brackets', '{('.repeat(many)],
    ['prefixes', `${'not '.repeat(many)}K`],
    ['comparisons', `${'1 < '.repeat(many)}ply`],
    ['groups of a line', `line --> ${'('.repeat(many)}`],
    ['chains of a path', `path ${'('.repeat(many)}`],
    ['suffixes', `line --> K${'{1}'.repeat(many)}`],
    ['a chain of operators', `K${' | K'.repeat(many)}`],
    ['chains within chains', `${'('.repeat(100)}K${`${' | K'.repeat(100)})`.repeat(100)}`],
    ['transforms', `${'shift {d4 '.repeat(8)}${'}'.repeat(8)}`],
    ['calls', `function F0() {K}\n${doubling}\nF40()`],
    ['errors', 'nonsense\n'.repeat(many)],
  ])('refuses too much of %s', { timeout: 60_000 }, (_, text) => expect(codesOf(text).at(-1)).toBe('limit'));

  it.each([
    [
      'nesting',
      `${'flipcolor {K '.repeat(3)}${'{K not '.repeat(LIMITS.nesting / 2 - 4)}q${'}'.repeat(LIMITS.nesting / 2 - 1)}`,
    ],
    ['chain', `flipcolor {ply >= 0${' or {Ra1 ply > 9}'.repeat(LIMITS.chain)}}`],
    ['height', `{Q${' or Ra3'.repeat(LIMITS.chain)}}${' or Ra3'.repeat(LIMITS.height - LIMITS.chain - 4)}`],
    ['length', 'K '.repeat(LIMITS.length / 4)],
  ])('runs a query near the limit of %s', { timeout: 60_000 }, (_, text) => {
    const [game] = parsePgn('1. e4 *').games;
    expect(new Evaluator(parsed(text)).run(game, 1, 'allMatches').positions).toHaveLength(2);
  });
});
