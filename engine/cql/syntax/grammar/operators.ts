/** Infix and postfix operators. One is taken only if the filter to its left has a type that it accepts. */
import { ALL_STEPS } from '../directions.ts';
import { notePieceSubset } from '../hints/captured-pieces.ts';
import { explainNegativeArrow, useConnective } from '../hints/misused-operators.ts';
import { LIMITS } from '../limits.ts';
import { fail, LIMIT_CODE, ParseFault } from '../problem.ts';
import type { Token } from '../token.ts';
import { warnIfPointless } from '../traps.ts';
import type { ArithmeticOperator, FilterType, Node } from '../tree.ts';
import { parseComparison } from './comparison.ts';
import { isDash, parseDash } from './dashes.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { isRepetitionAhead } from './repetition.ts';
import { parseIndex, parseRegexMatch } from './strings.ts';
import { requireType } from './type-check.ts';

/** The right side of a `+` that an inner filter read but could not use, kept for an outer one. */
export interface HeldOperand {
  operator: Token;
  node: Node;
  end: number;
}

interface Operator {
  level: number;
  /** The types that it accepts on its left; any, if absent. */
  left?: readonly FilterType[];
  /** Reads on from just after the operator. With no result, the operator is left for an outer filter. */
  read(parser: Parser, left: Node, first: Token, operator: Token): Node | undefined;
}

function connective(kind: 'and' | 'or'): Operator {
  const level = Level[kind];
  return {
    level,
    read(parser, left, first) {
      const right = parser.filter(level + 1);
      for (const side of [left, right]) warnIfPointless(parser, side);
      return { kind, type: 'logical', span: parser.spanFrom(first), left, right };
    },
  };
}

function setOperator(kind: 'union' | 'intersection' | 'attacks' | 'attackedBy', level: number): Operator {
  return {
    level,
    left: kind === 'intersection' ? ['set', 'position'] : ['set'],
    read(parser, left, first, operator) {
      if (operator.symbol === 'attacked') parser.expect('by', 'after `attacked`');
      const right = parser.filter(level + 1);
      const fix = right.type === 'logical' ? useConnective(operator) : undefined;
      if (fix) {
        fail(
          'type-mismatch',
          operator.span,
          `\`${operator.text}\` joins sets of squares, but on its right is a test.`,
          fix,
        );
      }
      requireType(right, operator.text, left.type);
      const span = parser.spanFrom(first);
      if (left.type === 'position') return { kind: 'sameContent', type: 'set', span, left, right };
      return { kind, type: 'set', span, left, right };
    },
  };
}

function readArithmetic(parser: Parser, left: Node, first: Token, operator: Token): Node {
  const level = operator.symbol === '-' ? Level.product : Level.dash;
  const right = parser.operand(level, operator.text, 'number');
  const span = parser.spanFrom(first);
  return { kind: 'arithmetic', type: 'number', span, operator: operator.symbol as ArithmeticOperator, left, right };
}

/** In `#"ab" + 1` the string cannot take the `+`, but the length can. */
function readPlus(parser: Parser, left: Node, first: Token, operator: Token): Node | undefined {
  const held = parser.heldOperand?.operator === operator ? parser.heldOperand : undefined;
  const right =
    held?.node ?? parser.operand(Level.product, '+', left.type, left.type === 'number' ? 'string' : 'number');
  if (held) parser.index = held.end;
  parser.heldOperand = right.type === left.type ? undefined : { operator, node: right, end: parser.index };
  if (parser.heldOperand) return undefined;
  const span = parser.spanFrom(first);
  if (left.type === 'string') return { kind: 'concatenate', type: 'string', span, left, right };
  return { kind: 'arithmetic', type: 'number', span, operator: '+', left, right };
}

function readIn(parser: Parser, left: Node, first: Token, operator: Token): Node {
  const isSet = left.type === 'set';
  const right = parser.operand(isSet ? Level.dash : Level.comparison, 'in', left.type);
  if (isSet) notePieceSubset(parser, left, operator, right);
  return { kind: isSet ? 'subset' : 'substring', type: 'logical', span: parser.spanFrom(first), left, right };
}

