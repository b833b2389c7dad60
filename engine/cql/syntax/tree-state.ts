/** Variables, loops, functions and transforms. */
import type { DataType, Filter, Slot } from './tree-base.ts';
import type { ArithmeticOperator } from './tree-values.ts';
import type { Node, Range } from './tree.ts';

/** A piece variable reads as a set. */
export interface VariableRead extends Filter<'variable', DataType> {
  slot: Slot;
}

export type AssignmentOperator = '=' | '=?' | '|=' | '&=' | `${ArithmeticOperator}=`;

export interface Assignment extends Filter<'assign', 'logical'> {
  slot: Slot;
  operator: AssignmentOperator;
  value: Node;
}

/** `piece x = value`. */
export interface PieceAssignment extends Filter<'assignPiece', 'logical'> {
  slot: Slot;
  value: Node;
}

/** `s[index] = value` and `s[start:end] = value`, which replace part of a string variable. */
export interface SliceAssignment extends Filter<'assignSlice', 'logical'> {
  slot: Slot;
  index?: Node;
  start?: Node;
  end?: Node;
  value: Node;
}

/** `isunbound x` is a `not` round `isBound`. On a dictionary, `unbind` removes every entry. */
export interface VariableAction extends Filter<'isBound' | 'unbind', 'logical'> {
  slot: Slot;
}

/** The definition of a function or a dictionary, which matches and does nothing. */
export type Declaration = Filter<'declaration', 'logical'>;

/** It is logical if it comes before the first assignment in the text. */
export interface DictionaryRead extends Filter<'dictionaryRead'> {
  slot: Slot;
  key: Node;
}

export interface DictionaryWrite extends Filter<'dictionaryWrite', 'logical'> {
  slot: Slot;
  key: Node;
  value: Node;
}

export interface DictionaryRemove extends Filter<'dictionaryRemove', 'logical'> {
  slot: Slot;
  key: Node;
}

/** `#D`, and a dictionary as an argument of `comment`, `message` or `str`. */
export type DictionarySummary = { slot: Slot } & (
  Filter<'dictionarySize', 'number'> | Filter<'dictionaryText', 'string'>
);

/** Binds `slot` to each key of `dictionary`. */
export interface DictionaryLoop extends Filter<'dictionaryLoop', 'logical'> {
  slot: Slot;
  dictionary: Slot;
  body: Node;
}

/** With `all` it is logical. */
export interface BoardLoop extends Filter<'squareLoop' | 'pieceLoop', 'set' | 'logical'> {
  slot: Slot;
  all: boolean;
  domain: Node;
  body: Node;
}

export interface While extends Filter<'while', 'logical'> {
  condition: Node;
  body: Node;
}

/** `while (text ~~ "pattern") body`, which runs the body once for each match. */
export interface RegexLoop extends Filter<'regexLoop', 'logical'> {
  text: Node;
  pattern: string;
  body: Node;
}

export interface Loop extends Filter<'loop', 'logical'> {
  body: Node;
}

/**
 * A call, expanded in place: each of `values` goes into the slot at the same index, and then the
 * body runs. Arguments passed by reference leave no trace, as the body uses their own slots.
 */
export interface Call extends Filter<'call'> {
  name: string;
  slots: readonly Slot[];
  values: Node[];
  body: Node;
}

/** With a range, which `count` also gives, the value is the number of copies that match. */
export interface Transform extends Filter<'transform', 'set' | 'number' | 'logical'> {
  range?: Range;
  /** Rewritten, free of duplicates, in the order to run. No node is shared between two copies. */
  copies: Node[];
  /** The mapping behind each copy, such as `invertcolor reflect_h`; the identity's is empty. */
  mappings: readonly string[];
}

/** It has its operand's value. */
export interface NoTransform extends Filter<'noTransform'> {
  operand: Node;
}

export interface CurrentTransform extends Filter<'currentTransform', 'string'> {
  /** The text between `<` and `>`. */
  mapping: string;
}

export type StateNode =
  | VariableRead
  | Assignment
  | PieceAssignment
  | SliceAssignment
  | VariableAction
  | Declaration
  | DictionaryRead
  | DictionaryWrite
  | DictionaryRemove
  | DictionarySummary
  | DictionaryLoop
  | BoardLoop
  | While
  | RegexLoop
  | Loop
  | Call
  | Transform
  | NoTransform
  | CurrentTransform;
