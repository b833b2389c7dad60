import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import type { ScanBytes } from '../packed/scan-block.ts';
import type { BlockAddress } from './compiled-scan.ts';
import { blockBytes, createGameMemory, MEMORY_BYTES, placeBlock } from './game-memory.ts';

/** About 3.4 million games, and leaves room for their results. Further blocks are read from the file for each search. */
export const DEFAULT_CACHE_BYTES = 1_000_000_000;

/** Enough for the most games that a library can number. */
const MOST_BLOCKS = 1 << 18;

// The directory: two counters, then an entry for each block.
const TOP = 0;
const WASTED = 1;
const ENTRIES = 2;
const Entry = { revision: 0, footprints: 1, lines: 2, capacity: 3 } as const;
const ENTRY_WORDS = 4;

/** Room for a block to grow by an edit without moving. */
const SLACK = 1024;

/** What the threads share. Plain data. */
export interface SharedBlocks {
  memory: WebAssembly.Memory;
  directory: Uint32Array;
  budget: number;
}

export function createSharedBlocks(budget: number): SharedBlocks {
  return {
    memory: createGameMemory(),
    directory: new Uint32Array(new SharedArrayBuffer((ENTRIES + MOST_BLOCKS * ENTRY_WORDS) * 4)),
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
  /** This thread's own place, past the budget, for a block that is not kept. */
  private readonly spare: { at: number; bytes: number };

  constructor(shared: SharedBlocks, reader: LibraryReader, thread: number, threads: number) {
    this.shared = shared;
    this.reader = reader;
    const bytes = Math.min(16 << 20, Math.floor((MEMORY_BYTES - shared.budget) / threads / 64) * 64);
    this.spare = { at: Math.ceil(shared.budget / 64) * 64 + thread * bytes, bytes };
  }

  /** Loads the block if its copy is missing or stale. Undefined if there is no room for it anywhere. */
  addressOf({ index, revision }: BlockInfo): BlockAddress | undefined {
    const { reader } = this;
    const entry = this.shared.directory.subarray(ENTRIES + index * ENTRY_WORDS);
    if (entry[Entry.revision] === revision) return { footprints: entry[Entry.footprints], lines: entry[Entry.lines] };

    entry[Entry.revision] = 0;
    const block = reader.read(() => ({ lines: reader.lines(index), footprints: reader.footprints(index) }));
    const address = this.place(block, entry, revision);
    // Left to the collector, these copies would pile up to hundreds of megabytes.
    for (const { buffer } of [block.lines, block.footprints]) (buffer as ArrayBuffer).transfer(0);
    return address;
  }

  private place(block: ScanBytes, entry: Uint32Array, revision: number): BlockAddress | undefined {
    const { spare } = this;
    const { memory } = this.shared;
    const bytes = blockBytes(block);
    if (bytes > entry[Entry.capacity] && !this.allocate(entry, bytes + SLACK)) {
      return bytes <= spare.bytes ? placeBlock(memory, spare.at, block) : undefined;
    }
    const address = placeBlock(memory, entry[Entry.footprints], block);
    if (!address) return undefined;
    entry[Entry.lines] = address.lines;
    // Last, so that a thread that is stopped here leaves no half-copied block in use.
    entry[Entry.revision] = revision;
    return address;
  }

  private allocate(entry: Uint32Array, bytes: number): boolean {
    const { directory, budget } = this.shared;
    Atomics.add(directory, WASTED, entry[Entry.capacity]);
    entry[Entry.capacity] = 0;
    for (;;) {
      const top = Atomics.load(directory, TOP);
      if (top + bytes > budget) return false;
      if (Atomics.compareExchange(directory, TOP, top, top + bytes) !== top) continue;
      entry[Entry.footprints] = top;
      entry[Entry.capacity] = bytes;
      return true;
    }
  }
}
