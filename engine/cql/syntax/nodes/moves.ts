// The `move` filter.
import type { PieceMask } from '../piece-mask.ts';
import type { Node } from '../tree.ts';
import type { Castling, Filter } from './base.ts';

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
