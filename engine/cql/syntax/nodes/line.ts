// `line`, and the patterns that it shares with `path`.
import type { Node, Range } from '../tree.ts';
import type { Filter, Span } from './base.ts';
import type { Dash } from './dashes.ts';

/** A constituent of `line` or `path`. Only a `path` has move steps. */
export type Pattern =
  | { kind: 'testStep'; span: Span; filter: Node }
  | { kind: 'moveStep'; span: Span; dash: Dash }
  | { kind: 'group'; span: Span; items: Pattern[] }
  | { kind: 'repeat'; span: Span; item: Pattern; min: number; /** May be Infinity. */ max: number };

export interface PatternSearch {
  pattern: Pattern[];
  range?: Range;
  firstMatch: boolean;
  lastPosition: boolean;
  singleColor: boolean;
  nestBan: boolean;
  quiet: boolean;
}

export interface Line extends Filter<'line', 'number' | 'position'>, PatternSearch {
  backward: boolean;
  branch?: 'primary' | 'secondary';
}
