// `find`, `echo` and `consecutivemoves`.
import type { Node, Range } from '../tree.ts';
import type { Filter, Slot } from './base.ts';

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

export type SearchesNode = Find | Echo | ConsecutiveMoves;
