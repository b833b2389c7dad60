// `path`.
import type { Node } from '../tree.ts';
import type { Filter, Slot } from './base.ts';
import type { PatternSearch } from './line.ts';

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
