import type { Game } from '../chess/game.ts';
import type { BuiltBlock } from '../packed/scan-block.ts';

/** Something in the input that could not be read as written. */
export interface PgnWarning {
  /** The file's name; `archive.zip/member.pgn` inside an archive. */
  file: string;
  line: number;
  message: string;
}

/** A run of whole games. Plain data that owns its buffer, so it can be transferred to a worker. */
export interface PgnChunk {
  file: string;
  /** The line of the first byte, from 1. */
  line: number;
  bytes: Uint8Array<ArrayBuffer>;
  /** How much of the file as stored (so before decompression) has been read. */
  bytesRead: number;
  /** Why the text right after these bytes could not be read. */
  fault?: { line: number; message: string };
}

/** Every game of the input is either read or counted in `skipped`, with a warning that says why. */
export interface ParseReport {
  skipped: number;
  warnings: PgnWarning[];
}

export interface ParsedGames extends ParseReport {
  games: Game[];
}

/**
 * A chunk's games in columns, indexed from 0. A game that is just tags and a main line from the
 * usual start costs no objects or strings until they are asked for.
 */
export interface GameBatch extends ParseReport {
  count: number;
  /** The moves and annotations of all the games. */
  packed: Omit<BuiltBlock, 'footprints'>;
  /** Game i's main line is `moves[moveStarts[i] .. moveStarts[i + 1])`. */
  moves: Uint16Array;
  moveStarts: Uint32Array;
  /** Game i's tags, in file order, are `tags[tagStarts[i] .. tagStarts[i + 1])`. */
  tags: Uint32Array;
  tagStarts: Uint32Array;
  /** Ids are below `tagCount`. Each stands for one name with one value, in this batch only; repeats mostly share one. */
  tagCount: number;
  tagName(id: number): string;
  tagValue(id: number): string;
  /** All the tags of one game, made anew. */
  tagsOf(index: number): Map<string, string>;
  /** True if the columns hold all of the game: no set-up position, comment, NAG or variation. */
  isPlain(index: number): boolean;
  /** The game as a tree. A plain game is built anew on each call. */
  game(index: number): Game;
  /** The game's place in the chunk, from 0, when skipped games are counted too. */
  ordinal(index: number): number;
}
