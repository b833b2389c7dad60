import {
  AWARD_WORDS,
  AWARDS,
  BLACK_TAG_MARKS,
  COMMENT_MARKS,
  FIELDS,
  GBR_PARTS,
  HHDB_WORDS,
  NEED_VARIATIONS,
  TESTS,
} from '../hhdb-words.ts';
import { closestWord } from '../hints/spelling.ts';
import { fail, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { HhdbField, Node, Span } from '../tree.ts';
import type { Parser } from './parser.ts';
import { atom, type Rules } from './rule.ts';
import { withImplicitSearch } from './tags.ts';

const AWARD_KEYS = ['award category', 'award rank', 'award last rank'];

/** The `hhdb` word that a token spells. Only words with brackets in them are quoted. */
const wordOf = ({ kind, text }: Token): string => (kind === 'string' && /^\w+$/.test(text) ? `"${text}"` : text);

function acceptWord<Word extends string>(parser: Parser, words: readonly Word[]): Word | undefined {
  const word = words.find((candidate) => candidate === wordOf(parser.peek()));
  if (word) parser.next();
  return word;
}

function requireVariations(parser: Parser, span: Span): void {
  if (!parser.variations) {
    fail('needs-variations', span, 'This filter needs `cql(variations)` at the start of the query.');
  }
}

function parseAward(parser: Parser, hhdb: Token): Node | undefined {
  const words: string[] = [];
  for (let word; (word = acceptWord(parser, AWARD_WORDS));) words.push(word);
  if (words.length === 0) return undefined;

  const span = parser.spanFrom(hhdb);
  const refuse = (reason: string): never => fail('bad-parameter', span, `\`hhdb\` ${reason}.`);
  const kinds = AWARDS.filter((kind) => words.includes(kind));
  const [special, max, sort] = ['special', 'max', 'sort'].map((word) => words.includes(word));
  if (new Set(words).size < words.length || kinds.length > 1) refuse('takes one kind of award, and each word once');
  if (sort && (max || words.at(-1) === 'sort')) refuse('takes `sort` before the kind of award, and not with `max`');

  const keys = sort
    ? AWARD_KEYS.map((label) => parser.symbols.sortKey({ label, type: 'number', best: 'min', quiet: true }, span))
    : undefined;
  return {
    kind: 'hhdbAward',
    type: sort ? 'logical' : 'number',
    span,
    award: kinds.at(0) ?? 'award',
    special,
    max,
    keys,
  };
}

function parseField(parser: Parser, hhdb: Token, word: HhdbField['field']): Node {
  const part = word === 'gbr' ? acceptWord(parser, GBR_PARTS) : undefined;
  const field = part ? (`gbr ${part}` as const) : word;
  const span = parser.spanFrom(hhdb);
  if (field === 'egdiagram') return { kind: 'hhdbField', type: 'number', span, field };
  return withImplicitSearch(parser, hhdb, { kind: 'hhdbField', type: 'string', span, field });
}

function parseHhdb(parser: Parser, hhdb: Token): Node {
  const award = parseAward(parser, hhdb);
  if (award) return award;
  const field = acceptWord(parser, FIELDS);
  if (field) return parseField(parser, hhdb, field);

  if (parser.atClose()) parser.expected('a word such as `sound` or `prize` after `hhdb`');
  const word = { ...parser.peek(), text: wordOf(parser.next()) };
  const span = parser.spanFrom(hhdb);
  if (NEED_VARIATIONS.includes(word.text)) requireVariations(parser, span);
  const test = TESTS.find((candidate) => candidate === word.text);
  if (test) return { kind: 'hhdbTest', type: 'logical', span, test };
  const inTag = BLACK_TAG_MARKS.get(word.text);
  const text = inTag ?? COMMENT_MARKS.get(word.text);
  if (text) return { kind: 'hhdbMark', type: 'logical', span, place: inTag ? 'blackTag' : 'comment', text };

  const meant = closestWord(
    word.text,
    HHDB_WORDS.filter((known) => /^\w+$/.test(known)),
  );
  const hint = meant ? ` Did you mean \`${meant}\`?` : '';
  fail(
    'unknown-name',
    word.span,
    `\`hhdb\` has no \`${word.text}\`.${hint}`,
    meant ? replaceWith(word.span, meant) : undefined,
  );
}

export const HHDB_RULES: Rules = {
  hhdb: parseHhdb,
  cql_hhdbhascook: atom({ kind: 'hhdbTest', type: 'logical', test: 'cooked' }),
  cql_assertvariations(parser, { span }) {
    requireVariations(parser, span);
    return { kind: 'boolean', type: 'logical', span, value: true };
  },
};
