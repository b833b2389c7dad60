/**
 * The typed tree of a query: plain data, fully resolved. Names are slots, calls are expanded,
 * and transforms hold their rewritten copies. Brackets round one filter leave no node, unless
 * it is a variable, which then stops being an argument passed by reference.
 */
import type { DataType, GameResult, SortKeyIndex, Span } from './tree-base.ts';
import type { BoardNode } from './tree-board.ts';
import type { GameNode } from './tree-game.ts';
import type { GameTreeNode } from './tree-moves.ts';
import type { StateNode, VariableRead } from './tree-state.ts';
import type { NumberLiteral, Sequence, ValueNode } from './tree-values.ts';

export type * from './tree-base.ts';
export type * from './tree-board.ts';
export type * from './tree-game.ts';
export type * from './tree-moves.ts';
export type * from './tree-state.ts';
export type * from './tree-values.ts';

export type Node = BoardNode | ValueNode | GameTreeNode | StateNode | GameNode;

export type NodeKind = Node['kind'];

/** The node type that has this kind. Unlike `Extract`, it also finds types with several kinds. */
export type NodeOf<Kind extends NodeKind, Candidate = Node> = Candidate extends {
  kind: infer Kinds;
}
  ? Kind extends Kinds
    ? Candidate
    : never
  : never;

export type Bound = NumberLiteral | VariableRead;

/** Inclusive. A missing bound is no limit: `count` has neither, and `all` has only `min`. */
export interface Range {
  min?: Bound;
  max?: Bound;
}

export interface Variable {
  name: string;
  type: DataType | 'dictionary';
  /** A set variable that follows one piece through the game. */
  piece: boolean;
  /** It lasts from game to game, as dictionaries do unless they are `local`. */
  persistent: boolean;
  /** A persistent variable that is not printed at the end. Dictionaries never are. */
  quiet: boolean;
  atomic: boolean;
  /** Of a dictionary; absent if the query never fixes it. */
  keyType?: DataType;
  valueType?: DataType;
  /** Its first mention. */
  span: Span;
}

export interface SortKey {
  label: string;
  type: 'number' | 'string';
  /** Which value is the best, and so goes first. */
  best: 'max' | 'min';
  quiet: boolean;
}

/** Inclusive. */
export interface Interval {
  min: number;
  max: number;
}

export interface Header {
  input?: string;
  output?: string;
  variations: boolean;
  gameNumber?: Interval;
  result?: GameResult;
  /** When absent, a game needs at least one match. */
  matchCount?: Interval;
  /** The key of `sort matchcount`, which is the last one. */
  matchCountKey?: SortKeyIndex;
  /** The mark on matching positions. */
  matchString: string;
  commentLevel: 'normal' | 'quiet' | 'silent';
}

export interface Query {
  /** The text that the spans point into. */
  source: string;
  /** With the overrides of `ParseOptions.header` applied. */
  header: Header;
  /** With the filters and transforms of `ParseOptions` in place. */
  body: Sequence;
  variables: Variable[];
  /** In rank order. */
  sortKeys: SortKey[];
}
