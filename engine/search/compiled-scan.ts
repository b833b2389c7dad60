import { NO_SQUARE } from '../chess/square.ts';
import { compileQuery, NO_PART, type CompiledQuery } from '../cql/compile/compile.ts';
import { readPosition } from '../cql/compile/positions/board.ts';
import type { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import {
  FINDINGS,
  INPUTS,
  MAX_GAMES,
  MAX_SORT_KEYS,
  NO_VALUE,
  SORT_VALUES,
  State,
  UNDECIDED,
  WANTED,
} from '../cql/compile/runtime/scratch.ts';
import type { CompileOptions } from '../cql/compile/unit.ts';
import { matePicture } from '../cql/evaluate/mate-picture.ts';
import type { SortValue } from '../cql/evaluate/types.ts';
import type { Query } from '../cql/syntax/tree.ts';
import type { CancelFlag } from '../threads/cancel.ts';
import type { BlockAddress, ExtraPart } from './game-memory.ts';
import { TagInputFiller, type GameTags } from './tag-input-filler.ts';

interface ScanExports {
  scan(lines: number, footprints: number, branches: number, end: number): void;
  leaveUndecided(): void;
}

/** Thrown through the scan. It is no Error, because a stack trace would cost more than the game. */
const GIVE_UP = Symbol('give up');

/** Runs one query's WebAssembly on block after block. Each call of `run` overwrites the findings of the last. */
export class CompiledScan {
  /** What it reads besides main lines and footprints. */
  readonly extraParts: ExtraPart[];
  private readonly runtime: ScanRuntime;
  private readonly words: Int32Array;
  private readonly exports?: ScanExports;
  private readonly fillers: TagInputFiller[];

  constructor(query: Query, runtime: ScanRuntime, cancel?: CancelFlag, options?: CompileOptions) {
    this.runtime = runtime;
    this.words = new Int32Array(runtime.scratch.buffer);
    const compiled = compileQuery(query, options);
    this.extraParts = compiled?.positions.branches ? ['branches'] : [];
    this.exports = compiled && this.instantiate(compiled, cancel);
    this.fillers = compiled?.inputs.map((input) => new TagInputFiller(query, input)) ?? [];
  }

  /** Gives the number of games that are not ruled out. Without an address, all that are wanted are undecided. */
  run(address: BlockAddress | undefined, wanted: Uint8Array, tags: GameTags): number {
    const { words, exports } = this;
    if (!exports || !address) return this.leaveAllUndecided(wanted);
    new Uint8Array(words.buffer, WANTED).set(wanted);
    this.fillers.forEach((filler, index) => filler.fill(words.subarray(INPUTS / 4 + index * MAX_GAMES), wanted, tags));
    words[State.findings.address / 4] = 0;
    words[State.slot.address / 4] = 0;
    for (;;) {
      try {
        exports.scan(address.lines, address.footprints, address.branches ?? NO_PART, wanted.length);
        return words[State.findings.address / 4];
      } catch (thrown) {
        // A RangeError is the stack running out on a very long repetition.
        if (thrown !== GIVE_UP && !(thrown instanceof RangeError)) throw thrown;
        exports.leaveUndecided();
        words[State.slot.address / 4]++;
      }
    }
  }

  slotOf(finding: number): number {
    return this.words[FINDINGS / 4 + finding * 2];
  }

  /** Undefined if the evaluator must decide. */
  plyOf(finding: number): number | undefined {
    const ply = this.words[FINDINGS / 4 + finding * 2 + 1];
    return ply === UNDECIDED ? undefined : ply;
  }

  sortValueOf(finding: number, key: number): SortValue {
    const at = SORT_VALUES / 4 + (finding * MAX_SORT_KEYS + key) * 2;
    const value = this.words[at + 1] * 2 ** 32 + (this.words[at] >>> 0);
    return value === NO_VALUE ? null : value;
  }

  private leaveAllUndecided(wanted: Uint8Array): number {
    let findings = 0;
    wanted.forEach((isWanted, slot) => {
      if (isWanted) this.words.set([slot, UNDECIDED], FINDINGS / 4 + findings++ * 2);
    });
    return findings;
  }

  private instantiate({ module, positions, pictures }: CompiledQuery, cancel?: CancelFlag): ScanExports {
    const host = {
      ...this.runtime.importsFor(positions),
      giveUp(): never {
        throw GIVE_UP;
      },
      poll: (): void => cancel?.throwIfCancelled(),
      matePicture: (at: number, enPassant: number, index: number): bigint => {
        const position = readPosition(this.words, at);
        position.enPassant = enPassant < 64 ? enPassant : NO_SQUARE;
        return matePicture(position, pictures[index]).toBigInt();
      },
    };
    return new WebAssembly.Instance(module, { host }).exports as unknown as ScanExports;
  }
}
