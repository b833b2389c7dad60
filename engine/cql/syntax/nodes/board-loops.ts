// The `square` and `piece` loops.
import type { Node } from '../tree.ts';
import type { Filter, Slot } from './base.ts';

/** With `all` it is logical. */
export interface BoardLoop extends Filter<'squareLoop' | 'pieceLoop', 'set' | 'logical'> {
  slot: Slot;
  all: boolean;
  domain: Node;
  body: Node;
}
