import { fail, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { GameResult, GameText, Node, Side, Span } from '../tree.ts';
import { fenPattern } from './fen-pattern.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { atom, type Rule, type Rules } from './rule.ts';

const RESULTS: readonly string[] = ['1-0', '0-1', '1/2-1/2'] satisfies GameResult[];

const NAGS = new Map([
  ['!', 1],
  ['?', 2],
  ['!!', 3],
  ['??', 4],
  ['!?', 5],
  ['?!', 6],
  ['=', 10],
  ['+/=', 14],
  ['=/+', 15],
  ['+/-', 16],
  ['-/+', 17],
  ['+-', 18],
  ['-+', 19],
]);

/** The tags that have a filter of their own. */
const OWN_FILTERS: ReadonlyMap<string, (span: Span) => Node> = new Map<string, (span: Span) => Node>([
  ['White', (span) => ({ kind: 'player', type: 'string', span, side: 'white' })],
  ['Black', (span) => ({ kind: 'player', type: 'string', span, side: 'black' })],
  ['Event', (span) => ({ kind: 'event', type: 'string', span })],
  ['Site', (span) => ({ kind: 'site', type: 'string', span })],
  ['Date', (span) => ({ kind: 'date', type: 'string', span })],
  ['EventDate', (span) => ({ kind: 'eventDate', type: 'string', span })],
  ['ECO', (span) => ({ kind: 'eco', type: 'string', span })],
  ['FEN', (span) => ({ kind: 'tag', type: 'string', span, name: 'FEN' })],
]);

const MAX_NAG = 255;
const MAX_TAG_NAME = 60;

/** The string literal after a filter such as `event`, unless the two are separate arguments of a `comment`. */
function acceptSearchText(parser: Parser, word: Token): Token | undefined {
  const { kind, text } = parser.peek();
  if (kind !== 'string' || text === '') return undefined;
  const goesOn = ['and', 'or'].includes(parser.peek(1).symbol);
  return parser.context.printedArgument === word && !goesOn ? undefined : parser.next();
}

/** A string filter, or with a literal after it, the test that the literal occurs in it. */
export function withImplicitSearch(parser: Parser, word: Token, right: Node): Node {
  const literal = acceptSearchText(parser, word);
  if (!literal) return right;
  const { text: value, span } = literal;
  if (/.[*+?]/.test(value) || value.lastIndexOf(']') > (value + '[').indexOf('[')) {
    const message = 'This text is searched for as it stands, but it looks like a regular expression, which needs `~~`.';
    fail('looks-like-regex', span, message, replaceWith({ from: span.from, to: span.from }, '~~ ', 'Add `~~`'));
  }
  const left: Node = { kind: 'string', type: 'string', span, value };
  return { kind: 'substring', type: 'logical', span: parser.spanFrom(word), left, right };
}

function searchable(kind: GameText['kind']): Rule {
  return (parser, word) => withImplicitSearch(parser, word, { kind, type: 'string', span: word.span });
}

function acceptSide(parser: Parser): Side | undefined {
  return (['white', 'black'] as const).find((side) => parser.accept(side));
}

export function parseGameResult(parser: Parser): GameResult {
  const { kind, text } = parser.peek();
  if ((kind !== 'result' && kind !== 'string') || !RESULTS.includes(text)) {
    parser.expected('`1-0`, `0-1` or `1/2-1/2` after `result`');
  }
  return parser.next().text as GameResult;
}

function parseOriginalComment(parser: Parser, word: Token): Node {
  const { kind, text, span } = parser.peek();
  const nag = /^\$\d+$/.test(text) ? Number(text.slice(1)) : NAGS.get(text);
  if (kind !== 'string' || nag === undefined) return searchable('originalComment')(parser, word);
  if (nag < 1 || nag > MAX_NAG) fail('bad-parameter', span, `Annotation glyphs are numbered from $1 to $${MAX_NAG}.`);
  parser.next();
  return { kind: 'hasNag', type: 'logical', span: parser.spanFrom(word), nag };
}

function parseFen(parser: Parser, word: Token): Node {
  const pattern = acceptSearchText(parser, word);
  if (!pattern) return { kind: 'fen', type: 'string', span: word.span };
  return fenPattern(pattern, parser.spanFrom(word));
}

function parseTagName(parser: Parser): Token {
  const token = parser.expectKind('string', 'the name of a tag in quotes');
  const { text: name, span } = token;
  if (OWN_FILTERS.has(name)) return token;
  const misspellings = (own: string): string[] => [own.toLowerCase(), own.toUpperCase()];
  const isMisspelt = (own: string): boolean =>
    misspellings(own).includes(name) ||
    (['Eco', 'Fen', 'eventDate'].includes(name) && own.toLowerCase() === name.toLowerCase());
  const meant = [...OWN_FILTERS.keys()].find(isMisspelt);
  if (meant) fail('bad-tag', span, `This tag is spelled "${meant}".`, replaceWith(span, `"${meant}"`));
  if (/^(?:Round|ROUND|Result|result|RESULT)$|^(?:White|Black)/.test(name)) {
    fail(
      'bad-tag',
      span,
      `CQL keeps the tag "${name}" to itself. For results and ratings there are \`result\` and \`elo\`.`,
    );
  }
  if (name.length > MAX_TAG_NAME || !/^[A-Za-z0-9]\w*$/.test(name)) {
    fail('bad-tag', span, `The name of a tag is up to ${MAX_TAG_NAME} letters, digits and underscores.`);
  }
  return token;
}

function parseSetTag(parser: Parser, word: Token): Node {
  const { name, value } = parser.parenthesised(word.text, () => {
    const { text, span } = parseTagName(parser);
    if (OWN_FILTERS.has(text)) fail('bad-tag', span, `A query cannot change the tag "${text}".`);
    return { name: text, value: parser.operand(Level.or, word.text, 'string') };
  });
  return { kind: 'setTag', type: 'logical', span: parser.spanFrom(word), name, value };
}

/** These words are filters only while the query has given them no meaning of its own. */
export const UNRESERVED_TAG_RULES: Rules = {
  opening: searchable('opening'),
  eval: atom({ kind: 'evaluation', type: 'number' }),
  clock: atom({ kind: 'clock', type: 'number' }),
};

export const TAG_RULES: Rules = {
  player(parser, word) {
    const side = acceptSide(parser);
    return withImplicitSearch(parser, word, { kind: 'player', type: 'string', span: parser.spanFrom(word), side });
  },
  elo(parser, word) {
    const side = acceptSide(parser);
    return { kind: 'elo', type: 'number', span: parser.spanFrom(word), side };
  },
  result(parser, word) {
    const result = parseGameResult(parser);
    return { kind: 'result', type: 'logical', span: parser.spanFrom(word), result };
  },
  tag(parser, word) {
    const name = parseTagName(parser).text;
    const span = parser.spanFrom(word);
    return OWN_FILTERS.get(name)?.(span) ?? { kind: 'tag', type: 'string', span, name };
  },
  settag: parseSetTag,
  event: searchable('event'),
  site: searchable('site'),
  date: searchable('date'),
  eventdate: searchable('eventDate'),
  eco: searchable('eco'),
  originalcomment: parseOriginalComment,
  hascomment: parseOriginalComment,
  fen: parseFen,
  year: atom({ kind: 'year', type: 'number' }),
  gamenumber: atom({ kind: 'gameNumber', type: 'number' }),
  lastgamenumber: atom({ kind: 'lastGameNumber', type: 'number' }),
};
