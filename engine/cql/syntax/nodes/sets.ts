// Sets of squares, and the numbers and names that describe them.
import type { Node } from '../tree.ts';
import type { Filter, Placement } from './base.ts';

/** The named squares that hold a named piece. A part that was left out is full. */
export type Designator = Filter<'designator', 'set'> & Placement;

/** `.` and `[]`, which transforms leave alone. */
export type ConstantSet = Filter<'allSquares' | 'noSquares', 'set'>;

/** `attacks` is also the two-part `->`, and `attackedBy` the two-part `<-`. */
export interface SetOperation extends Filter<'union' | 'intersection' | 'attacks' | 'attackedBy' | 'between', 'set'> {
  left: Node;
  right: Node;
}

export interface Complement extends Filter<'complement', 'set'> {
  operand: Node;
}

/** `left in right` between sets. */
export interface Subset extends Filter<'subset', 'logical'> {
  left: Node;
  right: Node;
}

/** `light x` and `dark x`. */
export interface Shade extends Filter<'shade', 'set'> {
  shade: 'light' | 'dark';
  operand: Node;
}

/** `makesquare(file rank)`. */
export interface MakeSquare extends Filter<'makeSquare', 'set'> {
  file: Node;
  rank: Node;
}

/** `makesquare "e4"`. */
export interface NamedSquare extends Filter<'namedSquare', 'set'> {
  operand: Node;
}

/** `count` is `#x`, and also stands wherever a set is compared with a number or sorted on. */
export interface SetNumber extends Filter<
  'count' | 'power' | 'file' | 'rank' | 'pieceType' | 'colorType' | 'pieceId',
  'number'
> {
  operand: Node;
}

export interface PieceText extends Filter<'pieceName' | 'typeName', 'string'> {
  operand: Node;
}

export type SetsNode =
  | Designator
  | ConstantSet
  | SetOperation
  | Complement
  | Subset
  | Shade
  | MakeSquare
  | NamedSquare
  | SetNumber
  | PieceText;
