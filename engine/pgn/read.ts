import type { Game } from '../chess/game.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import { detectUtf16 } from './text.ts';
import type { ParsedGames, PgnChunk } from './types.ts';

export function parseChunk(chunk: PgnChunk): ParsedGames {
  const reader = new ChunkReader(chunk);
  const games: Game[] = [];
  for (let read = reader.next(0); read; read = reader.next(read.end)) if (read.game) games.push(read.game);
  return { games, ...reader.report() };
}

/** All the games of a text, or of a file's bytes if it is not compressed. For large inputs use `readChunks`. */
export function parsePgn(pgn: string | Uint8Array, file = 'PGN'): ParsedGames {
  const utf16 = typeof pgn === 'string' ? undefined : detectUtf16(pgn);
  const content = utf16 ? new TextDecoder(utf16).decode(pgn as Uint8Array) : pgn;
  const bytes = typeof content === 'string' ? new TextEncoder().encode(content) : new Uint8Array(content);
  return parseChunk({ file, line: 1, bytes, bytesRead: bytes.length });
}
