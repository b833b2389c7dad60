import type { ScanBytes } from '../packed/scan-block.ts';

const PAGE = 65536;
/** Electron wants every buffer under 2 GB. */
export const MEMORY_BYTES = 30_000 * PAGE;

/** The memory that scans read games from. It grows as it is filled. */
export const createGameMemory = (): WebAssembly.Memory =>
  new WebAssembly.Memory({ initial: 1, maximum: MEMORY_BYTES / PAGE, shared: true });

/** Every scan reads these, and only some queries the others. */
export const BASIC_PARTS = ['footprints', 'lines'] as const;
export const PARTS = [...BASIC_PARTS, 'branches', 'notes'] as const;
export type PartName = (typeof PARTS)[number];
export type ExtraPart = Exclude<PartName, (typeof BASIC_PARTS)[number]>;

/** Where a block's parts lie in the memory of games. A part that the query reads is left out only if it is empty. */
export type BlockAddress = { [Part in keyof ScanBytes]: number };

export const aligned = (bytes: number): number => Math.ceil(bytes / 64) * 64;

/** False if the system refuses the memory. */
export function placePart(memory: WebAssembly.Memory, at: number, bytes: Uint8Array): boolean {
  try {
    // Growing by nothing also shows this thread what others have grown.
    const missing = Math.ceil((at + aligned(bytes.length)) / PAGE) - memory.grow(0);
    if (missing > 0) memory.grow(missing);
  } catch (error) {
    if (error instanceof RangeError) return false;
    throw error;
  }
  new Uint8Array(memory.buffer, at).set(bytes);
  return true;
}

/** Copies a block's parts to an address, one after another. Undefined if the system refuses the memory. */
export function placeBlock(
  memory: WebAssembly.Memory,
  at: number,
  block: ScanBytes,
  extras: readonly ExtraPart[] = ['branches', 'notes'],
): BlockAddress | undefined {
  const address: Partial<BlockAddress> = {};
  for (const part of [...BASIC_PARTS, ...extras]) {
    const bytes = block[part];
    if (!bytes) continue;
    if (!placePart(memory, at, bytes)) return undefined;
    address[part] = at;
    at += aligned(bytes.length);
  }
  return address as BlockAddress;
}
