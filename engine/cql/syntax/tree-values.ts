/** Numbers, strings, comparisons and logic. */
import type { Filter } from './tree-base.ts';
import type { Node } from './tree.ts';

export interface NumberLiteral extends Filter<'number', 'number'> {
  value: number;
}

export interface StringLiteral extends Filter<'string', 'string'> {
  value: string;
}

export interface BooleanLiteral extends Filter<'boolean', 'logical'> {
  value: boolean;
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

/** `character` is `ascii` of a number. */
export interface StringFunction extends Filter<'lowercase' | 'uppercase' | 'character', 'string'> {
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

export interface Concatenation extends Filter<'concatenate', 'string'> {
  left: Node;
  right: Node;
}

export interface CharacterAt extends Filter<'characterAt', 'string'> {
  text: Node;
  index: Node;
}

export interface Slice extends Filter<'slice', 'string'> {
  text: Node;
  start?: Node;
  end?: Node;
}

/** `left in right` between strings, and implicit searches such as `player "Tal"`. */
export interface Substring extends Filter<'substring', 'logical'> {
  left: Node;
  right: Node;
}

/** The offset of `left` in `right`. */
export interface IndexOf extends Filter<'indexOf', 'number'> {
  left: Node;
  right: Node;
}

export interface RegexMatch extends Filter<'regexMatch', 'string'> {
  text: Node;
  /** Valid for `new RegExp(pattern)`: POSIX classes are already spelled out. */
  pattern: string;
}

/** `\1`. */
export interface RegexGroup extends Filter<'regexGroup', 'string'> {
  group: number;
}

/** `\-1`. */
export interface RegexOffset extends Filter<'regexOffset', 'number'> {
  group: number;
}

export interface Str extends Filter<'str', 'string'> {
  parts: Node[];
}

/** Braces, and the query as a whole. It has the type of its last filter. */
export interface Sequence extends Filter<'sequence'> {
  filters: Node[];
}

export interface Connective extends Filter<'and' | 'or', 'logical'> {
  left: Node;
  right: Node;
}

export interface UnaryTest extends Filter<'not' | 'assert', 'logical'> {
  operand: Node;
}

export interface If extends Filter<'if'> {
  condition: Node;
  consequent: Node;
  alternative?: Node;
}

export type ValueNode =
  | NumberLiteral
  | StringLiteral
  | BooleanLiteral
  | Arithmetic
  | NumberFunction
  | StringFunction
  | Extreme
  | Comparison
  | Equality
  | Concatenation
  | CharacterAt
  | Slice
  | Substring
  | IndexOf
  | RegexMatch
  | RegexGroup
  | RegexOffset
  | Str
  | Sequence
  | Connective
  | UnaryTest
  | If;
