// The plain data of the game list and of what is counted over it.
import type { Opening } from '../../openings/types.ts';
import type { GameIds } from '../types.ts';

export type { Opening };

export const SPEEDS = ['bullet', 'blitz', 'rapid', 'classical', 'correspondence'] as const;
export type Speed = (typeof SPEEDS)[number];

/** What the tags of a study from the HHdb stand for. */
export interface Study {
  /** Such as `Dobrescu, E & Van der Heijden, H`. */
  composer: string;
  stipulation: 'Win' | 'Draw';
  /** Where it was published; '' if that is unknown. */
  source: string;
  /** Such as `1st prize`; '' for none. */
  award: string;
}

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
  /** `UTCDate` stands in for a `Date` that is unknown, here and in filters, sorts and charts. */
  date: string;
  round: string;
  /** The game's own tag. */
  eco: string;
  /** From the moves. */
  opening: Opening | null;
  timeControl: string;
  /** From the time control, or without one from a word in the event's name. */
  speed: Speed | null;
  /** Half moves in the main line. */
  plies: number;
  /** Has comments, NAGs or variations. */
  annotated: boolean;
  study?: Study;
}

/** Every given field must hold, and ranges include both ends. */
export interface GameFilter {
  /**
   * Each word must start a word of the name, whatever its case and accents; if no name is like that, it may stand anywhere.
   * The same goes for `opponent`, `event` and `site`. A player's full name also finds that person's other spellings.
   */
  player?: string;
  /** The player is one of these people. Any spelling of a person stands for all of them. */
  people?: readonly string[];
  /** The side that the player had. Either, when absent. */
  color?: 'white' | 'black';
  /** How the game ended for the player. */
  outcomes?: readonly ('win' | 'draw' | 'loss')[];
  opponent?: string;
  /** As `people`, for the other side. */
  opponents?: readonly string[];
  /** One player's whole name, as the statistics give it. */
  exactPlayer?: string;
  event?: string;
  site?: string;
  /** `1972`, `1972.07` or `1972.07.11`; dashes do as well as dots. */
  dateFrom?: string;
  dateTo?: string;
  /** The rating of the player when there is one, else of both players. */
  minRating?: number;
  maxRating?: number;
  /** Any of `1-0`, `0-1`, `1/2-1/2` and `*`. */
  results?: readonly string[];
  /** A code, the start of one, or a range: `B90`, `B9`, `B20-B99`. */
  eco?: string;
  /** Words of the opening's name, such as `najdorf` or `king's indian`. */
  opening?: string;
  /** Any of these whole names, as charts and suggestions give them, each with its variations. */
  openings?: readonly string[];
  /** As `eco`, but of the opening that the moves have. */
  openingCode?: string;
  /** The tag's text, such as `180+2`. Minutes do as well as seconds: `3+2`. */
  timeControl?: string;
  speeds?: readonly Speed[];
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
  'opening',
  'timeControl',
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

export const NAME_KINDS = ['player', 'event', 'site', 'opening', 'timeControl'] as const;
export type NameKind = (typeof NAME_KINDS)[number];

export const RENAME_KINDS = ['player', 'event', 'site'] as const;
export type RenameKind = (typeof RENAME_KINDS)[number];

export interface NameCount {
  name: string;
  games: number;
}

/** The spellings of a name that are taken for one player. */
export interface Person extends NameCount {
  /** The busiest first. `name` is the fullest of them. */
  spellings: NameCount[];
  /** Of the first and the last game; null if none has a date. */
  years: [number, number] | null;
}

export interface FoundPerson extends Person {
  /**
   * `full`: every word sought is a whole word of the name, or sounds like one, and the surname is among them. `initials`: so,
   * but for given names that the library has only cut short, or with a wrong letter. `partial`: any other match, such as the start of a word.
   */
  match: 'full' | 'initials' | 'partial';
}

/** Copies of one game. */
export interface DuplicateGroup {
  /** In library order. */
  ids: number[];
  /** The copies that can go without the loss of any annotation. */
  redundant: number[];
  /** Present when the games only look like copies: a name has another spelling, or one game stops early. None is redundant. */
  doubt?: 'spelling' | 'cut short';
}

export interface Tally {
  games: number;
  whiteWins: number;
  draws: number;
  blackWins: number;
}

/** A tally from one player's side. */
export interface Score {
  games: number;
  wins: number;
  draws: number;
  losses: number;
}

export interface SideScores {
  total: Score;
  /** Grouped and ordered as `namedOpenings`. */
  openings: (Score & { name: string })[];
}

export interface Statistics {
  total: Tally;
  /** By ascending year; games without one are left out. */
  years: (Tally & { year: number })[];
  /** By ascending code; games without one are left out. */
  openings: (Tally & { eco: string })[];
  /** The 50 players with the most games, the busiest first. */
  players: (Score & { name: string })[];
  /** By the moves, the most played first: by family, or by variation when all the games are of one family, and so on down. */
  namedOpenings: (Tally & { name: string })[];
  /** The quickest first. */
  speeds: (Tally & { speed: Speed })[];
  /** Present when the filter names a player. */
  asPlayer?: { white: SideScores; black: SideScores };
}

export interface ExplorerMove extends Tally {
  san: string;
  /** White's share of the points in the finished games, from 0 to 1. */
  score: number | null;
  /** The mean rating of the rated players who chose the move. */
  averageRating: number | null;
  /** The latest date of a game with the move, such as `1985.11.09` or `1985.??.??`. */
  lastPlayed: string | null;
  /** Of the position after the move, if that has a name. */
  opening: Opening | null;
}

export interface Exploration {
  /** Games whose main line reaches the position, by any order of moves. Each counts once. */
  total: Tally;
  /** The most played first. */
  moves: ExplorerMove[];
  /** The position's own name, if it has one. */
  opening: Opening | null;
}
