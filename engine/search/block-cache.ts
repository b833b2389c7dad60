import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import { release } from '../threads/buffers.ts';
import {
  aligned,
  BASIC_PARTS,
  createGameMemory,
  MEMORY_BYTES,
  PARTS,
  placePart,
  type BlockAddress,
  type ExtraPart,
  type PartName,
} from './game-memory.ts';

/** About 3.4 million games, and leaves room for their results. Further blocks are read from the file for each search. */
export const DEFAULT_CACHE_BYTES = 1_000_000_000;

/** Enough for the most games that a library can number. */
const MOST_BLOCKS = 1 << 18;

// The directory: two counters, then an entry for each part of each block.
const TOP = 0;
const WASTED = 1;
const ENTRIES = 2;
const Entry = { revision: 0, address: 1, capacity: 2, isAbsent: 3 } as const;
const ENTRY_WORDS = 4;
const ABSENT = -1;

/** Room for a part to grow by an edit without moving. */
const SLACK = 512;

/** What the threads share. Plain data. */
export interface SharedBlocks {
  memory: WebAssembly.Memory;
  directory: Uint32Array;
  budget: number;
}

export function createSharedBlocks(budget: number): SharedBlocks {
  return {
    memory: createGameMemory(),
    directory: new Uint32Array(new SharedArrayBuffer((ENTRIES + MOST_BLOCKS * PARTS.length * ENTRY_WORDS) * 4)),
    budget,
  };
}

/** Between searches: starts afresh once moved blocks have left much of the memory unused. */
export function reclaimWaste({ directory, budget }: SharedBlocks): void {
  if (directory[WASTED] > budget / 16) directory.fill(0);
}

/** One thread's way to the shared copies of a library's blocks. No two threads ask for one block at a time. */
export class BlockCache {
  private readonly shared: SharedBlocks;
  private readonly reader: LibraryReader;
  /** This thread's own place, past the budget, for the parts of one block that are not kept. */
  private readonly spare: { at: number; bytes: number; used: number };

  constructor(shared: SharedBlocks, reader: LibraryReader, thread: number, threads: number) {
    this.shared = shared;
    this.reader = reader;
    const bytes = Math.min(16 << 20, Math.floor((MEMORY_BYTES - shared.budget) / threads / 64) * 64);
    this.spare = { at: aligned(shared.budget) + thread * bytes, bytes, used: 0 };
  }

  /** Loads the parts whose copies are missing or stale. Undefined if there is no room for one of them anywhere. */
  addressOf(block: BlockInfo, extras: readonly ExtraPart[] = []): BlockAddress | undefined {
    const parts = [...BASIC_PARTS, ...extras];
    const address: Partial<BlockAddress> = {};
    const placeAll = (): BlockAddress | undefined => {
      this.spare.used = 0;
      for (const part of parts) {
        const at = this.addressOfPart(block, part);
        if (at === undefined) return undefined;
        if (at !== ABSENT) address[part] = at;
      }
      return address as BlockAddress;
    };
    const isKept = parts.every((part) => this.entryOf(block, part)[Entry.revision] === block.revision);
    return isKept ? placeAll() : this.reader.read(placeAll);
  }

  private entryOf({ index }: BlockInfo, part: PartName): Uint32Array {
    return this.shared.directory.subarray(ENTRIES + (index * PARTS.length + PARTS.indexOf(part)) * ENTRY_WORDS);
  }

  private addressOfPart(block: BlockInfo, part: PartName): number | undefined {
    const entry = this.entryOf(block, part);
    if (entry[Entry.revision] !== block.revision) {
      entry[Entry.revision] = 0;
      const bytes = this.reader[part](block.index);
      entry[Entry.isAbsent] = Number(!bytes);
      if (bytes) {
        const room = aligned(bytes.length);
        const isKept = room <= entry[Entry.capacity] || this.allocate(entry, room + SLACK);
        const at = isKept ? entry[Entry.address] : this.borrow(room);
        const isPlaced = at !== undefined && placePart(this.shared.memory, at, bytes);
        // Left to the collector, these copies would pile up to hundreds of megabytes.
        release(bytes);
        if (!isPlaced) return undefined;
        if (!isKept) return at;
      }
      // Last, so that a thread that is stopped here leaves no half-copied part in use.
      entry[Entry.revision] = block.revision;
    }
    return entry[Entry.isAbsent] ? ABSENT : entry[Entry.address];
  }

  private borrow(bytes: number): number | undefined {
    const { spare } = this;
    spare.used += bytes;
    return spare.used <= spare.bytes ? spare.at + spare.used - bytes : undefined;
  }

  private allocate(entry: Uint32Array, bytes: number): boolean {
    const { directory, budget } = this.shared;
    Atomics.add(directory, WASTED, entry[Entry.capacity]);
    entry[Entry.capacity] = 0;
    for (;;) {
      const top = Atomics.load(directory, TOP);
      if (top + bytes > budget) return false;
      if (Atomics.compareExchange(directory, TOP, top, top + bytes) !== top) continue;
      entry[Entry.address] = top;
      entry[Entry.capacity] = bytes;
      return true;
    }
  }
}
