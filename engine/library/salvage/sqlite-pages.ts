// Finds the rows of a SQLite file by looking at every page, so that neither its header, its schema nor its trees need be
// whole. The layout is that of https://sqlite.org/fileformat2.html.
import { closeSync, fstatSync, openSync, readSync } from 'node:fs';
import { PAGE_BYTES } from '../storage/schema.ts';

export type Value = number | string | Uint8Array | null;

export interface Cell {
  rowid: number;
  /** Reads the row anew. Bytes that are missing are given as `guess.padding`. */
  values(guess?: Guess): Value[];
}

interface Guess {
  padding?: number;
  /** Takes a long row's pages to follow each other, whatever their links say. */
  inSequence?: boolean;
}

/** A page of a long row starts with 0, and the others here are those of indexes and of the insides of trees. */
const NOT_LEAVES = [0, 0x02, 0x05, 0x0a];
const INTEGER_BYTES = [0, 1, 2, 3, 4, 6, 8, 8, 0, 0, 0, 0];
const MOST_COLUMNS = 5;

/** Gives the value and where it ends. */
function varint(bytes: Uint8Array, start: number): [number, number] {
  let value = 0;
  for (let at = start; at < start + 8; at++) {
    value = value * 128 + (bytes[at] & 0x7f);
    if (!(bytes[at] & 0x80)) return [value, at + 1];
  }
  return [Infinity, start + 9];
}

const sizeOf = (type: number): number => (type < 12 ? INTEGER_BYTES[type] : Math.floor((type - 12) / 2));

function valueOf(type: number, bytes: Buffer): Value {
  if (type >= 12) return type % 2 === 0 ? new Uint8Array(bytes) : bytes.toString();
  if (type === 8 || type === 9) return type - 8;
  return type >= 1 && type <= 5 ? bytes.readIntBE(0, bytes.length) : null;
}

export class SqlitePages {
  readonly count: number;
  /** What the last page lacks. */
  readonly missingBytes: number;
  private readonly descriptor: number;
  private readonly pageBytes: number = PAGE_BYTES;
  private readonly free = new Set<number>();

  constructor(path: string) {
    this.descriptor = openSync(path, 'r');
    const { size } = fstatSync(this.descriptor);
    const header = Buffer.alloc(100);
    if (size >= header.length) readSync(this.descriptor, header, 0, header.length, 0);
    const hasHeader = header.toString('latin1', 0, 16) === 'SQLite format 3\0';
    const stated = header.readUInt16BE(16);
    if (hasHeader && stated >= 512 && (stated & (stated - 1)) === 0) this.pageBytes = stated;
    this.count = Math.ceil(size / this.pageBytes);
    this.missingBytes = this.count * this.pageBytes - size;
    if (hasHeader) this.listFreePages(header.readUInt32BE(32), header.readUInt32BE(36));
  }

  close(): void {
    closeSync(this.descriptor);
  }

  /** Pages count from 1. */
  *cellsOf(number: number): Generator<Cell> {
    if (this.free.has(number)) return;
    const page = this.page(number);
    if (NOT_LEAVES.includes(page[0])) return;
    const cells = Math.min(page.readUInt16BE(3), (this.pageBytes - 8) / 2);
    for (let index = 0; index < cells; index++) {
      const cell = this.cellAt(number, page, page.readUInt16BE(8 + index * 2));
      if (cell) yield cell;
    }
  }

  private cellAt(number: number, page: Buffer, start: number): Cell | undefined {
    const [size, rowidAt] = varint(page, start);
    const [rowid, payloadAt] = varint(page, rowidAt);
    const headerBytes = page[payloadAt];
    const types: number[] = [];
    for (let at = payloadAt + 1, type; at < payloadAt + headerBytes && types.length <= MOST_COLUMNS; types.push(type)) {
      [type, at] = varint(page, at);
    }
    const local = this.localBytes(size);
    const fits = payloadAt + local + (local < size ? 4 : 0) <= this.pageBytes && size < 2 ** 30;
    if (!fits || types.reduce((sum, type) => sum + sizeOf(type), headerBytes) !== size) return undefined;
    return { rowid, values: this.valueReader(number, payloadAt, size, headerBytes, types) };
  }

  /** Apart, so that the function does not keep the page alive. */
  private valueReader(number: number, start: number, size: number, header: number, types: number[]): Cell['values'] {
    return (guess = {}) => {
      const payload = this.payload(number, start, size, guess);
      let at = header;
      return types.map((type) => valueOf(type, payload.subarray(at, (at += sizeOf(type)))));
    };
  }

  private localBytes(size: number): number {
    const most = this.pageBytes - 35;
    if (size <= most) return size;
    const least = Math.floor(((this.pageBytes - 12) * 32) / 255) - 23;
    const filling = least + ((size - least) % (this.pageBytes - 4));
    return filling <= most ? filling : least;
  }

  private payload(number: number, start: number, size: number, { padding, inSequence }: Guess): Buffer {
    const payload = Buffer.alloc(size);
    const leaf = this.page(number, padding);
    let filled = leaf.copy(payload, 0, start, start + this.localBytes(size));
    let next = filled < size ? leaf.readUInt32BE(start + filled) : 0;
    while (filled < size && next >= 1 && next <= this.count) {
      const page = this.page(next, padding);
      filled += page.copy(payload, filled, 4);
      const link = page.readUInt32BE(0);
      next = inSequence || link < 1 || link > this.count ? next + 1 : link;
    }
    return payload;
  }

  private page(number: number, padding = 0): Buffer {
    const page = Buffer.alloc(this.pageBytes, padding);
    try {
      readSync(this.descriptor, page, 0, this.pageBytes, (number - 1) * this.pageBytes);
    } catch (error) {
      // A bad sector costs its page, and no more.
      if ((error as NodeJS.ErrnoException).code !== 'EIO') throw error;
    }
    return page;
  }

  /** Free pages may hold outdated rows. The list is believed only if it has as many as the header says. */
  private listFreePages(firstTrunk: number, stated: number): void {
    const { free } = this;
    for (let trunk = firstTrunk; trunk >= 1 && trunk <= this.count && !free.has(trunk);) {
      const page = this.page(trunk);
      free.add(trunk);
      const leaves = Math.min(page.readUInt32BE(4), this.pageBytes / 4 - 2);
      for (let leaf = 0; leaf < leaves; leaf++) free.add(page.readUInt32BE(8 + leaf * 4));
      trunk = page.readUInt32BE(0);
    }
    if (free.size !== stated) free.clear();
  }
}
