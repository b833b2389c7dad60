// Arithmetic and comparison.
import type { Node } from '../tree.ts';
import type { Filter } from './base.ts';

export interface NumberLiteral extends Filter<'number', 'number'> {
  value: number;
}

export type ArithmeticOperator = '+' | '-' | '*' | '/' | '%';

export interface Arithmetic extends Filter<'arithmetic', 'number'> {
  operator: ArithmeticOperator;
  left: Node;
  right: Node;
}

/** `length` is `#` of a string, `toInt` is `int`, and `charCode` is `ascii` of a string. */
export interface NumberFunction extends Filter<'negate' | 'abs' | 'sqrt' | 'length' | 'toInt' | 'charCode', 'number'> {
  operand: Node;
}

export interface Extreme extends Filter<'max' | 'min', 'number' | 'string'> {
  operands: Node[];
}

export type ComparisonOperator = '==' | '<' | '<=' | '>' | '>=';

/**
 * Both sides have the node's type; positions compare by id. `x != y` is a `not` round an `==`
 * comparison or a `sameSet`.
 */
export interface Comparison extends Filter<'compare', 'number' | 'string' | 'position'> {
  operator: ComparisonOperator;
  left: Node;
  right: Node;
}

/** `sameSet` is `==` between sets, and `equal` is `equal(x y)`, on any types. */
export interface Equality extends Filter<'sameSet' | 'equal', 'logical'> {
  left: Node;
  right: Node;
}

export type NumbersNode = NumberLiteral | Arithmetic | NumberFunction | Extreme | Comparison | Equality;
