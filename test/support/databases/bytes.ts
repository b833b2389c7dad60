export function bigEndian(value: number, size: number) {
  const bytes = Buffer.alloc(size);
  bytes.writeUIntBE(value < 0 ? value + 256 ** size : value, 0, size);
  return bytes;
}

export const littleEndian = (value: number, size: number) => bigEndian(value, size).reverse();

export const padded = (bytes: Uint8Array, size: number) => Buffer.concat([bytes], size);

export const join = (...parts: (Uint8Array | number[])[]) => Buffer.concat(parts.map((part) => Buffer.from(part)));

/** From a string of 0 and 1. */
export const packBits = (bits: string) =>
  Buffer.from((bits.match(/.{1,8}/g) ?? []).map((byte) => parseInt(byte.padEnd(8, '0'), 2)));

export function packDate(date = '') {
  const [year, month, day] = [0, 1, 2].map((field) => Number(date.split('.')[field]) || 0);
  return (year << 9) | (month << 5) | day;
}

/** From 0 for A00; -1 for none. */
export const ecoNumber = (eco?: string) => (eco ? 'ABCDE'.indexOf(eco[0]) * 100 + Number(eco.slice(1, 3)) : -1);

/** Numbers texts in the order in which they are met. */
export class Numbering {
  readonly texts: string[] = [];
  private readonly ids = new Map<string, number>();

  id(text: string) {
    if (!this.ids.has(text)) this.ids.set(text, this.texts.push(text) - 1);
    return this.ids.get(text);
  }
}
