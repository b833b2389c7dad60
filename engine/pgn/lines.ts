import { asBuffer } from './text.ts';

export const LF = 10;
export const CR = 13;

/** Four bytes at a time, as this runs over every byte of the input on the thread that feeds the workers. */
function countByte(bytes: Uint8Array, value: number): number {
  const lead = Math.min(bytes.length, -bytes.byteOffset & 3);
  const wordCount = (bytes.length - lead) >> 2;
  let count = 0;
  if (wordCount > 0) {
    const words = new Int32Array(bytes.buffer, bytes.byteOffset + lead, wordCount);
    const pattern = Math.imul(value, 0x01010101);
    for (let index = 0; index < wordCount; index++) {
      const word = words[index] ^ pattern;
      const zeroBytes = ~(((word & 0x7f7f7f7f) + 0x7f7f7f7f) | word) & 0x80808080;
      count += Math.imul(zeroBytes >>> 7, 0x01010101) >>> 24;
    }
  }
  for (let index = 0; index < lead; index++) if (bytes[index] === value) count++;
  for (let index = lead + wordCount * 4; index < bytes.length; index++) if (bytes[index] === value) count++;
  return count;
}

/** The line ends (LF, CRLF or a bare CR) in `bytes[from .. to)`. */
export function countLines(bytes: Uint8Array, from: number, to: number): number {
  const part = asBuffer(bytes.subarray(from, to));
  let count = countByte(part, LF);
  for (let at = part.indexOf(CR); at >= 0 && at < part.length; at++) {
    if (part[at] === CR && bytes[from + at + 1] !== LF) count++;
  }
  return count;
}

/** Finds the lines of offsets, cheaply as long as each lies near the one before. */
export function lineFinder(bytes: Uint8Array, firstLine: number): (offset: number) => number {
  let known = 0;
  let line = firstLine;
  return (offset) => {
    line += offset >= known ? countLines(bytes, known, offset) : -countLines(bytes, offset, known);
    known = offset;
    return line;
  };
}
