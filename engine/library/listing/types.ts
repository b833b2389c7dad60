// The plain data of the game list and of what is counted over it.
import type { GameIds } from '../types.ts';

/** A line of the game list. A tag that the game lacks is ''. */
export interface GameRow {
  id: number;
  /** The place among the games that are not deleted, from 1. */
  number: number;
  white: string;
  black: string;
  whiteElo: number | null;
  blackElo: number | null;
  result: string;
  event: string;
  site: string;
  date: string;
  round: string;
  eco: string;
  /** Half moves in the main line. */
  plies: number;
  /** Has comments, NAGs or variations. */
  annotated: boolean;
}

/** Every given field must hold, and ranges include both ends. */
export interface GameFilter {
  /**
   * Each word must start a word of the name, whatever its case and accents; if no name is like that, it may stand anywhere.
   * The same goes for `opponent`, `event` and `site`.
   */
  player?: string;
  /** The side that `player` had. Either, when absent. */
  color?: 'white' | 'black';
  opponent?: string;
  /** One player's whole name, as the statistics give it. */
  exactPlayer?: string;
  event?: string;
  site?: string;
  /** `1972`, `1972.07` or `1972.07.11`; dashes do as well as dots. */
  dateFrom?: string;
  dateTo?: string;
  /** The rating of `player` when there is one, else of both players. */
  minRating?: number;
  maxRating?: number;
  /** Any of `1-0`, `0-1`, `1/2-1/2` and `*`. */
  results?: readonly string[];
  /** A code, the start of one, or a range: `B90`, `B9`, `B20-B99`. */
  eco?: string;
  minPlies?: number;
  maxPlies?: number;
  collection?: number;
}

export const SORT_KEYS = [
  'number',
  'white',
  'black',
  'whiteElo',
  'blackElo',
  'result',
  'event',
  'site',
  'date',
  'round',
  'eco',
  'plies',
] as const;

export type SortKey = (typeof SORT_KEYS)[number];

/** Ties keep their order, and unknown values come last in both directions. */
export interface GameSort {
  key: SortKey;
  descending?: boolean;
}

/** An ordered set of games. Deleted games are never in it. */
export interface GameSelection {
  /** Only these games, in this order. Pass the same array for each page, and its order is worked out once. */
  within?: GameIds;
  filter?: GameFilter;
  sort?: GameSort;
}

export interface GamePage {
  /** Games in the whole selection. */
  total: number;
  rows: GameRow[];
}

export type NameKind = 'player' | 'event' | 'site';

export interface NameCount {
  name: string;
  games: number;
}

/** Copies of one game. */
export interface DuplicateGroup {
  /** In library order. */
  ids: number[];
  /** The copies that can go without the loss of any annotation. */
  redundant: number[];
}

export interface Tally {
  games: number;
  whiteWins: number;
  draws: number;
  blackWins: number;
}

export interface Statistics {
  total: Tally;
  /** By ascending year; games without one are left out. */
  years: (Tally & { year: number })[];
  /** By ascending code; games without one are left out. */
  openings: (Tally & { eco: string })[];
  /** The 50 players with the most games, the busiest first. */
  players: (NameCount & { wins: number; draws: number; losses: number })[];
}

export interface ExplorerMove extends Tally {
  san: string;
  /** White's share of the points in the finished games, from 0 to 1. */
  score: number | null;
  /** The mean rating of the rated players who chose the move. */
  averageRating: number | null;
}

export interface Exploration {
  /** Games whose main line reaches the position, by any order of moves. Each counts once. */
  total: Tally;
  /** The most played first. */
  moves: ExplorerMove[];
}
