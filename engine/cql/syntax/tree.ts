/**
 * The typed tree of a query: plain data, fully resolved. Names are slots, calls are expanded,
 * and transforms hold their rewritten copies. Brackets round one filter leave no node, unless
 * it is a variable, which then stops being an argument passed by reference.
 */
import type { DataType, GameResult, SortKeyIndex, Span } from './nodes/base.ts';
import type { BoardLoop } from './nodes/board-loops.ts';
import type { BoardNode } from './nodes/board.ts';
import type { DashesNode } from './nodes/dashes.ts';
import type { DictionariesNode } from './nodes/dictionaries.ts';
import type { GameTreeNode } from './nodes/game-tree.ts';
import type { GeometryNode } from './nodes/geometry.ts';
import type { HhdbNode } from './nodes/hhdb.ts';
import type { Line } from './nodes/line.ts';
import type { LogicNode, Sequence } from './nodes/logic.ts';
import type { MoveFilter } from './nodes/moves.ts';
import type { NumbersNode, NumberLiteral } from './nodes/numbers.ts';
import type { OutputNode } from './nodes/output.ts';
import type { Path } from './nodes/path.ts';
import type { SearchesNode } from './nodes/searches.ts';
import type { SetsNode } from './nodes/sets.ts';
import type { SimilarPosition } from './nodes/similar-position.ts';
import type { Speculation } from './nodes/speculation.ts';
import type { StringsNode } from './nodes/strings.ts';
import type { TagsNode } from './nodes/tags.ts';
import type { TransformsNode } from './nodes/transforms.ts';
import type { VariablesNode, VariableRead } from './nodes/variables.ts';

export type * from './nodes/base.ts';
export type * from './nodes/board.ts';
export type * from './nodes/board-loops.ts';
export type * from './nodes/dashes.ts';
export type * from './nodes/dictionaries.ts';
export type * from './nodes/game-tree.ts';
export type * from './nodes/geometry.ts';
export type * from './nodes/hhdb.ts';
export type * from './nodes/line.ts';
export type * from './nodes/logic.ts';
export type * from './nodes/moves.ts';
export type * from './nodes/numbers.ts';
export type * from './nodes/output.ts';
export type * from './nodes/path.ts';
export type * from './nodes/searches.ts';
export type * from './nodes/sets.ts';
export type * from './nodes/similar-position.ts';
export type * from './nodes/speculation.ts';
export type * from './nodes/strings.ts';
export type * from './nodes/tags.ts';
export type * from './nodes/transforms.ts';
export type * from './nodes/variables.ts';

export type Node =
  | SetsNode
  | GeometryNode
  | BoardNode
  | NumbersNode
  | StringsNode
  | LogicNode
  | GameTreeNode
  | MoveFilter
  | Speculation
  | DashesNode
  | Line
  | Path
  | SearchesNode
  | BoardLoop
  | VariablesNode
  | DictionariesNode
  | TransformsNode
  | TagsNode
  | HhdbNode
  | OutputNode
  | SimilarPosition;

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
