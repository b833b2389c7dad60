import type { Diagnostic } from './diagnostic.ts';
import { parseHeader, type ParsedHeader } from './grammar/header.ts';
import { Parser } from './grammar/parser.ts';
import { parseFilters, recovering, sequenceOf } from './grammar/sequence.ts';
import { applyTransform } from './grammar/transforms.ts';
import { warnOfCapturedPieces } from './hints/captured-pieces.ts';
import { restateAsMove } from './hints/notated-moves.ts';
import { lex } from './lexer.ts';
import { LIMITS } from './limits.ts';
import { locate } from './locate.ts';
import type { ParseOptions, ParseResult } from './options.ts';
import { markWrittenNames } from './player-names.ts';
import { fail, joinSpans, LIMIT_CODE, ParseFault, type Problem } from './problem.ts';
import { warnOfTraps } from './traps.ts';
import type { Header, Node, Query } from './tree.ts';

/** Gives the parser a text to read from its start. */
function load(parser: Parser, text: string, prepended?: number): void {
  if (text.length > LIMITS.length) {
    fail(
      LIMIT_CODE,
      { from: 0, to: 0, prepended },
      `A query may be at most ${LIMITS.length.toLocaleString('en')} characters long.`,
    );
  }
  const { tokens, problems } = lex(text, prepended);
  for (const problem of problems.slice(0, LIMITS.errors)) parser.report(problem);
  Object.assign(parser, { tokens, index: 0 });
}

function readHeader(parser: Parser, options: ParseOptions): ParsedHeader {
  const header: ParsedHeader = {
    variations: false,
    matchString: 'CQL',
    commentLevel: 'normal',
    sortsByMatchCount: false,
  };
  if (!recovering(parser, () => parseHeader(parser, header, options))) {
    while (parser.peek().kind !== 'end' && parser.next().symbol !== ')');
  }
  const overrides = Object.entries(options.header ?? {}).filter(([, value]) => value !== undefined);
  return Object.assign(header, Object.fromEntries(overrides));
}

/** The filters from here to the end of the text; none if one has an error. */
function readFilters(parser: Parser): Node[] {
  const atEnd = (): boolean => parser.peek().kind === 'end';
  if (atEnd() && parser.faults === 0) {
    recovering(parser, () => fail('empty-query', parser.previous().span, 'The query has no filter yet.'));
  }
  const filters = parseFilters(parser, atEnd) ?? [];
  warnOfTraps(parser, filters, true);
  return filters;
}

const spanOfAll = (filters: Node[]): Node['span'] => joinSpans(filters[0].span, filters[filters.length - 1].span);

function readPrepended(parser: Parser, texts: readonly string[]): Node[] {
  const { tokens, index } = parser;
  const sequences = texts.flatMap((text, place) => {
    load(parser, text, place);
    const filters = readFilters(parser);
    return filters.length > 0 ? [sequenceOf(filters, spanOfAll(filters))] : [];
  });
  Object.assign(parser, { tokens, index });
  return sequences;
}

function readQuery(parser: Parser, source: string, options: ParseOptions): Query | undefined {
  load(parser, source);
  const { sortsByMatchCount, ...settings } = readHeader(parser, options);
  const header: Header = settings;
  parser.variations = header.variations;
  const prepended = readPrepended(parser, options.prepend ?? []);
  const own = readFilters(parser);
  if (own.length === 0) return undefined;

  const span = spanOfAll(own);
  let body = sequenceOf([...prepended, ...own], span);
  warnOfCapturedPieces(parser, body);
  markWrittenNames(body);
  for (const word of [...(options.transforms ?? [])].reverse()) {
    body = sequenceOf([applyTransform(parser, word, body, span)], span);
  }

  const { variables, sortKeys } = parser.symbols;
  if (sortsByMatchCount) {
    header.matchCountKey = sortKeys.push({ label: 'matchcount', type: 'number', best: 'max', quiet: false }) - 1;
  }
  return { source, header, body, variables, sortKeys };
}

/** In text order, and only once each, although a function's body is read at every call. */
function toDiagnostics(parser: Parser): Diagnostic[] {
  const problems = parser.problems.map((problem) => restateAsMove(problem, parser.sourceOf(problem.span)));
  const distinct = new Map(problems.map((problem) => [JSON.stringify([problem.span, problem.code]), problem]));
  const textOrder = ({ span }: Problem): number => span.prepended ?? Number.MAX_SAFE_INTEGER;
  return [...distinct.values()]
    .sort((first, second) => textOrder(first) - textOrder(second) || first.span.from - second.span.from)
    .map((problem) => ({ ...problem, ...locate(parser.sourceOf(problem.span), problem.span.from) }));
}

/** Reads CQL 6.2 in ASCII or Unicode notation. Whatever the text, its faults come back as diagnostics. */
export function parseQuery(source: string, options: ParseOptions = {}): ParseResult {
  const parser = new Parser(source, options.prepend ?? []);
  let query: Query | undefined;
  try {
    query = readQuery(parser, source, options);
  } catch (fault) {
    if (!(fault instanceof ParseFault) || !fault.problem) throw fault;
    parser.report(fault.problem);
  }
  const diagnostics = toDiagnostics(parser);
  const sound = diagnostics.every(({ severity }) => severity !== 'error');
  return { query: sound ? query : undefined, diagnostics, names: parser.symbols.definedNames() };
}
