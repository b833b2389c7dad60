// Positions and their places in the game tree.
import type { Node } from '../tree.ts';
import type { Filter } from './base.ts';

export type PositionConstant = Filter<
  'currentPosition' | 'initialPosition' | 'parent' | 'pathStart' | 'pathLastPosition',
  'position'
>;

/** `child(N)`, where a bare `child` has the literal 0, and `position N`. */
export interface NumberedPosition extends Filter<'child' | 'positionById', 'position'> {
  operand: Node;
}

/** The last four describe the move that led here. */
export type TreeTest = Filter<
  | 'initial'
  | 'terminal'
  | 'mainline'
  | 'variation'
  | 'virtualMainline'
  | 'primary'
  | 'secondary'
  | 'nullMove'
  | 'enPassant',
  'logical'
>;

export type TreeNumber = Filter<
  'positionId' | 'ply' | 'moveNumber' | 'depth' | 'try' | 'pathCount' | 'pathCountUnfocused',
  'number'
>;

/** `[<]` and its relatives have the left position as value; `ancestor` and `descendant` are logical. */
export interface Ancestry extends Filter<'ancestry', 'position' | 'logical'> {
  /** `<` says that `left` is a strict ancestor of `right`. */
  operator: '<' | '<=' | '>' | '>=';
  left: Node;
  right: Node;
}

/** `sameContent` is `X & Y` between positions. */
export type PositionPair = { left: Node; right: Node } & (
  Filter<'lca', 'position'> | Filter<'distance', 'number'> | Filter<'sameContent', 'set'>
);

/** `position : body`. */
export interface AtPosition extends Filter<'at'> {
  position: Node;
  body: Node;
}

export type GameTreeNode =
  PositionConstant | NumberedPosition | TreeTest | TreeNumber | Ancestry | PositionPair | AtPosition;
