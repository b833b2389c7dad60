import type { ScanBytes } from '../packed/scan-block.ts';
import type { BlockAddress } from './compiled-scan.ts';

const PAGE = 65536;
/** Electron wants every buffer under 2 GB. */
export const MEMORY_BYTES = 30_000 * PAGE;

/** The memory that scans read games from. It grows as it is filled. */
export const createGameMemory = (): WebAssembly.Memory =>
  new WebAssembly.Memory({ initial: 1, maximum: MEMORY_BYTES / PAGE, shared: true });

const aligned = (bytes: number): number => Math.ceil(bytes / 64) * 64;

export const blockBytes = ({ lines, footprints, branches }: ScanBytes): number =>
  aligned(footprints.length) + aligned(lines.length) + aligned(branches?.length ?? 0);

/** Copies a block to an address. Undefined if the system refuses the memory. */
export function placeBlock(memory: WebAssembly.Memory, at: number, block: ScanBytes): BlockAddress | undefined {
  try {
    // Growing by nothing also shows this thread what others have grown.
    const missing = Math.ceil((at + blockBytes(block)) / PAGE) - memory.grow(0);
    if (missing > 0) memory.grow(missing);
  } catch (error) {
    if (error instanceof RangeError) return undefined;
    throw error;
  }
  const address = { footprints: at, lines: at + aligned(block.footprints.length) };
  new Uint8Array(memory.buffer, address.footprints).set(block.footprints);
  new Uint8Array(memory.buffer, address.lines).set(block.lines);
  if (!block.branches) return address;
  const branches = address.lines + aligned(block.lines.length);
  new Uint8Array(memory.buffer, branches).set(block.branches);
  return { ...address, branches };
}
