import type { Exercise } from '../../../engine/exercises/types.ts';
import type { Selection } from './games.ts';

/**
 * Games with their positions: the first match of each in `result`, or else all that `collection` remembers of them. Both
 * default to those of the selection's view.
 */
export interface PositionSource {
  selection: Selection;
  /** Null to take no positions from the view's result. */
  result?: string | null;
  collection?: number;
}

export interface ExercisePage {
  /** Positions in all. Those that make no exercise count too, so a page may hold fewer than its limit. */
  total: number;
  exercises: Exercise[];
}
