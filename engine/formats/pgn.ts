import { GAME_FILE_EXTENSIONS } from '../files/file-names.ts';
import { parseBatch } from '../pgn/batch.ts';
import { readChunks } from '../pgn/chunks.ts';
import type { PgnChunk } from '../pgn/types.ts';
import type { Format } from './types.ts';

/** PGN, plain or compressed, and zip archives with PGN or databases in them. */
export const pgn: Format = {
  needed: GAME_FILE_EXTENSIONS,
  async *read({ main }, context) {
    for await (const chunk of readChunks(main.path ?? main.name, context)) yield { ...chunk, format: 'pgn' };
  },
  decode: (chunk) => parseBatch(chunk as PgnChunk),
};
