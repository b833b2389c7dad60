// The speculative move, which is CQLi's and not in CQL 6.2.
import type { Node } from '../tree.ts';
import type { Filter } from './base.ts';
import type { MoveFilter } from './moves.ts';

/** `move … : target`. The target is tested after each move that `move` selects, and the value is that of those which pass. */
export interface Speculation extends Filter<'speculation', 'set' | 'number' | 'logical'> {
  move: MoveFilter;
  /** It matches only if every selected move passes. */
  all: boolean;
  target: Node;
}
