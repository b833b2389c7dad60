import { releaseChunk } from '../../formats/table.ts';
import type { GameChunk } from '../../formats/types.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { encodeChunk, type EncodedChunk } from './encode-chunk.ts';

const methods = {
  encode(chunk: GameChunk, { transfer }: CallContext): EncodedChunk {
    const encoded = encodeChunk(chunk);
    releaseChunk(chunk);
    const { scan, columns } = encoded.records;
    for (const { buffer } of [scan.lines, scan.footprints, ...Object.values(columns)])
      transfer.push(buffer as ArrayBuffer);
    return encoded;
  },
};

export type ImportMethods = typeof methods;

serveCalls(methods);
