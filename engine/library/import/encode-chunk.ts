import { decodeChunk } from '../../formats/table.ts';
import type { GameChunk } from '../../formats/types.ts';
import type { ParseReport } from '../../packed/game-batch.ts';
import { recordsOfBatch, type Records } from '../records/records.ts';

export interface EncodedChunk extends ParseReport {
  records: Records;
}

/** All of an import that needs no library: decoding, footprints, hashes and encoding. */
export function encodeChunk(chunk: GameChunk): EncodedChunk {
  const batch = decodeChunk(chunk);
  return { records: recordsOfBatch(batch), skipped: batch.skipped, warnings: batch.warnings };
}
