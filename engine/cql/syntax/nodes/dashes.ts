// Dashes, and the move that led to a position.
import type { PieceMask } from '../piece-mask.ts';
import type { Node } from '../tree.ts';
import type { Castling, Filter } from './base.ts';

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

/** `from`, `to` and `enpassantsquare` of the move that led here. */
export type LastMoveSquares = Filter<'lastFrom' | 'lastTo' | 'enPassantSquare', 'set'>;

/** `castle`, `o-o` and `o-o-o` of the move that led here. */
export interface Castled extends Filter<'castled', 'logical'> {
  castling: Castling;
}

export type DashesNode = Dash | DashPrefix | LastMoveSquares | Castled;
