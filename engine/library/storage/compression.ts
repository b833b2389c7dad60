import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';

/** The default of 16 kB would have a piece put together from many small buffers. */
const chunkFor = (bytes: number): number => Math.max(constants.Z_MIN_CHUNK, bytes);

export function compress(data: Uint8Array | string): Uint8Array {
  const bytes = typeof data === 'string' ? Buffer.from(data) : data;
  const params = { [constants.ZSTD_c_compressionLevel]: 1 };
  return zstdCompressSync(bytes, { params, chunkSize: chunkFor(bytes.length >> 1) });
}

export function decompress(bytes: Uint8Array): Buffer {
  return zstdDecompressSync(bytes, { chunkSize: chunkFor(bytes.length * 4) });
}

export const parseJson = <Value>(bytes: Uint8Array): Value =>
  JSON.parse(Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length).toString()) as Value;

/** JSON followed by bytes: the JSON's length in 32 bits, then the JSON with spaces up to a multiple of four bytes. */
export function joinHead(head: unknown, ...body: Uint8Array[]): Uint8Array {
  const json = JSON.stringify(head);
  const length = (Buffer.byteLength(json) + 3) & ~3;
  const start = Buffer.alloc(4 + length, ' ');
  start.writeUInt32LE(length);
  start.write(json, 4);
  return Buffer.concat([start, ...body]);
}

export function splitHead<Head>(bytes: Uint8Array): { head: Head; body: Uint8Array } {
  const end = 4 + new DataView(bytes.buffer, bytes.byteOffset).getUint32(0, true);
  return { head: parseJson<Head>(bytes.subarray(4, end)), body: bytes.subarray(end) };
}
