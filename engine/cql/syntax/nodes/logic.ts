// Sequences, connectives, conditions and plain loops.
import type { Node } from '../tree.ts';
import type { Filter } from './base.ts';

export interface BooleanLiteral extends Filter<'boolean', 'logical'> {
  value: boolean;
}

/** The definition of a function or a dictionary, which matches and does nothing. */
export type Declaration = Filter<'declaration', 'logical'>;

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

/** It has its operand's value. */
export interface NoTransform extends Filter<'noTransform'> {
  operand: Node;
}

export interface While extends Filter<'while', 'logical'> {
  condition: Node;
  body: Node;
}

export interface Loop extends Filter<'loop', 'logical'> {
  body: Node;
}

export type LogicNode =
  BooleanLiteral | Declaration | Sequence | Connective | UnaryTest | If | NoTransform | While | Loop;
