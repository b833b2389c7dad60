import { LIMITS } from '../limits.ts';
import { fail, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, NumberLiteral, Span } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { parseList, prefix, type Rules } from './rule.ts';
import { requireType } from './type-check.ts';
import { acceptWholeDictionary } from './variables.ts';

export function parseNumber({ text, span }: Token): Node {
  const value = Number(text);
  if (value > LIMITS.number) fail('number-too-large', span, `A number may be at most ${LIMITS.number}.`);
  return { kind: 'number', type: 'number', span, value };
}

/** `e2-e4` is neither a move nor a range of squares. */
function refuseHyphenatedSquares(parser: Parser, sign: Token): void {
  const [before, after] = [parser.tokens[parser.index - 2], parser.peek()];
  if (sign.gap !== 'none' || !before?.designator || !after.designator) return;
  const message = `A move is written \`${before.text}--${after.text}\`, and a block of squares like \`a-h1-8\`.`;
  fail('bad-designator', sign.span, message, replaceWith(sign.span, '--'));
}

function parseMinus(parser: Parser, sign: Token): Node {
  refuseHyphenatedSquares(parser, sign);
  const isLiteral = parser.peek().kind === 'number';
  const operand = parser.operand(Level.colon, sign.text, 'number');
  const span = parser.spanFrom(sign);
  if (isLiteral && operand.kind === 'number') return { ...operand, span, value: 0 - operand.value };
  return { kind: 'negate', type: 'number', span, operand };
}

function parseSize(parser: Parser, word: Token): Node {
  const slot = acceptWholeDictionary(parser);
  if (slot !== undefined) return { kind: 'dictionarySize', type: 'number', span: parser.spanFrom(word), slot };
  // No set takes `+`, so this level reads all of a concatenation but only the set in `#P + 1`.
  const operand = parser.operand(Level.sum, '#', 'set', 'string');
  return { kind: operand.type === 'set' ? 'count' : 'length', type: 'number', span: parser.spanFrom(word), operand };
}

function parseExtreme(parser: Parser, word: Token): Node {
  const operands = parser.parenthesised(word.text, () =>
    parseList(parser, () => parser.operand(Level.sum, word.text, 'number', 'string')),
  );
  const span = parser.spanFrom(word);
  if (operands.length < 2) fail('argument-count', span, `\`${word.text}\` needs two or more arguments.`);
  const type = operands[0].type === 'number' ? 'number' : 'string';
  for (const operand of operands) requireType(operand, word.text, type);
  return { kind: word.symbol === 'max' ? 'max' : 'min', type, span, operands };
}

export const NUMBER_RULES: Rules = {
  '-': parseMinus,
  '#': parseSize,
  abs: prefix({ kind: 'abs', type: 'number' }, Level.sum, 'number'),
  sqrt: prefix({ kind: 'sqrt', type: 'number' }, Level.sum, 'number'),
  max: parseExtreme,
  min: parseExtreme,
};

export const numberLiteral = (value: number, span: Span): NumberLiteral => ({
  kind: 'number',
  type: 'number',
  span,
  value,
});
