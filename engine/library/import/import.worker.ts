import type { GameChunk } from '../../formats/types.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { buffersOf } from '../records/records.ts';
import { encodeChunk, type EncodedChunk } from './encode-chunk.ts';

const methods = {
  /** Gives the chunk's buffer back, to be filled again. */
  encode(chunk: GameChunk, { transfer }: CallContext): { encoded: EncodedChunk; spare: ArrayBuffer } {
    const encoded = encodeChunk(chunk);
    const spare = chunk.bytes.buffer;
    transfer.push(spare, ...buffersOf(encoded.records));
    return { encoded, spare };
  },
};

export type ImportMethods = typeof methods;

serveCalls(methods);
