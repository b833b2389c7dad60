import { releaseChunk } from '../../formats/table.ts';
import type { GameChunk } from '../../formats/types.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { buffersOf } from '../records/records.ts';
import { encodeChunk, type EncodedChunk } from './encode-chunk.ts';

const methods = {
  encode(chunk: GameChunk, { transfer }: CallContext): EncodedChunk {
    const encoded = encodeChunk(chunk);
    releaseChunk(chunk);
    transfer.push(...buffersOf(encoded.records));
    return encoded;
  },
};

export type ImportMethods = typeof methods;

serveCalls(methods);
