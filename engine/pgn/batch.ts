// The fast form of the reader: a well-formed game goes straight from text to packed bytes, and any other by way of the
// lenient reader.
import { BatchBuilder, type GameBatch } from '../packed/game-batch.ts';
import { FastReader } from './fast/game-reader.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import type { PgnChunk } from './types.ts';

export function parseBatch(chunk: PgnChunk): GameBatch {
  const { bytes } = chunk;
  const fast = new FastReader(bytes);
  const lenient = new ChunkReader(chunk);
  const batch = new BatchBuilder(fast.table);
  const readLeniently = (from: number): number => {
    const read = lenient.next(from, (_text, at, game) => fast.completeGame(at, game));
    if (read?.game) batch.addGame(read.game);
    else if (read) batch.skip();
    return read?.end ?? bytes.length;
  };
  for (let at = 0; at < bytes.length;) {
    while (at < bytes.length && bytes[at] <= 32) at++;
    if (at === bytes.length) break;
    const end = fast.readGame(at);
    if (end !== undefined) batch.add(fast.tagIds, fast.tree);
    at = end ?? readLeniently(at);
  }
  return batch.finish(lenient.report().warnings);
}
