import type { Token } from '../token.ts';
import type { Node } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { regexSource } from './regex.ts';
import { pair, prefix, type Rules } from './rule.ts';

type Subscript = { index: Node } | { start?: Node; end?: Node };

function parseSubscript(parser: Parser): Subscript {
  const start = parser.at(':')
    ? undefined
    : parser.within({ beforeSliceColon: true }, () => parser.operand(Level.sum, '[ ]', 'number'));
  if (!parser.accept(':') && start) return { index: start };
  return { start, end: parser.at(']') ? undefined : parser.operand(Level.sum, '[ ]', 'number') };
}

/** `s[i]` and `s[i:j]`, and assignment to them. */
export function parseIndex(parser: Parser, text: Node, first: Token): Node {
  const subscript = parser.bracketed(']', () => parseSubscript(parser));
  if (text.kind === 'variable' && parser.accept('=')) {
    const value = parser.operand(Level.sum, '=', 'string');
    return { kind: 'assignSlice', type: 'logical', span: parser.spanFrom(first), slot: text.slot, ...subscript, value };
  }
  const span = parser.spanFrom(first);
  if ('index' in subscript) return { kind: 'characterAt', type: 'string', span, text, ...subscript };
  return { kind: 'slice', type: 'string', span, text, ...subscript };
}

export function parseRegexMatch(parser: Parser, text: Node, first: Token): Node {
  const pattern = regexSource(parser.expectKind('string', 'a regular expression in quotes after `~~`'));
  return { kind: 'regexMatch', type: 'string', span: parser.spanFrom(first), text, pattern };
}

export function parseRegexGroup({ text, span }: Token): Node {
  if (text.startsWith('\\-')) return { kind: 'regexOffset', type: 'number', span, group: Number(text.slice(2)) };
  return { kind: 'regexGroup', type: 'string', span, group: Number(text.slice(1)) };
}

function parseAscii(parser: Parser, word: Token): Node {
  const operand = parser.operand(Level.sum, word.text, 'string', 'number');
  const span = parser.spanFrom(word);
  if (operand.type === 'string') return { kind: 'charCode', type: 'number', span, operand };
  return { kind: 'character', type: 'string', span, operand };
}

export const STRING_RULES: Rules = {
  lowercase: prefix({ kind: 'lowercase', type: 'string' }, Level.product, 'string'),
  uppercase: prefix({ kind: 'uppercase', type: 'string' }, Level.product, 'string'),
  int: prefix({ kind: 'toInt', type: 'number' }, Level.sum, 'string'),
  indexof: pair({ kind: 'indexOf', type: 'number' }, Level.sum, 'string'),
  ascii: parseAscii,
};
