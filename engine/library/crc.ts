import { crc32 } from 'node:zlib';

/** The CRC-32 of `data`, following that of what came before it. zlib itself starts afresh when given an empty array. */
export const crcOf = (data: string | Uint8Array | Uint16Array, before = 0): number =>
  data.length === 0 ? before : crc32(data, before);
