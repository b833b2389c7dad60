// The plain data that the library takes and gives. All of it survives a structured clone.

export * from './listing/types.ts';

/** Game ids count from 1 in library order and only a compaction changes them. */
export type GameIds = Uint32Array | readonly number[];

export interface LibraryInfo {
  path: string;
  /** Games that are not deleted. */
  games: number;
  bytes: number;
  /** Changes with every write, by this process or another. */
  revision: number;
  /** The file or its folder cannot be written to. */
  readOnly: boolean;
}

export interface Collection {
  id: number;
  name: string;
  games: number;
  /** Absent when it has none. */
  positions?: number;
}

export interface Practice {
  solved: number;
  failed: number;
  lastFailed: boolean;
  /** Of the last try, in milliseconds since 1970. */
  time: number;
}

export interface CollectedPosition {
  game: number;
  /** Leads from the game's start by child indices. */
  path: number[];
  /** Finds the position again after an edit has moved it, and shows when one has removed it. */
  fen: string;
  /** The SAN of the move that the game played there, if that is what matched. */
  move?: string;
  /** That move was an error. */
  mistake?: boolean;
  /** The lines that a speculative move found there, in SAN. */
  missed?: string[][];
  practice?: Practice;
}

/** A change to many games. */
export interface BulkEdit {
  /** What `edits.undo` takes. It stays good after a restart. */
  id: number;
  label: string;
  games: number;
  /** Milliseconds since 1970. */
  time: number;
}

export interface UndoReport {
  restored: number;
  /** Games that were left as they are, since the same thing in them has been changed again. */
  kept: number;
}

export interface Deletion {
  /** What `undoDelete` takes. It stays good after a restart. */
  id: number;
  games: number;
  /** Milliseconds since 1970. */
  time: number;
}

export type ImportSource =
  /** A file, an archive, or a folder to be searched for both. An upload has the `name` that the user knows it by. */
  | { path: string; name?: string }
  /** Pasted PGN; `name` stands for the file in warnings. */
  | { text: string; name: string };

interface ImportWarning {
  file: string;
  /** In a database, the game's number. */
  line: number;
  message: string;
}

interface ImportCounts {
  imported: number;
  duplicates: number;
  skipped: number;
}

export interface ImportProgress extends ImportCounts {
  file: string;
  /** From 0 to 1, by bytes on disk. */
  fraction: number;
}

/** `imported + duplicates + skipped` is the number of games read. */
export interface ImportReport extends ImportCounts {
  /** Stored games to which a duplicate added a result, a rating, a fuller date or the like. */
  completed: number;
  /** A database's games that are marked as deleted, and its guiding texts. Neither is read. */
  deleted: number;
  guidingTexts: number;
  warnings: ImportWarning[];
  /** Warnings beyond the first 100,000 are only counted. */
  omittedWarnings: number;
  /** Files that could not be read to their end, each with a message that names it. The others were imported. */
  failures: { file: string; message: string }[];
  /** The games counted as imported stay in the library. */
  cancelled: boolean;
  /** The imported games have the ids from this one on. */
  firstId: number;
}

export interface CheckReport {
  games: number;
  /** Empty when all is well. */
  problems: string[];
  /** There are problems, and rebuilding the index mends them all. */
  indexOnly: boolean;
}

export interface CompactReport {
  games: number;
  /** The deleted games, which are now gone for good. */
  removed: number;
  bytesBefore: number;
  bytesAfter: number;
}

export interface SalvageReport {
  /** Games in the new library. */
  saved: number;
  /** Games that are known to be missing from it. If the file's count of games is lost too, a problem says so. */
  lost: number;
  collections: number;
  /** A sentence for each thing that was lost or mended. */
  problems: string[];
}
