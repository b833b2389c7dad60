import { parseFen } from '../../chess/fen.ts';
import { MoveCounter, type MoveCount } from '../../library/explorer/move-counter.ts';
import { TextTables } from '../../library/listing/text-tables.ts';
import type { BlockInfo, LibraryReader } from '../../library/reader.ts';
import type { BlockAddress } from '../game-memory.ts';
import { summariesOf, type SharedSummaries } from './shared-summaries.ts';

export interface ExplorerTask {
  fen: string;
  /** By id, 1 for the games to count. */
  wanted: Uint8Array;
  summaries: SharedSummaries;
}

/** A thread's way to the games. */
export interface BlockSource {
  reader: LibraryReader;
  memory: WebAssembly.Memory;
  addressOf(block: BlockInfo): BlockAddress | undefined;
}

let tables: TextTables | undefined;

/** One thread's share of an exploration. */
export function exploreBlocks(task: ExplorerTask, blocks: Iterable<BlockInfo>, source: BlockSource): MoveCount[] {
  const { reader } = source;
  const own = tables?.reader === reader ? tables : (tables = new TextTables(reader));
  const counter = new MoveCounter(parseFen(task.fen));
  // Growing by nothing shows this thread what others have grown.
  source.memory.grow(0);
  for (const block of blocks) {
    const wanted = task.wanted.subarray(block.firstId, block.firstId + block.games);
    counter.countBlock(bytesOf(block, source), wanted, () => summariesOf(task.summaries, own, block));
  }
  return counter.counts;
}

function bytesOf(block: BlockInfo, source: BlockSource): { lines: Uint8Array; footprints: Uint8Array } {
  const { reader, memory } = source;
  const address = source.addressOf(block);
  if (!address) return { lines: reader.lines(block.index), footprints: reader.footprints(block.index) };
  return {
    lines: new Uint8Array(memory.buffer, address.lines),
    footprints: new Uint8Array(memory.buffer, address.footprints),
  };
}
