// Transforms.
import type { Node, Range } from '../tree.ts';
import type { Filter } from './base.ts';

/** With a range, which `count` also gives, the value is the number of copies that match. */
export interface Transform extends Filter<'transform', 'set' | 'number' | 'logical'> {
  range?: Range;
  /** Rewritten, free of duplicates, in the order to run. No node is shared between two copies. */
  copies: Node[];
  /** The mapping behind each copy, such as `invertcolor reflect_h`; the identity's is empty. */
  mappings: readonly string[];
}

export interface CurrentTransform extends Filter<'currentTransform', 'string'> {
  /** The text between `<` and `>`. */
  mapping: string;
}

export type TransformsNode = Transform | CurrentTransform;
