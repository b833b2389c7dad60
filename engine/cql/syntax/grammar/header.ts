import { LIMITS } from '../limits.ts';
import type { ParseOptions } from '../options.ts';
import { error, fail, insertAt } from '../problem.ts';
import { describeToken, type Token } from '../token.ts';
import type { Header, Interval } from '../tree.ts';
import type { Parser } from './parser.ts';
import { parseCountRange } from './range.ts';
import { parseGameResult } from './tags.ts';

export interface ParsedHeader extends Omit<Header, 'matchCountKey'> {
  sortsByMatchCount: boolean;
}

const FILTERS_IN_OLD_HEADERS = ['year', 'player', 'elo', 'event', 'site', 'eco', 'date'];

function parseInterval(parser: Parser, word: Token): Interval {
  const { min, max } = parseCountRange(parser) ?? parser.expected(`one or two numbers after \`${word.text}\``);
  return { min: min?.kind === 'number' ? min.value : 0, max: max?.kind === 'number' ? max.value : LIMITS.number };
}

function parseFileName(parser: Parser, word: Token, options: ParseOptions): string {
  const name =
    parser.peek().kind === 'string' ? parser.next() : parser.expectKind('fileName', 'the name of a PGN file');
  if (!options.headerRequired) {
    const message = `\`${word.text}\` is ignored, as this search runs on the library.`;
    parser.report({ severity: 'notice', code: 'ignored-file', span: parser.spanFrom(word), message });
  }
  return name.text;
}

function parseParameter(parser: Parser, header: ParsedHeader, options: ParseOptions): void {
  const sorts = parser.accept('sort');
  if (sorts && !parser.at('matchcount')) parser.expected('`matchcount` after `sort`');
  const word = parser.next();
  const setOnce = <Field extends keyof ParsedHeader>(field: Field, value: ParsedHeader[Field]): void => {
    if (header[field] !== undefined && (field !== 'result' || header[field] !== value)) {
      fail('repeated-parameter', word.span, `The header takes \`${word.text}\` only once.`);
    }
    header[field] = value;
  };
  switch (word.symbol) {
    case 'input':
    case 'output':
      return setOnce(word.symbol, parseFileName(parser, word, options));
    case 'gamenumber':
      return setOnce('gameNumber', parseInterval(parser, word));
    case 'matchcount':
      header.sortsByMatchCount = sorts;
      return setOnce('matchCount', parseInterval(parser, word));
    case 'result':
      return setOnce('result', parseGameResult(parser));
    case 'variations':
      header.variations = true;
      return;
    case 'matchstring':
      header.matchString = parser.expectKind('string', 'a string after `matchstring`').text;
      return;
    case 'quiet':
    case 'silent':
      if (header.commentLevel === 'normal') header.commentLevel = word.symbol;
      return;
  }
  const advice = FILTERS_IN_OLD_HEADERS.includes(word.symbol)
    ? 'Since CQL 6 it is a filter, and goes after the `)`.'
    : 'It takes input, output, variations, gamenumber, matchcount, matchstring, result, quiet and silent.';
  fail('bad-header', word.span, `The \`cql( )\` header has no parameter ${describeToken(word)}. ${advice}`);
}

/** Reads `cql( … )` into `header`, if the text begins with it. */
export function parseHeader(parser: Parser, header: ParsedHeader, options: ParseOptions): void {
  if (parser.accept('cql')) {
    parser.parenthesised('cql', () => {
      while (!parser.atClose()) parseParameter(parser, header, options);
    });
  } else if (options.headerRequired) {
    const { span } = parser.peek();
    parser.report(
      error('missing-header', span, 'A query file begins with a `cql( )` header.', insertAt(span.from, 'cql()\n')),
    );
  }
}
