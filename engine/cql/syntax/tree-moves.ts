/** Filters about the game tree, its moves, and searches through them. */
import type { PieceMask } from './piece-mask.ts';
import type { Castling, Filter, Slot, Span } from './tree-base.ts';
import type { Node, Range } from './tree.ts';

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

/** `from`, `to` and `enpassantsquare` of the move that led here. */
export type LastMoveSquares = Filter<'lastFrom' | 'lastTo' | 'enPassantSquare', 'set'>;

/** `castle`, `o-o` and `o-o-o` of the move that led here. */
export interface Castled extends Filter<'castled', 'logical'> {
  castling: Castling;
}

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

/** `move`, and also `legal DASH` and `pseudolegal DASH` with or without `countmoves`. */
export interface MoveFilter extends Filter<'move', 'set' | 'number' | 'logical'> {
  source: 'next' | 'previous' | 'legal' | 'pseudolegal';
  result: 'test' | 'from' | 'to' | 'capture' | 'count';
  from?: Node;
  to?: Node;
  capture?: Node;
  /** Holds both colours of each kind allowed. */
  promotion?: PieceMask;
  /** Also true when there is an `enPassantSquare`. */
  enPassant: boolean;
  enPassantSquare?: Node;
  castling?: Castling;
  nullMove: boolean;
  branch?: 'primary' | 'secondary';
  /** The `comment` that directly follows the parameters. */
  comment?: Node;
}

/** `from--to=promotion(targets)`, or with `[x]`, where `to` is the captured piece's square. */
export interface Dash extends Filter<'dash'> {
  capture: boolean;
  from?: Node;
  to?: Node;
  /** Holds both colours of each kind allowed. */
  promotion?: PieceMask;
  /** The other form of `=T`: a string filter. */
  promotionText?: Node;
  targets: Node[];
}

/** `previousDash` is `currentmove DASH` and `previous DASH`; `countMoves` is `countmoves DASH`. */
export type DashPrefix = { dash: Dash } & (Filter<'previousDash'> | Filter<'countMoves', 'number'>);

/** A constituent of `line` or `path`. Only a `path` has move steps. */
export type Pattern =
  | { kind: 'testStep'; span: Span; filter: Node }
  | { kind: 'moveStep'; span: Span; dash: Dash }
  | { kind: 'group'; span: Span; items: Pattern[] }
  | { kind: 'repeat'; span: Span; item: Pattern; min: number; /** May be Infinity. */ max: number };

export interface PatternSearch {
  pattern: Pattern[];
  range?: Range;
  firstMatch: boolean;
  lastPosition: boolean;
  singleColor: boolean;
  nestBan: boolean;
  quiet: boolean;
}

export interface Line extends Filter<'line', 'number' | 'position'>, PatternSearch {
  backward: boolean;
  branch?: 'primary' | 'secondary';
}

export interface Path extends Filter<'path', 'number' | 'position'>, PatternSearch {
  primary: boolean;
  max?: Node;
  focus?: Node;
  focusCapture: boolean;
  keepAllBest: boolean;
  title?: string;
  verbose: boolean;
  piecePath: boolean;
  /** The variables marked `atomic` before this path ends in the text. */
  atomicSlots: readonly Slot[];
}

/** With a range, which `all` and `count` also give, it is a number. */
export interface Find extends Filter<'find', 'position' | 'number'> {
  backward: boolean;
  quiet: boolean;
  range?: Range;
  body: Node;
}

export interface Echo extends Filter<'echo', 'number' | 'logical'> {
  source: Slot;
  target: Slot;
  /** `in all`: the source is a target too. */
  includeSource: boolean;
  quiet: boolean;
  body: Node;
}

export interface ConsecutiveMoves extends Filter<'consecutiveMoves', 'number'> {
  first: Slot;
  second: Slot;
  range?: Range;
  quiet: boolean;
}

export type GameTreeNode =
  | PositionConstant
  | NumberedPosition
  | TreeTest
  | TreeNumber
  | LastMoveSquares
  | Castled
  | Ancestry
  | PositionPair
  | AtPosition
  | MoveFilter
  | Dash
  | DashPrefix
  | Line
  | Path
  | Find
  | Echo
  | ConsecutiveMoves;
