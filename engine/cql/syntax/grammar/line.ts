import { fail, insertAt, joinSpans, ParseFault, replaceWith, warning } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, Pattern, PatternSearch } from '../tree.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { canSkip, isRepetitionAhead, parseRepetition } from './repetition.ts';
import type { Rules } from './rule.ts';

export const SEARCH_WORDS = ['firstmatch', 'lastposition', 'singlecolor', 'nestban', 'quiet'];
const BRANCHES = ['primary', 'secondary'] as const;

/** The settings that `line` and `path` share. */
export function searchSettings(
  parameters: Parameters,
): Omit<PatternSearch, 'pattern'> & { type: 'number' | 'position' } {
  return {
    type: parameters.has('lastposition') ? 'position' : 'number',
    range: parameters.range,
    firstMatch: parameters.has('firstmatch'),
    lastPosition: parameters.has('lastposition'),
    singleColor: parameters.has('singlecolor'),
    nestBan: parameters.has('nestban'),
    quiet: parameters.has('quiet'),
  };
}

/** A sum as a constituent is nearly always a `*` or `+` that was meant to repeat. */
export function refuseArithmetic(filter: Node): void {
  if (filter.type === 'number' && ['variable', 'number', 'arithmetic', 'negate'].includes(filter.kind)) {
    fail(
      'bare-number',
      filter.span,
      'A plain number is no constituent. To repeat one, write `{*}`, `{+}` or `{2,5}` after it.',
    );
  }
}

function parseStepOrGroup(parser: Parser, arrow: string): Pattern {
  const first = parser.peek();
  if (parser.accept('(')) {
    const items = parser.nested(() => parser.bracketed(')', () => parseConstituents(parser, arrow)));
    return { kind: 'group', span: parser.spanFrom(first), items };
  }
  const filter = parser.filter();
  refuseArithmetic(filter);
  return { kind: 'testStep', span: filter.span, filter };
}

/** CQL 6.1 wrote `{2 5}`. Now that is two numbers in braces, which end the `line`. */
function reportSpacedCount(parser: Parser): void {
  const [open, min, max, close] = [0, 1, 2, 3].map((ahead) => parser.peek(ahead));
  if (open.symbol !== '{' || min.kind !== 'number' || max.kind !== 'number' || close.symbol !== '}') return;
  const span = joinSpans(open.span, close.span);
  const meant = `{${min.text},${max.text}}`;
  const problem = warning(
    'old-syntax',
    span,
    `Since CQL 6.2 a number of repeats is written \`${meant}\`.`,
    replaceWith(span, meant),
  );
  if (['-->', '<--', ')'].includes(parser.peek(4).symbol)) throw new ParseFault({ ...problem, severity: 'error' });
  parser.report(problem);
}

function parseConstituent(parser: Parser, arrow: string): Pattern {
  let pattern = parseStepOrGroup(parser, arrow);
  while (isRepetitionAhead(parser)) {
    const { span, symbol } = parser.peek();
    if (canSkip(pattern, 'testStep')) {
      fail('bad-repetition', span, 'What can match no position at all cannot be repeated.');
    }
    if (pattern.kind === 'repeat' && !['*', '{*}', '?'].includes(symbol) && parser.previous().symbol.includes('+')) {
      fail('bad-repetition', span, 'This constituent is already repeated with `+`.');
    }
    pattern = parseRepetition(parser, pattern);
    parser.grow();
  }
  reportSpacedCount(parser);
  const { symbol, span } = parser.peek();
  if (symbol === '*' || symbol === '+') {
    const message = `With a filter after it, \`${symbol}\` is arithmetic. \`{${symbol}}\` always repeats.`;
    fail('bad-repetition', span, message, replaceWith(span, `{${symbol}}`));
  }
  return pattern;
}

function parseConstituents(parser: Parser, arrow: string): Pattern[] {
  const items = [];
  do items.push(parseConstituent(parser, arrow));
  while (parser.accept(arrow));
  if (parser.at('-->') || parser.at('<--')) {
    fail('mixed-arrows', parser.peek().span, 'The arrows of one `line` must all point the same way.');
  }
  return items;
}

function parseLine(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word).readWithRange([...SEARCH_WORDS, ...BRANCHES]);
  const { symbol: arrow, span } = parser.peek();
  if (arrow !== '-->' && arrow !== '<--') {
    const fix = parser.atClose() ? undefined : insertAt(span.from, '--> ');
    fail('expected', word.span, 'Each constituent of a `line`, the first one too, comes after `-->` or `<--`.', fix);
  }
  parser.next();
  const backward = arrow === '<--';
  parameters.forbid(BRANCHES, BRANCHES);
  if (backward) {
    for (const forward of [...BRANCHES, 'nestban']) {
      parameters.refuse(forward, `takes \`${forward}\` only with \`-->\``);
    }
  }
  const pattern = parseConstituents(parser, arrow);
  const branch = parameters.first(BRANCHES);
  return { kind: 'line', span: parser.spanFrom(word), ...searchSettings(parameters), pattern, backward, branch };
}

export const LINE_RULES: Rules = { line: parseLine };
