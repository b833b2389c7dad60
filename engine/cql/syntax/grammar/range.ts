import { LIMITS } from '../limits.ts';
import type { Token } from '../token.ts';
import type { Bound, Range } from '../tree.ts';
import { isDash } from './dashes.ts';
import type { Parser } from './parser.ts';

/** Any other punctuation after a number makes it an operand. */
const AFTER_BOUND = ['(', ')', '{', '}', '-->', '<--', '.', '~', '[]', '#', '///'];

function endsBound(after: Token, signed: boolean): boolean {
  if (after.kind !== 'punctuation' || isDash(after)) return true;
  return AFTER_BOUND.includes(after.symbol) || (signed && after.symbol === '-');
}

function parseBound(parser: Parser, signed: boolean): Bound | undefined {
  const first = parser.peek();
  const length = first.symbol === '-' ? 2 : 1;
  const token = parser.peek(length - 1);
  if (!endsBound(parser.peek(length), signed)) return undefined;
  if (token.kind === 'number') {
    parser.index += length;
    const size = Math.min(Number(token.text), LIMITS.number);
    return { kind: 'number', type: 'number', span: parser.spanFrom(first), value: length === 2 ? 0 - size : size };
  }
  const slot = first.kind === 'name' ? parser.symbols.slotOf(first.text) : undefined;
  if (slot === undefined || parser.symbols.variables[slot].type !== 'number') return undefined;
  return { kind: 'variable', type: 'number', span: parser.next().span, slot };
}

/** One or two bounds, if they come next. In a `signed` range, `-3 -1` is two bounds and no subtraction. */
export function parseRange(parser: Parser, signed = false): Range | undefined {
  const min = parseBound(parser, signed);
  return min && { min, max: parseBound(parser, signed) ?? { ...min } };
}

/** A range, or the word `count`, which is a range with no limits. */
export function parseCountRange(parser: Parser): Range | undefined {
  return parser.accept('count') ? {} : parseRange(parser);
}
