// Does all of an import that needs no library: parsing, footprints, hashes and encoding.
import { parseBatch } from '../../pgn/batch.ts';
import type { ParseReport, PgnChunk } from '../../pgn/types.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { recordsOfBatch, type Records } from '../records/records.ts';

export interface EncodedChunk extends ParseReport {
  records: Records;
}

const methods = {
  encode(chunk: PgnChunk, { transfer }: CallContext): EncodedChunk {
    const batch = parseBatch(chunk);
    const records = recordsOfBatch(batch);
    const arrays = [records.scan.lines, records.scan.footprints, ...Object.values(records.columns)];
    transfer.push(...arrays.map(({ buffer }) => buffer as ArrayBuffer));
    return { records, skipped: batch.skipped, warnings: batch.warnings };
  },
};

export type ImportMethods = typeof methods;

serveCalls(methods);
