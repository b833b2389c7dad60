import type { SquareSet } from '../../../chess/square-set.ts';
import type { PieceMask } from '../piece-mask.ts';

/** A stretch of source text, in UTF-16 offsets; `to` is exclusive. */
export interface Span {
  from: number;
  to: number;
  /** Set when the text is not the query's own, but this entry of `ParseOptions.prepend`. */
  prepended?: number;
}

/** The types that variables, dictionaries and function arguments can hold. */
export type DataType = 'set' | 'number' | 'string' | 'position';

/** A logical filter matches or fails, and has no value. */
export type FilterType = DataType | 'logical';

export interface Placement {
  pieces: PieceMask;
  squares: SquareSet;
}

export interface Filter<Kind extends string, Type extends FilterType = FilterType> {
  kind: Kind;
  type: Type;
  span: Span;
  /** Designators that add nothing to the value, but by which CQL tells the copies of a transform apart. */
  signature?: readonly Placement[];
}

/** An index into `Query.variables`. */
export type Slot = number;

/** An index into `Query.sortKeys`. */
export type SortKeyIndex = number;

export type Side = 'white' | 'black';

export type GameResult = '1-0' | '0-1' | '1/2-1/2';

export type Castling = 'any' | 'short' | 'long';

/** One of the eight directions on the board, as the change of file and rank. */
export interface Step {
  readonly file: -1 | 0 | 1;
  readonly rank: -1 | 0 | 1;
}
