import type { PgnChunk } from '../../pgn/types.ts';
import { WorkerClient } from '../../threads/worker-client.ts';
import { startWorker } from '../../threads/worker.ts';
import { encodeChunk, type EncodedChunk } from './encode-chunk.ts';
import type { ImportMethods } from './import.worker.ts';

/** A paste or a small file is encoded in less time than a thread takes to start. */
const SMALL_CHUNK_BYTES = 64 * 1024;

interface Encoder {
  client: WorkerClient<ImportMethods>;
  waiting: number;
}

/** The threads of one import. Each is started when the others are busy. */
export class EncoderPool {
  private readonly threads: number;
  private readonly encoders: Encoder[] = [];

  constructor(threads: number) {
    this.threads = threads;
  }

  async encode(chunk: PgnChunk): Promise<EncodedChunk> {
    if (this.encoders.length === 0 && chunk.bytes.length <= SMALL_CHUNK_BYTES) return encodeChunk(chunk);
    const encoder = this.leastBusy();
    encoder.waiting++;
    try {
      return await encoder.client.call('encode', chunk, { transfer: [chunk.bytes.buffer] });
    } finally {
      encoder.waiting--;
    }
  }

  async close(): Promise<void> {
    await Promise.all(this.encoders.map(({ client }) => client.terminate()));
  }

  private leastBusy(): Encoder {
    if (this.encoders.length < this.threads && this.encoders.every(({ waiting }) => waiting > 0)) {
      this.encoders.push({ client: new WorkerClient(startWorker('import', import.meta.url)), waiting: 0 });
    }
    return this.encoders.reduce((best, encoder) => (encoder.waiting < best.waiting ? encoder : best));
  }
}
