import { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import { MAX_GAMES } from '../cql/compile/runtime/scratch.ts';
import type { RunOptions } from '../cql/evaluate/types.ts';
import type { Query } from '../cql/syntax/tree.ts';
import { BlockLines, ScanBlockBuilder, type ScanBytes } from '../packed/scan-block.ts';
import { CompiledScan } from './compiled-scan.ts';
import { createGameMemory, placeBlock } from './game-memory.ts';

let runtime: ScanRuntime | undefined;

/** The compiled scan for games that are in no library: it says which of them the evaluator has to see. */
export class GameScanner {
  private readonly scan: CompiledScan;
  private readonly memory: WebAssembly.Memory;

  constructor(query: Query, options: RunOptions = {}) {
    runtime ??= new ScanRuntime(createGameMemory());
    this.memory = runtime.games;
    this.scan = new CompiledScan(query, runtime, undefined, options);
  }

  /** In ascending order, the slots of the games that may be output, or may cause an error or a lasting effect. */
  candidates(
    bytes: ScanBytes,
    tagText: (slot: number, tag: string) => string | undefined,
    gameNumber: (slot: number) => number,
  ): number[] {
    const { count } = new BlockLines(bytes.lines);
    const slots: number[] = [];
    for (let first = 0; first < count; first += MAX_GAMES) {
      const games = Math.min(MAX_GAMES, count - first);
      const address = placeBlock(
        this.memory,
        0,
        games === count ? bytes : slice(bytes, first, games),
        this.scan.extraParts,
      );
      const findings = this.scan.run(address, new Uint8Array(games).fill(1), {
        number: (slot) => gameNumber(first + slot),
        text: (slot, tag) => tagText(first + slot, tag),
      });
      for (let finding = 0; finding < findings; finding++) slots.push(first + this.scan.slotOf(finding));
    }
    return slots;
  }
}

function slice(bytes: ScanBytes, first: number, games: number): ScanBytes {
  const builder = new ScanBlockBuilder();
  builder.copy(bytes, first, games);
  return builder.finish();
}
