import type { BulkEdit } from '../library/types.ts';

export interface ReviewProgress {
  /** Games, of those that lacked evaluations. */
  done: number;
  total: number;
}

export interface ReviewReport {
  /** Games that got evaluations, and the positions that did. */
  reviewed: number;
  positions: number;
  /** Games that needed none. */
  complete: number;
  /** Games that Stockfish cannot take, such as a set-up without a king. */
  unfit: number;
  /** Games that were deleted meanwhile, or whose moves were changed. */
  changed: number;
  /** Games that were not reached, after a cancel or a failure. */
  left: number;
  cancelled: boolean;
  /** Why it ended early. The games reviewed so far are kept. */
  failure?: string;
  /** Undoes all of it. Null if no game has changed. */
  edit: BulkEdit | null;
}
