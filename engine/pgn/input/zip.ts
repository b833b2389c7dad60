// Reads a zip archive from the front, by its members' own headers. Libraries start from the directory at the end, which
// is just what an unfinished download lacks.
import { crc32 } from 'node:zlib';
import { asBuffer, decoderFor } from '../text.ts';
import { ByteReader, DamagedInput, drain, endsEarly, isDamaged } from './byte-reader.ts';
import { bunzip2, inflate, unzstd } from './decompress.ts';

const MEMBER = 'PK\x03\x04';
const DESCRIPTOR = 'PK\x07\x08';
const DIRECTORY = ['PK\x01\x02', 'PK\x05\x06', 'PK\x06\x06'];
const ENCRYPTED = 1;
const SIZES_FOLLOW = 8;
const STORED = 0;
const DEFLATED = 8;
const OTHER_METHODS = new Map([
  [12, bunzip2],
  [93, unzstd],
]);

export const startsZip = (head: Buffer): boolean => [MEMBER, ...DIRECTORY].includes(head.toString('latin1', 0, 4));

interface ZipMember {
  name: string;
  blocks: AsyncIterable<Uint8Array>;
}

interface Header {
  name: string;
  flags: number;
  method: number;
  checksum: number;
  packedSize: number;
}

function packedSize64(extra: Buffer): number | undefined {
  for (let at = 0; at + 20 <= extra.length; at += 4 + extra.readUInt16LE(at + 2)) {
    if (extra.readUInt16LE(at) === 1) return Number(extra.readBigUInt64LE(at + 12));
  }
  return undefined;
}

async function readHeader(reader: ByteReader): Promise<Header> {
  const fixed = await reader.read(30);
  const name = (await reader.read(fixed.readUInt16LE(26))).toString('latin1');
  const extra = await reader.read(fixed.readUInt16LE(28));
  const size = fixed.readUInt32LE(18);
  return {
    name: decoderFor(name)(name),
    flags: fixed.readUInt16LE(6),
    method: fixed.readUInt16LE(8),
    checksum: fixed.readUInt32LE(14),
    packedSize: size === 0xffffffff ? (packedSize64(extra) ?? size) : size,
  };
}

/** A member of unknown size ends at the descriptor that gives the size so far. */
async function* untilDescriptor(reader: ByteReader): AsyncGenerator<Uint8Array> {
  for (let size = 0; ;) {
    const window = await reader.peek(1 << 16);
    let length = window.length > 12 ? window.length - 12 : window.length;
    if (length === 0) throw endsEarly();
    for (let at = window.indexOf(DESCRIPTOR); at >= 0 && at + 12 < window.length;) {
      if (window.readUInt32LE(at + 8) === (size + at) % 2 ** 32) {
        if (at === 0) return;
        length = at;
        break;
      }
      at = window.indexOf(DESCRIPTOR, at + 1);
    }
    size += length;
    yield* reader.take(length);
  }
}

/** Returns the checksum. The signature is optional, and the two sizes have 4 or 8 bytes each. */
async function readDescriptor(reader: ByteReader): Promise<number> {
  if ((await reader.peek(4)).toString('latin1') === DESCRIPTOR) await reader.skip(4);
  const checksum = (await reader.read(12)).readUInt32LE();
  if (!startsZip(await reader.peek(4))) await reader.skip(8);
  return checksum;
}

async function* readMember(reader: ByteReader, header: Header): AsyncGenerator<Uint8Array> {
  const { flags, method, packedSize } = header;
  const sized = packedSize > 0 || !(flags & SIZES_FOLLOW);
  const selfEnding = !sized && method === DEFLATED && !(flags & ENCRYPTED);
  const packed = selfEnding ? reader : new ByteReader(sized ? reader.take(packedSize) : untilDescriptor(reader));
  const unpack = method === DEFLATED ? inflate : OTHER_METHODS.get(method);
  let sum = 0;
  let expected = header.checksum;
  try {
    if (flags & ENCRYPTED) throw new DamagedInput('has a password; unpack it with another program first');
    if (!unpack && method !== STORED) {
      throw new DamagedInput(
        `is packed by a method (${method}) that Motif lacks; unpack it with another program first`,
      );
    }
    for await (const block of unpack && (packedSize > 0 || !sized) ? unpack(packed) : packed.rest()) {
      sum = crc32(asBuffer(block), sum);
      yield block;
    }
  } finally {
    // Also after a fault, so that the members that follow are still found.
    if (!selfEnding) await drain(packed.rest());
    if (flags & SIZES_FOLLOW) expected = await readDescriptor(reader);
  }
  if (sum !== expected) throw isDamaged('its checksum is wrong');
}

/** The members in order. Each is read, as far as wanted, before the next is asked for. */
export async function* zipMembers(reader: ByteReader): AsyncGenerator<ZipMember> {
  for (;;) {
    const signature = (await reader.peek(4)).toString('latin1');
    if (DIRECTORY.includes(signature)) return;
    if (signature !== MEMBER) throw signature.length < 4 ? endsEarly() : isDamaged('a member has no header');
    const header = await readHeader(reader);
    const blocks = readMember(reader, header);
    yield { name: header.name, blocks };
    await drain(blocks).catch((error: unknown) => {
      if (!(error instanceof DamagedInput)) throw error;
    });
  }
}
