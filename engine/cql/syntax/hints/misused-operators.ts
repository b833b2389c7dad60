/** Likely causes for an operator that the filter before it could not take. */
import type { Fix } from '../diagnostic.ts';
import type { Parser } from '../grammar/parser.ts';
import { conversionFix, describeType } from '../grammar/type-check.ts';
import { error, joinSpans, replaceWith, type Problem } from '../problem.ts';
import type { Token } from '../token.ts';
import type { FilterType } from '../tree.ts';

/** What each group of operators needs on its left. */
const LEFT_OPERANDS: [symbols: string[], needs: string, types: FilterType[]][] = [
  [['+'], 'a number or a string', ['number', 'string']],
  [['*', '/', '%'], 'a number', ['number']],
  [['|', '&', '->', '<-', 'attacks', 'attack', 'attackedby', 'attacked'], 'a set of squares', ['set']],
  [['==', '!=', '<', '<=', '>', '>='], 'a value', ['set', 'number', 'string', 'position']],
  [[':', '[<]', '[<=]', '[>]', '[>=]'], 'a position', ['position']],
  [['in'], 'a set of squares or a string', ['set', 'string']],
  [['~~', '['], 'a string', ['string']],
];

/** Operators of other languages, which are two tokens here. */
const FOREIGN_OPERATORS = new Map([
  ['&&', 'and'],
  ['||', 'or'],
  ['<>', '!='],
  ['=>', '>='],
  ['=<', '<='],
]);

const spaced = (word: string, { gap }: Token): string => (gap === 'none' ? ` ${word} ` : word);

export function explainForeignOperator(first: Token, second: Token): Problem | undefined {
  const meant = FOREIGN_OPERATORS.get(first.symbol + second.symbol);
  if (!meant || second.gap !== 'none') return undefined;
  const span = joinSpans(first.span, second.span);
  const message = `In CQL this operator is written \`${meant}\`.`;
  return error('unexpected', span, message, replaceWith(span, spaced(meant, first)));
}

export function explainNegativeArrow({ span }: Token): Problem {
  const message = '`<-` is an arrow. To compare with a negative number, write `< -`.';
  return error('unexpected', span, message, replaceWith(span, '< -'));
}

/** For `&` or `|` between tests. */
export function useConnective(operator: Token): Fix | undefined {
  const word = { '&': 'and', '|': 'or' }[operator.symbol];
  return word ? replaceWith(operator.span, spaced(word, operator)) : undefined;
}

/** A token that was not meant as an operator at all. */
function explainOtherIntent({ symbol, span, gap }: Token, after: Token): Problem | undefined {
  if (symbol === '~~' && after.kind !== 'string') {
    const message = '`~~` matches a regular expression. Two complements need a space between them.';
    return error('unexpected', span, message, replaceWith(span, '~ ~'));
  }
  if (symbol.startsWith('attack') && after.symbol === '(') {
    return error('old-syntax', span, '`attack(x y)` belongs to CQL 5. Write `x attacks y`.');
  }
  if (symbol === '[') {
    const message = 'A list has no spaces, and holds pieces (`[RQ]`) or squares (`[a1,h8]`), in one notation.';
    return error('bad-designator', span, message);
  }
  if (symbol === ':' && gap !== 'none' && after.gap === 'none') {
    const message = 'Keywords that begin with `:` belong to CQL 3.';
    return error('old-syntax', span, message, replaceWith(span, '', 'Remove the colon'));
  }
  return undefined;
}

export function explainOperator(parser: Parser, token: Token): Problem | undefined {
  const { symbol, span, text } = token;
  const [, needs, types] = LEFT_OPERANDS.find(([symbols]) => symbols.includes(symbol)) ?? [];
  if (!types) return undefined;
  const left = parser.latest?.end === parser.index ? parser.latest.node : undefined;
  if (left && parser.heldOperand?.operator === token) {
    const number = left.type === 'number' ? left : parser.heldOperand.node;
    return error('type-mismatch', span, '`+` cannot join a string and a number.', conversionFix(number, ['string']));
  }
  if (left && types.includes(left.type)) {
    return error('unexpected', span, `\`${text}\` cannot go on with the filter before it. Put that filter in braces.`);
  }
  if (symbol === '<-' && left?.type === 'number') return explainNegativeArrow(token);
  const intent = explainOtherIntent(token, parser.peek(1));
  if (intent) return intent;
  if (!left) return error('unexpected', span, `\`${text}\` needs ${needs} on its left.`);
  const message = `\`${text}\` needs ${needs} on its left, but has ${describeType(left.type)}.`;
  return error('type-mismatch', span, message, useConnective(token) ?? conversionFix(left, types.slice(0, 1)));
}
