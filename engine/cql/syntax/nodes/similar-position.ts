// `similarposition`.
import type { Filter, SortKeyIndex } from './base.ts';

export interface SimilarPosition extends Filter<'similarPosition', 'logical'> {
  file: string;
  /** False with `notransform`. */
  transforms: boolean;
  /** Absent with `nosort`. */
  key?: SortKeyIndex;
}
