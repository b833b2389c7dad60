import type { Game } from '../../chess/game.ts';
import type { CancelFlag } from '../../threads/cancel.ts';
import type { Interval, Span } from '../syntax/tree.ts';

/** The command-line flags that change how a query runs, named after them. Plain data. */
export interface RunOptions {
  noHeader?: boolean;
  noRemoveComment?: boolean;
  /** The flag `-silent` sets this too, but the header's `silent` does not. */
  noSetTag?: boolean;
  alwaysComment?: boolean;
  noSortComments?: boolean;
  noUniqueComments?: boolean;
  noLinearize?: boolean;
  /** A game of another year counts as having no matches. */
  year?: Interval;
  /** A regular expression; a game counts as having no matches unless it occurs in White or Black. */
  player?: string;
}

/**
 * The world outside a query. A filter whose function is missing stops the run with an error, except that messages
 * are simply dropped. A function refuses by throwing a UserError.
 */
export interface Host {
  /** Polled in every loop. A regular expression cannot poll, so a thread that does not answer must be terminated. */
  cancel?: CancelFlag;
  /** One line, without its line end. */
  message?(line: string): void;
  readFile?(name: string): string;
  /** `append` is false for the first write to a file in a run. */
  writeFile?(name: string, text: string, append: boolean): void;
  /** The games of the PGN file of `similarposition`. Asked once. */
  readGames?(name: string): Iterable<Game>;
  /** The number of games in the input. */
  gameCount?(): number;
  /** The name of the present game's opening, if that is known without its moves. */
  opening?(): string | undefined;
}

/** How much of a game's result is wanted. Each level costs more, and all agree on which games match. */
export type Detail = 'firstMatch' | 'allMatches' | 'changes' | 'annotated';

/** What sets a game's annotated copy apart from it. */
export interface GameChanges {
  /** All of the copy's. */
  tags: Map<string, string>;
  /** By position id, those that replace the game's own. Positions that keep theirs are holes. */
  comments: (string[] | undefined)[];
}

export interface MatchedPosition {
  /** The `positionid`: the place in preorder, which is the same with and without `variations`. */
  id: number;
  ply: number;
}

/** Null for a key that never got a value. */
export type SortValue = number | string | null;

/** A game that the query outputs. Plain data. */
export interface GameMatch {
  gameNumber: number;
  /** In id order; at most one for `firstMatch`, and none if `matchcount` allows that. */
  positions: MatchedPosition[];
  /** One for each of `Query.sortKeys`. */
  sortValues: SortValue[];
  /** For `changes`. */
  changes?: GameChanges;
  /** For `annotated`: a copy of the game with the query's comments and tags. */
  annotated?: Game;
  /** For both of those: the query's comments alone, by position id. Positions without any are holes. */
  addedComments?: string[][];
}

/** One evaluation of one filter. Plain data. */
export interface FilterReport {
  span: Span;
  /** The `kind` of the filter's node. */
  kind: string;
  outcome: 'matched' | 'failed' | 'notReached';
  /** As `comment` would print it. Absent for a logical filter, and when there is no value. */
  value?: string;
  /** The squares of a set, such as `e4`. For `X in Y`, those of X. */
  squares?: string[];
  /** For `X in Y` between sets: the squares of X outside Y. */
  outside?: string[];
  /** What sets it apart from its siblings: a transform's mapping, or a loop's binding such as `x = e4`. */
  label?: string;
  /** Where it was evaluated, unless that is the position asked about. */
  position?: MatchedPosition;
  /** In the target of a speculative move: the moves that were not played, from `position` on. */
  imagined?: { from: string; to: string; san: string }[];
  /** Where a `line` or `path` that matched ends, what a `find` found first, or the best target of an `echo`. */
  reaches?: MatchedPosition;
  children: FilterReport[];
  /** How many evaluations were left out of `children`. Those that matched are the last to go. */
  omitted?: number;
}

export interface Explanation {
  matched: boolean;
  /** The whole query, whose children are its filters. */
  root: FilterReport;
  /** Why the query did not run there: a variation without `variations`, or a game that the header leaves out. */
  skipped?: string;
}
