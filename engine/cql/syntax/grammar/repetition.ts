/** The suffixes of `line` and `path` constituents. */
import { fail, joinSpans } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Pattern } from '../tree.ts';
import type { Parser } from './parser.ts';

const COUNTS: Partial<Record<string, [number, number]>> = {
  '*': [0, Infinity],
  '{*}': [0, Infinity],
  '+': [1, Infinity],
  '{+}': [1, Infinity],
  '?': [0, 1],
};

const CONSTITUENT_ENDS = ['-->', '<--', ')', '}'];

export const isSuffix = (token: Token): boolean => token.kind === 'repetition' || COUNTS[token.symbol] !== undefined;

/** Whether the next token repeats a constituent. Outside a path, `*` and `+` do only if no operand can follow. */
export function isRepetitionAhead(parser: Parser): boolean {
  const token = parser.peek();
  if (token.symbol !== '*' && token.symbol !== '+') return isSuffix(token);
  const after = parser.peek(1);
  return parser.context.inPath || after.kind === 'end' || isSuffix(after) || CONSTITUENT_ENDS.includes(after.symbol);
}

function countsOf(suffix: Token): [number, number] {
  const [min, max = min] = suffix.text.slice(1, -1).split(',');
  return COUNTS[suffix.symbol] ?? [Number(min), max === '' ? Infinity : Number(max)];
}

/** Reads the suffix that comes next. */
export function parseRepetition(parser: Parser, item: Pattern): Extract<Pattern, { kind: 'repeat' }> {
  const suffix = parser.next();
  const [min, max] = countsOf(suffix);
  if (min > max) fail('bad-repetition', suffix.span, 'The least number of repeats is above the greatest.');
  return { kind: 'repeat', span: joinSpans(item.span, suffix.span), item, min, max };
}

/** Whether a pattern can match without using a step of this kind. */
export function canSkip(pattern: Pattern, step: 'testStep' | 'moveStep'): boolean {
  if (pattern.kind === 'group') return pattern.items.every((item) => canSkip(item, step));
  if (pattern.kind === 'repeat') return pattern.min === 0 || canSkip(pattern.item, step);
  return pattern.kind !== step;
}
