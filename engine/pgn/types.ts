import type { Game } from '../chess/game.ts';
import type { ParseReport } from '../packed/game-batch.ts';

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

export interface ParsedGames extends ParseReport {
  games: Game[];
}
