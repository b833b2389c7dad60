// Directions, rays and pins.
import type { Node, Range } from '../tree.ts';
import type { Filter, Step } from './base.ts';

/** `up 1 3 x` and its relatives. Without a range, the distance is 1 to 7. */
export interface Direction extends Filter<'direction', 'set'> {
  steps: readonly Step[];
  range?: Range;
  operand: Node;
}

/** `ray`, `xray` and arrow chains of three or more. */
export interface Ray extends Filter<'ray', 'set'> {
  steps: readonly Step[];
  /** The first square must hold a line piece that moves along the ray. */
  attack: boolean;
  /** In the order of the ray, which for a `<-` chain is the reverse of the text. */
  sets: Node[];
  result: 'first' | 'last';
}

/** A parameter that was left out holds its default. */
export interface Pin extends Filter<'pin', 'set'> {
  from: Node;
  through: Node;
  to: Node;
  result: 'from' | 'through' | 'to';
}

export type GeometryNode = Direction | Ray | Pin;
