// Variables, assignments and function calls.
import type { Node } from '../tree.ts';
import type { DataType, Filter, Slot } from './base.ts';
import type { ArithmeticOperator } from './numbers.ts';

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

export type VariablesNode = VariableRead | Assignment | PieceAssignment | SliceAssignment | VariableAction | Call;
