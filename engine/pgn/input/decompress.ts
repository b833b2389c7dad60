// Each function yields everything that could be unpacked before it throws a DamagedInput.
import type { Transform } from 'node:stream';
import zlib from 'node:zlib';
import bzip2 from 'unbzip2-stream/lib/bzip2.js';
import { DamagedInput, endsEarly, isDamaged, type ByteReader } from './byte-reader.ts';

const OUTPUT_BLOCK = 1 << 18;
const MOST_QUEUED = 8;

/** Unpacks until the engine's stream ends, and leaves the bytes that follow in the reader. */
async function* runEngine(reader: ByteReader, engine: Transform & zlib.Zlib): AsyncGenerator<Uint8Array> {
  const queue: Uint8Array[] = [];
  let failure: unknown;
  let ended = false;
  let wake = (): void => undefined;
  const fail = (error: unknown): void => {
    failure ??= error;
    wake();
  };
  // Events rather than iteration, as a failed stream drops what it has buffered.
  engine.on('data', (block: Uint8Array) => {
    if (queue.push(block) >= MOST_QUEUED) engine.pause();
    wake();
  });
  engine.on('error', (error: NodeJS.ErrnoException) =>
    fail(error.code === 'Z_BUF_ERROR' ? endsEarly() : isDamaged(error.message)),
  );
  engine.on('end', () => {
    ended = true;
    wake();
  });

  const feed = async (): Promise<void> => {
    let fed = 0;
    for (let block; !engine.destroyed && (block = await reader.next());) {
      await new Promise((written) => engine.write(block, written));
      fed += block.length;
      const unused = fed - engine.bytesWritten;
      if (unused > 0) return reader.unread(block.subarray(block.length - unused));
    }
    engine.end();
  };
  const feeding = feed().catch(fail);
  try {
    for (;;) {
      for (let block; (block = queue.shift());) yield block;
      if (failure) throw failure;
      if (ended) return await feeding;
      await new Promise<void>((resolve) => {
        wake = resolve;
        engine.resume();
      });
    }
  } finally {
    engine.destroy();
  }
}

export const inflate = (reader: ByteReader): AsyncGenerator<Uint8Array> =>
  runEngine(reader, zlib.createInflateRaw({ chunkSize: OUTPUT_BLOCK }));

export const gunzip = (reader: ByteReader): AsyncGenerator<Uint8Array> =>
  runEngine(reader, zlib.createGunzip({ chunkSize: OUTPUT_BLOCK }));

export const startsGzip = (head: Buffer): boolean => head[0] === 0x1f && head[1] === 0x8b;
export const startsBzip2 = (head: Buffer): boolean => /^BZh[1-9](1AY&SY|.rE8P)/s.test(head.toString('latin1', 0, 10));

const ZSTD_FRAME = 0xfd2fb528;
const isSkippableFrame = (head: Buffer): boolean => head.length >= 4 && head.readUInt32LE() >>> 4 === 0x184d2a5;
export const startsZstd = (head: Buffer): boolean =>
  isSkippableFrame(head) || (head.length >= 4 && head.readUInt32LE() === ZSTD_FRAME);

/** Zeros may pad a compressed file; anything else is a stream whose start is damaged. */
async function expectEnd(reader: ByteReader): Promise<void> {
  const block = await reader.next();
  if (block?.some((byte) => byte !== 0)) throw isDamaged('other data follows the compressed stream');
}

/** `zstd --long` may use a window of 2 GB, where decoders by default stop at 128 MB. */
const ZSTD_OPTIONS = { chunkSize: OUTPUT_BLOCK, params: { [zlib.constants.ZSTD_d_windowLogMax]: 31 } };

/** Node stops after one frame, so each gets its own engine. */
export async function* unzstd(reader: ByteReader): AsyncGenerator<Uint8Array> {
  for (let head; startsZstd((head = await reader.peek(4)));) {
    if (!isSkippableFrame(head)) yield* runEngine(reader, zlib.createZstdDecompress(ZSTD_OPTIONS));
    else await reader.skip((await reader.read(8)).readUInt32LE(4));
  }
  await expectEnd(reader);
}

/** No packed bzip2 block is longer. */
const BZIP2_BLOCK = 1_100_000;

async function* bunzipStream(reader: ByteReader): AsyncGenerator<Uint8Array> {
  let input = await reader.peek(4);
  let bit = 0;
  const bits = (count: number | null): number => {
    if (count === null) return (bit = (bit + 7) & ~7);
    if (bit + count > input.length * 8) throw endsEarly();
    let value = 0;
    for (const end = bit + count; bit < end; bit++) value = (value << 1) | ((input[bit >> 3] >> (~bit & 7)) & 1);
    return value;
  };
  const work = new Int32Array(100_000 * bzip2.header(bits));
  for (let checksum: number | null = 0; checksum !== null;) {
    await reader.skip(bit >> 3);
    bit &= 7;
    input = await reader.peek(BZIP2_BLOCK);
    let output = new Uint8Array(work.length);
    let length = 0;
    const put = (byte: number): void => {
      if (length === output.length) output = Buffer.concat([output], length * 2);
      output[length++] = byte;
    };
    try {
      checksum = bzip2.decompress(bits, put, work, work.length, checksum);
    } catch (error) {
      throw error instanceof DamagedInput ? error : isDamaged('a bzip2 block does not check out');
    }
    yield output.subarray(0, length);
  }
  await reader.skip(bit >> 3);
}

export async function* bunzip2(reader: ByteReader): AsyncGenerator<Uint8Array> {
  while (startsBzip2(await reader.peek(10))) yield* bunzipStream(reader);
  await expectEnd(reader);
}
