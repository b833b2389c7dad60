import { asBuffer } from '../text.ts';

export type Blocks = AsyncIterable<Uint8Array> | Iterable<Uint8Array>;

/** A compressed stream that cannot be read any further. The message completes "The file …". */
export class DamagedInput extends Error {}

export const endsEarly = (): DamagedInput => new DamagedInput('ends too early, as after an unfinished download');
export const isDamaged = (detail: string): DamagedInput => new DamagedInput(`is damaged (${detail})`);

export async function drain(blocks: AsyncIterator<Uint8Array>): Promise<void> {
  while (!(await blocks.next()).done);
}

/** A stream of bytes that can be looked into and given back to. */
export class ByteReader {
  private readonly source: AsyncIterator<Uint8Array> | Iterator<Uint8Array>;
  private readonly returned: Uint8Array[] = [];
  /** Held back until the bytes before it have been read. */
  private failure?: { error: unknown };

  constructor(blocks: Blocks) {
    this.source = Symbol.asyncIterator in blocks ? blocks[Symbol.asyncIterator]() : blocks[Symbol.iterator]();
  }

  /** Some more bytes, or undefined at the end. */
  async next(): Promise<Uint8Array | undefined> {
    if (this.returned.length > 0) return this.returned.pop();
    if (this.failure) throw this.failure.error;
    for (;;) {
      const { done, value } = await this.source.next();
      if (done) return undefined;
      if (value.length > 0) return value;
    }
  }

  unread(bytes: Uint8Array): void {
    if (bytes.length > 0) this.returned.push(bytes);
  }

  /** The next `length` bytes, or as many as there are, which stay to be read. */
  async peek(length: number): Promise<Buffer> {
    const blocks: Uint8Array[] = [];
    let total = 0;
    try {
      for (let block; total < length && (block = await this.next()); total += block.length) blocks.push(block);
    } catch (error) {
      this.failure = { error };
    }
    const head = Buffer.concat(blocks, Math.min(total, length));
    for (const block of blocks.reverse()) this.unread(block);
    return head;
  }

  /** Exactly `length` bytes, in pieces. */
  async *take(length: number): AsyncGenerator<Uint8Array> {
    for (let left = length; left > 0;) {
      const block = await this.next();
      if (!block) throw endsEarly();
      const piece = block.subarray(0, left);
      this.unread(block.subarray(piece.length));
      left -= piece.length;
      yield piece;
    }
  }

  async read(length: number): Promise<Buffer> {
    const held = this.returned.at(-1);
    if (held && held.length > length) {
      this.returned[this.returned.length - 1] = held.subarray(length);
      return asBuffer(held.subarray(0, length));
    }
    const pieces = [];
    for await (const piece of this.take(length)) pieces.push(piece);
    return Buffer.concat(pieces);
  }

  async skip(length: number): Promise<void> {
    await drain(this.take(length));
  }

  async *rest(): AsyncGenerator<Uint8Array> {
    for (let block; (block = await this.next());) yield block;
  }
}
