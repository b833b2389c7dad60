import type { Game } from '../chess/game.ts';
import type { MatchedPosition, SortValue } from '../cql/evaluate/types.ts';
import type { Diagnostic } from '../cql/syntax/diagnostic.ts';
import type { FileAccess } from './file-host.ts';

/** The `cql()` header may be left out. */
export interface QuerySource {
  text: string;
  /** Without this, the query may touch no file. */
  files?: FileAccess;
}

/** Matching games, in columns. */
export interface Matches {
  ids: Uint32Array;
  /** Of each game's first match. */
  plies: Uint32Array;
  /** By sort key, then match. */
  sortValues: SortValue[][];
}

/** The matches are in the query's order. */
export interface SearchResult extends Matches {
  sortLabels: string[];
  /** The number of games in the scope. */
  searched: number;
  /** Warnings and notices. */
  diagnostics: Diagnostic[];
  /** What `message` printed, in game order, and then the values of persistent variables. */
  messages: string[];
}

export interface SearchProgress {
  fraction: number;
  sortLabels: string[];
  /** Those found since the last report, in no particular order. */
  matches: Matches;
}

export interface SearchOptions {
  /** The ids of the games to search, in any order; by default, all. */
  within?: Uint32Array;
  signal?: AbortSignal;
  onProgress?: (progress: SearchProgress) => void;
}

/** A game of the library by its id, or one that is not saved. */
export type GameRef = number | Game;

export interface Inspection {
  positions: MatchedPosition[];
}

export interface Annotations extends Inspection {
  /** What the query adds, by position id. */
  comments: { position: number; texts: string[] }[];
}
