import { parseBatch } from '../../pgn/batch.ts';
import type { ParseReport, PgnChunk } from '../../pgn/types.ts';
import { recordsOfBatch, type Records } from '../records/records.ts';

export interface EncodedChunk extends ParseReport {
  records: Records;
}

/** All of an import that needs no library: parsing, footprints, hashes and encoding. */
export function encodeChunk(chunk: PgnChunk): EncodedChunk {
  const batch = parseBatch(chunk);
  return { records: recordsOfBatch(batch), skipped: batch.skipped, warnings: batch.warnings };
}
