import type { NamedTheme } from '../../../engine/words/types.ts';
import type { FileRef, SavedFile } from './files.ts';

/** A file that a query names in `readfile`, `similarposition` or `writefile`. */
export interface FileNeed {
  /** As the query spells it. */
  name: string;
  access: 'read' | 'write';
}

/** The user's leave to use one file. A write without a path comes back as a download. */
export type FileGrant =
  { name: string; access: 'read'; file: FileRef } | { name: string; access: 'write'; path?: string };

export interface Query {
  text: string;
  /** Any other file fails the query, with the failure's `file` saying which. */
  files?: FileGrant[];
}

export interface SearchProgress {
  /** The `result` of a `View`. Its pages can be read at once, and grow as the search goes on. */
  result: string;
  /** From 0 to 1. */
  fraction: number;
  /** Matching games so far. */
  games: number;
  sortLabels: string[];
}

export interface SearchSummary extends Omit<SearchProgress, 'fraction'> {
  /** Games in the scope. */
  searched: number;
  milliseconds: number;
  /** Such as that the header's `input` was ignored. */
  notices: string[];
  /** What `message` printed, then the last values of persistent variables. */
  messages: string[];
  written: SavedFile[];
}

/** What a query finds in one game. Nodes are indexes in `GameDocument.nodes`. */
export interface GameMatches {
  nodes: number[];
  comments: { node: number; texts: string[] }[];
}

export const THEME_CATEGORIES = [
  'Tactics',
  'Mating patterns',
  'Sacrifices',
  'Structures',
  'Endgames',
  'Study themes',
  'Mistakes',
] as const;

export interface Theme extends NamedTheme {
  category: (typeof THEME_CATEGORIES)[number];
  sentence: string;
  /** The diagram: a position where the query matches. */
  fen: string;
  arrows: { from: string; to: string }[];
}

export interface SavedQuery {
  name: string;
  text: string;
  /** Milliseconds since 1970. */
  time: number;
}

export interface HistoryEntry {
  text: string;
  /** The games that it found. */
  games: number;
  time: number;
}
