// Strings and regular expressions.
import type { Node } from '../tree.ts';
import type { Filter } from './base.ts';

export interface StringLiteral extends Filter<'string', 'string'> {
  value: string;
}

/** `character` is `ascii` of a number. */
export interface StringFunction extends Filter<'lowercase' | 'uppercase' | 'character', 'string'> {
  operand: Node;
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
  /** The group that is its value, in place of the whole match. Only the compiler asks for one. */
  group?: number;
}

/** `\1`. */
export interface RegexGroup extends Filter<'regexGroup', 'string'> {
  group: number;
}

/** `\-1`. */
export interface RegexOffset extends Filter<'regexOffset', 'number'> {
  group: number;
}

/** `while (text ~~ "pattern") body`, which runs the body once for each match. */
export interface RegexLoop extends Filter<'regexLoop', 'logical'> {
  text: Node;
  pattern: string;
  body: Node;
}

export interface Str extends Filter<'str', 'string'> {
  parts: Node[];
}

export type StringsNode =
  | StringLiteral
  | StringFunction
  | Concatenation
  | CharacterAt
  | Slice
  | Substring
  | IndexOf
  | RegexMatch
  | RegexGroup
  | RegexOffset
  | RegexLoop
  | Str;
