import { readPart } from '../stored-files.ts';
import type { StoredFile } from '../types.ts';
import { checksumOf, LARGEST_BLOCK, unpackBlock } from './unpack.ts';

/** Its packed size and its checksum, in two bytes each. */
const BLOCK_HEAD = 4;
/** What ChessBase puts in each block but a member's last. */
const USUAL_BLOCK = 61_440;
/** A chunk's bytes are read twice, first for their sizes. */
const BLOCKS_KEPT = 48;

interface Block {
  position: number;
  length: number;
  checksum: number;
}

/** A file in a .cbv archive, which is unpacked block by block as it is read. A damaged block reads as zeros. */
export class Member implements StoredFile {
  readonly name: string;
  readonly size: number;
  damage?: string;
  /** The checksum is in no description of the format, so it counts only in an archive that is seen to have it. */
  isChecked = false;
  private readonly archive: StoredFile;
  private readonly blocks: Block[] = [];
  /** Where each block starts in the member, as far as they have been unpacked. */
  private readonly starts = [0];
  private readonly kept = new Map<number, Uint8Array>();

  constructor(archive: StoredFile, name: string, start: number, packedSize: number, size: number) {
    this.archive = archive;
    this.name = name;
    const end = Math.min(start + packedSize, archive.size);
    for (let at = start; at + BLOCK_HEAD < end;) {
      const head = readPart(archive, at, BLOCK_HEAD);
      const length = head.length < BLOCK_HEAD ? 0 : head.readUInt16LE(0);
      if (length === 0 || at + BLOCK_HEAD + length > end) break;
      this.blocks.push({ position: at + BLOCK_HEAD, length, checksum: head.readUInt16LE(2) });
      at += BLOCK_HEAD + length;
    }
    const last = this.blocks.at(-1);
    const isWhole = (last ? last.position + last.length : start) === start + packedSize;
    this.size = Math.min(size, this.blocks.length * (isWhole ? LARGEST_BLOCK : USUAL_BLOCK));
    if (this.size < size)
      this.damage = end < start + packedSize ? 'is cut off with its archive' : 'is damaged in its archive';
  }

  hasChecksum(): boolean {
    const [block] = this.blocks;
    return block && checksumOf(readPart(this.archive, block.position, block.length)) === block.checksum;
  }

  read(target: Uint8Array, position: number): number {
    const { starts, blocks } = this;
    const end = Math.min(this.size, position + target.length);
    let at = position;
    for (let index = this.blockNear(position); at < end && index < blocks.length; index++) {
      const bytes = this.unpacked(index);
      const part = bytes.subarray(at - starts[index], end - starts[index]);
      target.set(part, at - position);
      at += part.length;
    }
    if (at < end) {
      this.damage ??= 'is damaged in its archive';
      target.fill(0, at - position, end - position);
    }
    return Math.max(0, end - position);
  }

  close(): void {
    this.kept.clear();
  }

  /** The last block that is known to start at or before a position. */
  private blockNear(position: number): number {
    let [low, high] = [0, this.starts.length - 1];
    while (low < high) {
      const middle = (low + high + 1) >> 1;
      if (this.starts[middle] <= position) low = middle;
      else high = middle - 1;
    }
    return low;
  }

  private unpacked(index: number): Uint8Array {
    const { kept } = this;
    let bytes = kept.get(index);
    if (bytes) return bytes;
    const { position, length, checksum } = this.blocks[index];
    const packed = readPart(this.archive, position, length);
    bytes = this.isChecked && checksumOf(packed) !== checksum ? undefined : unpackBlock(packed);
    if (!bytes) this.damage ??= 'is damaged in its archive';
    bytes ??= new Uint8Array(USUAL_BLOCK);
    this.starts[index + 1] = this.starts[index] + bytes.length;
    const [oldest] = kept.keys();
    if (kept.size === BLOCKS_KEPT) kept.delete(oldest);
    kept.set(index, bytes);
    return bytes;
  }
}