function readArrows(parser: Parser, left: Node, first: Token, arrow: Token): Node {
  if (arrow.symbol === '<-' && parser.peek().kind === 'number') throw new ParseFault(explainNegativeArrow(arrow));
  const sets = [left];
  do sets.push(parser.operand(Level.union, arrow.text, 'set'));
  while (parser.accept(arrow.symbol));
  if (parser.at('->') || parser.at('<-')) {
    fail('mixed-arrows', parser.peek().span, 'The arrows of one chain must all point the same way. Use parentheses.');
  }
  const forward = arrow.symbol === '->';
  const span = parser.spanFrom(first);
  if (sets.length === 2) return { kind: forward ? 'attacks' : 'attackedBy', type: 'set', span, left, right: sets[1] };
  if (!forward) sets.reverse();
  return { kind: 'ray', type: 'set', span, steps: ALL_STEPS, attack: true, sets, result: forward ? 'first' : 'last' };
}

function readColon(parser: Parser, position: Node, first: Token): Node {
  const body = parser.filter(Level.colon);
  return { kind: 'at', type: body.type, span: parser.spanFrom(first), position, body };
}

const comparison: Operator = {
  level: Level.comparison,
  left: ['number', 'set', 'string', 'position'],
  read: parseComparison,
};
const ancestry: Operator = { ...comparison, left: ['position'] };
const product: Operator = { level: Level.product, left: ['number'], read: readArithmetic };
const dash: Operator = {
  level: Level.dash,
  left: ['set'],
  read: (parser, left, first) => parseDash(parser, first, left),
};
const arrows: Operator = { level: Level.arrow, left: ['set'], read: readArrows };

const OPERATORS: ReadonlyMap<string, Operator> = new Map([
  ['or', connective('or')],
  ['and', connective('and')],
  ['in', { level: Level.in, left: ['set', 'string'], read: readIn }],
  ...['==', '!=', '<', '<=', '>', '>='].map((symbol) => [symbol, comparison] as const),
  ...['[<]', '[<=]', '[>]', '[>=]'].map((symbol) => [symbol, ancestry] as const),
  ['+', { level: Level.sum, left: ['number', 'string'], read: readPlus }],
  ['-', { ...product, level: Level.sum }],
  ['*', product],
  ['/', product],
  ['%', product],
  ['--', dash],
  ['[x]', dash],
  ['->', arrows],
  ['<-', arrows],
  ['|', setOperator('union', Level.union)],
  ['&', setOperator('intersection', Level.intersection)],
  ['attacks', setOperator('attacks', Level.attack)],
  ['attack', setOperator('attacks', Level.attack)],
  ['attackedby', setOperator('attackedBy', Level.attack)],
  ['attacked', setOperator('attackedBy', Level.attack)],
  ['[', { level: Level.postfix, left: ['string'], read: parseIndex }],
  ['~~', { level: Level.postfix, left: ['string'], read: parseRegexMatch }],
  [':', { level: Level.colon, left: ['position'], read: readColon }],
]);

/** The operators of these levels do not follow one another without parentheses. */
const UNCHAINED: readonly number[] = [Level.in, Level.comparison, Level.dash, Level.arrow];

/** Applies to `primary`, which began at the token `first`, the operators from `lowest` up. */
export function continueFilter(parser: Parser, primary: Node, first: Token, lowest: number): Node {
  let left = primary;
  let highest = isDash(first) ? Level.dash - 1 : Level.colon;
  for (let chained = 0; ;) {
    const token = parser.peek();
    const operator = OPERATORS.get(token.symbol);
    if (!operator || operator.level < lowest || operator.level > highest) return left;
    if (operator.left && !operator.left.includes(left.type)) return left;
    if (isDash(token) ? token.gap !== 'none' : isRepetitionAhead(parser)) return left;

    const start = parser.index++;
    const result = operator.read(parser, left, first, token);
    if (!result) {
      parser.index = start;
      parser.latest = { node: left, end: start };
      return left;
    }
    chained = operator.level === highest ? chained + 1 : 1;
    if (chained > LIMITS.chain) fail(LIMIT_CODE, token.span, `A chain may have at most ${LIMITS.chain} operators.`);
    left = parser.completed(result);
    highest = UNCHAINED.includes(operator.level) ? operator.level - 1 : operator.level;
  }
}
