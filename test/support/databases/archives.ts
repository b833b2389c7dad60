import { crc32, deflateRawSync } from 'node:zlib';
import { bigEndian, join, littleEndian, packBits, padded } from './bytes.ts';

type Files = Record<string, Uint8Array>;

/** One item of a block with repeats, and how many bytes it stands for. */
function nextItem(data: Buffer, at: number): [item: number[], length: number] {
  const matching = (from: number, most: number) => {
    let length = 0;
    while (length < most && at + length < data.length && data[from + length] === data[at + length]) length++;
    return length;
  };
  const run = data[at] === data[at + 1] ? 1 + matching(at + 1, 4000) : 1;
  if (run >= 19) return [[16 + ((run - 19) & 15), (run - 19) >> 4, data[at]], run];
  if (run >= 3) return [[run - 3, data[at]], run];
  const from = at < 3 ? -1 : data.lastIndexOf(data.subarray(at, at + 3), at - 3);
  const distance = at - from - 3;
  const length = from < 0 || distance >= 4096 ? 0 : matching(from, Math.min(271, at - from));
  if (length >= 16) return [[32 + (distance & 15), distance >> 4, length - 16], length];
  return length >= 3 ? [[length * 16 + (distance & 15), distance >> 4], length] : [[data[at]], 1];
}

function withRepeats(data: Buffer) {
  const output: number[] = [];
  for (let at = 0; at < data.length;) {
    const group: number[] = [];
    let flags = 0;
    for (let flag = 0x8000; flag > 0 && at < data.length; flag >>= 1) {
      const [item, length] = nextItem(data, at);
      if (length > 1) flags |= flag;
      group.push(...item);
      at += length;
    }
    output.push(flags & 255, flags >> 8, ...group);
  }
  return Buffer.from(output);
}

/** With a fixed code, in which zero is the short one. */
function withHuffman(data: Buffer) {
  const codes = Array.from({ length: 256 }, (_, byte) => (byte === 0 ? '0' : (256 + byte).toString(2)));
  const table = codes.map((code) => code.length.toString(2).padStart(4, '0') + code);
  return join(bigEndian(data.length, 2), packBits(table.join('') + Array.from(data, (byte) => codes[byte]).join('')));
}

/** The blocks take turns among the four ways of packing. */
export function cbvArchive(files: Files, blockSize = 4000): Buffer {
  let turn = 0;
  const members = Object.entries(files).map(([name, content]) => {
    const blocks: Buffer[] = [];
    for (let at = 0; at < content.length; at += blockSize) {
      const packing = turn++ % 4;
      const plain = Buffer.from(content.subarray(at, at + blockSize));
      const data = packing & 1 ? withRepeats(plain) : plain;
      const block = join([packing], packing & 2 ? withHuffman(data) : data);
      let sum = 0;
      for (let word = 0; word + 2 <= block.length; word += 2) sum += block.readUInt16LE(word);
      blocks.push(join(littleEndian(block.length, 2), littleEndian(sum % 65536, 2), block));
    }
    const packed = Buffer.concat(blocks);
    const sizes = [packed.length, content.length].map((size) => littleEndian(size, 4));
    return { entry: padded(join(padded(Buffer.from(name, 'latin1'), 132), ...sizes), 173), packed };
  });
  const head = join([8, 0], littleEndian(members.length, 2), [173, 0, 3, 0]);
  return join(head, ...members.map(({ entry }) => entry), ...members.map(({ packed }) => packed));
}

/** With an empty directory, which Motif does not read. */
export function zipArchive(files: Files): Buffer {
  const members = Object.entries(files).map(([name, content]) => {
    const packed = deflateRawSync(content);
    const numbers = [crc32(content), packed.length, content.length, Buffer.byteLength(name)];
    const head = join(Buffer.from('PK\x03\x04'), [20, 0, 0, 0, 8, 0, 0, 0, 0, 0]);
    return join(head, ...numbers.map((number) => littleEndian(number, 4)), Buffer.from(name), packed);
  });
  return join(...members, padded(Buffer.from('PK\x05\x06'), 22));
}
