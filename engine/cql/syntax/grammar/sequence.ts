/** Filters in a row, which is also where reading resumes after an error. */
import { LIMITS } from '../limits.ts';
import { fail, LIMIT_CODE, ParseFault } from '../problem.ts';
import type { Token } from '../token.ts';
import { warnOfTraps } from '../traps.ts';
import type { Node, Sequence, Span } from '../tree.ts';
import type { Parser } from './parser.ts';

const CLOSER_OF: Partial<Record<string, string>> = { '(': ')', '{': '}', '[': ']' };

/** A line that begins with one of these goes on with the filter of the line before. */
const CONTINUATION = /^(?:or|and|in|then|else|attack\w*|from|to|through|captures?|promote|[-+*/%<>=!|&:?{([].*)$/;

/** Moves on to the next line that starts a filter, or to the brace that closes the sequence. */
function skipBrokenFilter(parser: Parser, start: number): void {
  const failedAt = Math.max(parser.index, start + 1);
  const awaited: string[] = [];
  for (parser.index = start; parser.peek().kind !== 'end'; parser.index++) {
    const { symbol, gap } = parser.peek();
    const startsFilter = (gap === 'newline' || gap === 'blankLine') && !CONTINUATION.test(symbol);
    if (awaited.length === 0 && parser.index >= failedAt && startsFilter) return;
    const closer = CLOSER_OF[symbol];
    if (closer) awaited.push(closer);
    else if (symbol === awaited.at(-1)) awaited.pop();
    else if (symbol === '}') {
      // A brace also closes the brackets that were left open inside it.
      let closed;
      do closed = awaited.pop();
      while (closed && closed !== '}');
      if (!closed && parser.index > start) return;
    }
  }
}

/** Runs `read`, and reports its error. Only an error that must end the parse goes further. */
export function recovering(parser: Parser, read: () => void): boolean {
  try {
    read();
    return true;
  } catch (fault) {
    if (!(fault instanceof ParseFault) || fault.problem?.code === LIMIT_CODE) throw fault;
    if (fault.problem) parser.report(fault.problem);
    if (++parser.faults >= LIMITS.errors) fail(LIMIT_CODE, parser.peek().span, 'There are too many errors to read on.');
    return false;
  }
}

/** Reads filters until `atEnd` says so. There is no result if one of them had an error. */
export function parseFilters(parser: Parser, atEnd: () => boolean): Node[] | undefined {
  const filters: Node[] = [];
  let sound = true;
  while (!atEnd()) {
    const start = parser.index;
    if (recovering(parser, () => filters.push(parser.filter()))) continue;
    sound = false;
    skipBrokenFilter(parser, start);
  }
  return sound ? filters : undefined;
}

export function sequenceOf(filters: Node[], span: Span): Sequence {
  return { kind: 'sequence', type: filters[filters.length - 1].type, span, filters };
}

/** One filter in brackets. */
export function enclosed(node: Node, span: Span): Node {
  return node.kind === 'variable' ? sequenceOf([node], span) : { ...node, span };
}

export function parseBraces(parser: Parser, open: Token): Node {
  const filters = parser.bracketed('}', () => parseFilters(parser, () => parser.atClose()));
  // Without the type of these braces, reading on would only find errors that are none.
  if (!filters) throw new ParseFault();
  const span = parser.spanFrom(open);
  if (filters.length === 0) fail('expected', span, 'Braces need at least one filter.');
  warnOfTraps(parser, filters, false);
  return filters.length === 1 ? enclosed(filters[0], span) : sequenceOf(filters, span);
}
