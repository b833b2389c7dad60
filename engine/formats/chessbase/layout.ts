// Where things are in a ChessBase database. Names are little-endian, and all else big-endian.
import type { DatabaseChunk } from '../database/cut.ts';

/** The .cbh file's own header is as long as a game's. */
export const HEADER_BYTES = 46;

/** A game's record in the .cbh file. */
export const Header = {
  flags: 0,
  moves: 1,
  annotations: 5,
  white: 9,
  black: 12,
  event: 15,
  annotator: 18,
  source: 21,
  date: 24,
  result: 27,
  round: 29,
  whiteElo: 31,
  blackElo: 33,
  eco: 35,
} as const;

export const Flag = { inUse: 1, guidingText: 2, deleted: 0x80 } as const;

/** A game's record in the .cbj file, which older versions end early. */
export const Extension = { whiteTeam: 0, blackTeam: 4, annotations: 12, moves: 30 } as const;
export const TEAMS_BYTES = 8;

/** A game's moves start with a byte of flags and 3 bytes of size; its annotations with 10 bytes and 4 of size. */
export const MOVES_HEAD = 4;
export const ANNOTATIONS_HEAD = 14;

/** A file of names: records of one size, whose fields start at `first + id * stride`. */
export interface NameTable {
  bytes: Uint8Array;
  first: number;
  stride: number;
  count: number;
}

export type NameKind = 'players' | 'events' | 'annotators' | 'sources' | 'teams';

/** Its parts are the headers, the moves, the annotations and the teams. */
export interface ChessBaseChunk extends DatabaseChunk {
  names: Record<NameKind, NameTable>;
  /** For messages. A file of annotations that is missing has been reported once for all. */
  movesFile: string;
  annotationsFile?: string;
}
