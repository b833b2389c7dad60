import type { Practice } from '../library/types.ts';

/** A position of a collection. An `Exercise` serves as one. */
export interface PositionRef {
  game: number;
  fen: string;
}

export interface Exercise extends PositionRef {
  /** Leads there from the game's start, by child indices. */
  path: number[];
  /** The position id. */
  node: number;
  turn: 'white' | 'black';
  /** The move that led there, unless the game starts there or it was a null move. */
  lastMove?: { san: string; from: string; to: string };
  white: string;
  black: string;
  event: string;
  date: string;
  /**
   * Where the solutions come from. `played`: the game. `missed`: the query's speculative move. `best`: Stockfish, since
   * the game's move was a mistake, or there is none.
   */
  kind: 'played' | 'missed' | 'best';
  /** Lines of SAN from `fen`, all equally right. There is at least one, and each ends with a move of the solver. */
  solutions: string[][];
  /** What the game played instead, unless the kind is `played`. */
  instead?: string;
  /** Only in a collection, once it has been tried. */
  practice?: Practice;
}
