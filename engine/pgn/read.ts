import type { Game } from '../chess/game.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import { detectUtf16 } from './text.ts';
import type { ParsedGames } from './types.ts';

function eightBitText(pgn: string | Uint8Array): Uint8Array<ArrayBuffer> {
  if (typeof pgn === 'string') return new TextEncoder().encode(pgn);
  const utf16 = detectUtf16(pgn);
  return utf16 ? eightBitText(new TextDecoder(utf16).decode(pgn)) : new Uint8Array(pgn);
}

/** All the games of a text, or of a file's bytes if it is not compressed. Large inputs go by `readChunks` and `parseBatch`. */
export function parsePgn(pgn: string | Uint8Array, file = 'PGN'): ParsedGames {
  const reader = new ChunkReader({ file, line: 1, bytes: eightBitText(pgn), bytesRead: 0 });
  const games: Game[] = [];
  for (let read = reader.next(0); read; read = reader.next(read.end)) if (read.game) games.push(read.game);
  return { games, ...reader.report() };
}
