/** Filters about the squares and pieces of one position. */

import type { PieceMask } from './piece-mask.ts';
import type { Filter, Placement, Side, Step } from './tree-base.ts';
import type { Node, Range } from './tree.ts';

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

export interface PawnStructure extends Filter<'pawnStructure', 'set'> {
  feature: 'connected' | 'isolated' | 'doubled' | 'passed';
}

/** `puremate` to `idealstalemate`. */
export interface MatePicture extends Filter<'matePicture', 'set'> {
  quality: 'pure' | 'model' | 'ideal';
  ending: 'mate' | 'stalemate';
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

export type BoardTest = Filter<'check' | 'mate' | 'stalemate', 'logical'>;

/** `wtm` and `btm`. */
export interface ToMove extends Filter<'toMove', 'logical'> {
  side: Side;
}

/** The constants `white` (1) and `black` (-1). */
export interface SideValue extends Filter<'sideValue', 'number'> {
  side: Side;
}

export type SideToMove = Filter<'sideToMove', 'number'>;

export type Fen = Filter<'fen', 'string'>;

/** `fen "pattern"`: what may stand on each of the 64 squares. */
export interface FenPattern extends Filter<'fenPattern', 'logical'> {
  cells: readonly PieceMask[];
}

export type BoardNode =
  | Designator
  | ConstantSet
  | SetOperation
  | Complement
  | Subset
  | Shade
  | Direction
  | Ray
  | Pin
  | PawnStructure
  | MatePicture
  | MakeSquare
  | NamedSquare
  | SetNumber
  | PieceText
  | BoardTest
  | ToMove
  | SideValue
  | SideToMove
  | Fen
  | FenPattern;
