import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Ancestry, Comparison, ComparisonOperator, Node, Span } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { conversionFix, counted, describeType, requireType } from './type-check.ts';

function compare(operator: ComparisonOperator, left: Node, right: Node, span: Span, written: Token): Node {
  if (left.type === 'set' && right.type === 'set') {
    if (operator === '==') return { kind: 'sameSet', type: 'logical', span, left, right };
    const message = 'Two sets of squares have no order. To compare their sizes, count one of them with `#`.';
    fail('type-mismatch', written.span, message, conversionFix(left, ['number']));
  }
  const [first, second] = [counted(left), counted(right)];
  if (first.type !== second.type) {
    const sides = `${describeType(left.type)} with ${describeType(right.type)}`;
    fail('type-mismatch', written.span, `\`${written.text}\` cannot compare ${sides}.`);
  }
  return { kind: 'compare', type: first.type as Comparison['type'], span, operator, left: first, right: second };
}

/** Comparisons group to the right, which is what makes `2 < x <= 5` work. */
export function parseComparison(parser: Parser, left: Node, first: Token, written: Token): Node {
  const right = parser.filter(Level.comparison);
  const span = parser.spanFrom(first);
  const { symbol } = written;
  if (symbol.startsWith('[')) {
    const operator = symbol.slice(1, -1) as Ancestry['operator'];
    return {
      kind: 'ancestry',
      type: 'position',
      span,
      operator,
      left,
      right: requireType(right, written.text, 'position'),
    };
  }
  if (symbol === '!=') {
    return { kind: 'not', type: 'logical', span, operand: compare('==', left, right, span, written) };
  }
  return compare(symbol as ComparisonOperator, left, right, span, written);
}
