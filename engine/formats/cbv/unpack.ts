// A block of a .cbv archive: a byte that says how it is packed, then the data.

/** No block unpacks to more. */
export const LARGEST_BLOCK = 1 << 16;
const HAS_REPEATS = 1;
const HAS_HUFFMAN = 2;
const LONGEST_CODE = 15;

/** By the next bits: the byte, and above it the length of its code; 0 where no code starts so. */
const codes = new Uint16Array(1 << LONGEST_CODE);

/** The size, then for each byte value four bits of length and its code, then the coded bytes. */
function undoHuffman(input: Uint8Array): Uint8Array | undefined {
  let bit = 16;
  // Past the end this reads zeros, which the last test catches.
  const peek = (count: number): number => {
    const at = bit >> 3;
    return (
      (((input[at] << 16) | (input[at + 1] << 8) | input[at + 2]) >> (24 - count - (bit & 7))) & ((1 << count) - 1)
    );
  };
  const table: [length: number, code: number][] = [];
  let longest = 1;
  for (let byte = 0; byte < 256; byte++) {
    const length = peek(4);
    bit += 4;
    table.push([length, peek(length)]);
    bit += length;
    longest = Math.max(longest, length);
  }
  codes.fill(0, 0, 1 << longest);
  table.forEach(([length, code], byte) => {
    if (length > 0) codes.fill((length << 8) | byte, code << (longest - length), (code + 1) << (longest - length));
  });

  const output = new Uint8Array((input[0] << 8) | input[1]);
  const mask = (1 << longest) - 1;
  let next = (bit >> 3) + 1;
  let held = input[next - 1];
  let heldBits = 8 - (bit & 7);
  for (let at = 0; at < output.length; at++) {
    if (heldBits < longest) {
      held =
        (held << 16) | (next < input.length ? input[next] << 8 : 0) | (next + 1 < input.length ? input[next + 1] : 0);
      next += 2;
      heldBits += 16;
    }
    const entry = codes[(held >> (heldBits - longest)) & mask];
    if (entry === 0) return undefined;
    output[at] = entry;
    heldBits -= entry >> 8;
  }
  return next * 8 - heldBits <= input.length * 8 ? output : undefined;
}

/** Sixteen flags at a time tell plain bytes from runs of one byte, and from copies of earlier bytes. */
function undoRepeats(input: Uint8Array): Uint8Array | undefined {
  const output = new Uint8Array(LARGEST_BLOCK);
  let size = 0;
  let at = 0;
  while (at + 2 < input.length) {
    const flags = input[at++] | (input[at++] << 8);
    for (let flag = 0x8000; flag > 0 && at < input.length; flag >>= 1) {
      const first = input[at++];
      if ((flags & flag) === 0) {
        output[size++] = first;
        continue;
      }
      const kind = first >> 4;
      const number = kind === 0 ? first : (first & 15) + (input[at++] << 4);
      if (kind < 2) {
        const end = size + number + (kind === 0 ? 3 : 19);
        const byte = input[at++];
        while (size < end) output[size++] = byte;
      } else {
        const end = size + (kind === 2 ? input[at++] + 16 : kind);
        const distance = number + 3;
        if (distance > size) return undefined;
        for (; size < end; size++) output[size] = output[size - distance];
      }
      if (at > input.length || size > LARGEST_BLOCK) return undefined;
    }
  }
  return size > LARGEST_BLOCK ? undefined : output.subarray(0, size);
}

/** Undefined for a block that is damaged. */
export function unpackBlock(block: Uint8Array): Uint8Array | undefined {
  const packing = block[0];
  if (block.length === 0 || packing > (HAS_REPEATS | HAS_HUFFMAN)) return undefined;
  const plain = new Uint8Array(block.buffer, block.byteOffset + 1, block.length - 1);
  const data = packing & HAS_HUFFMAN ? undoHuffman(plain) : plain;
  return data && packing & HAS_REPEATS ? undoRepeats(data) : data;
}

/** The sum of a packed block's little-endian words. An odd byte at the end does not count. */
export function checksumOf(block: Uint8Array): number {
  let sum = 0;
  for (let at = 1; at < block.length; at += 2) sum = (sum + block[at - 1] + (block[at] << 8)) & 0xffff;
  return sum;
}
