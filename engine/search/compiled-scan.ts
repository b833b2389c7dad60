import { SquareSet } from '../chess/square-set.ts';
import { NO_SQUARE } from '../chess/square.ts';
import { compileQuery, type CompiledQuery } from '../cql/compile/compile.ts';
import { readPosition } from '../cql/compile/positions/board.ts';
import type { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import {
  FINDINGS,
  MATCH_ENDS,
  MATCH_LIST,
  INPUTS,
  MAX_GAMES,
  MAX_SORT_KEYS,
  NO_VALUE,
  SORT_VALUES,
  State,
  UNDECIDED,
  WANTED,
} from '../cql/compile/runtime/scratch.ts';
import { CallHost, GIVE_UP, giveUp } from '../cql/compile/texts/host.ts';
import { Journal } from '../cql/compile/texts/journal.ts';
import { makeRoom, SUMS } from '../cql/compile/texts/memory.ts';
import { NO_PART } from '../cql/compile/texts/notes.ts';
import type { CompileOptions } from '../cql/compile/unit.ts';
import { matePicture } from '../cql/evaluate/mate-picture.ts';
import { addUp } from '../cql/evaluate/persistent.ts';
import type { Host, SortValue } from '../cql/evaluate/types.ts';
import { Variables } from '../cql/evaluate/variables.ts';
import type { Query, Slot } from '../cql/syntax/tree.ts';
import type { CancelFlag } from '../threads/cancel.ts';
import type { BlockAddress, ExtraPart } from './game-memory.ts';
import { inputSources } from './input-sources.ts';
import { TagInputFiller, type GameTags } from './tag-input-filler.ts';

interface ScanExports {
  scan(lines: number, footprints: number, branches: number, notes: number, end: number): void;
  leaveUndecided(): void;
  intern(end: number): bigint;
}

export interface ScanOptions extends CompileOptions, Pick<Host, 'gameCount'> {
  /** Those of the evaluator that gets the undecided games. The scan keeps the persistent ones up to date. */
  variables?: Variables;
}

const SLOT = State.slot.address / 4;

/** Runs one query's WebAssembly on block after block. Each call of `run` overwrites the findings of the last. */
export class CompiledScan {
  /** What it reads besides main lines and footprints. */
  readonly extraParts: ExtraPart[] = [];
  private readonly query: Query;
  private readonly runtime: ScanRuntime;
  private readonly words: Int32Array;
  private readonly journal: Journal;
  private readonly exports?: ScanExports;
  private readonly host?: CallHost;
  private readonly fillers: TagInputFiller[] = [];
  private readonly sums: Slot[] = [];

  constructor(query: Query, runtime: ScanRuntime, cancel?: CancelFlag, options: ScanOptions = {}) {
    makeRoom(runtime.scratch);
    this.query = query;
    this.runtime = runtime;
    const words = (this.words = new Int32Array(runtime.scratch.buffer));
    this.journal = new Journal(options.variables ?? new Variables(query.variables), () => words[SLOT]);
    const compiled = compileQuery(query, options);
    if (!compiled) return;
    if (compiled.positions.branches) this.extraParts.push('branches');
    if (compiled.readsNotes) this.extraParts.push('notes');
    this.sums = compiled.sums;
    this.exports = this.instantiate(compiled, cancel);
    this.host = compiled.texts && new CallHost(compiled.texts, runtime.scratch, this.journal, this.exports.intern);
    const helpers = { gameCount: options.gameCount, idOf: (text: string) => this.host?.idOf(text) ?? giveUp() };
    this.fillers = compiled.inputs.map(
      (input, index) =>
        new TagInputFiller(
          query,
          input,
          words.subarray(INPUTS / 4 + index * MAX_GAMES).subarray(0, MAX_GAMES),
          helpers,
        ),
    );
  }

  /**
   * Gives the number of games that are not ruled out. Without an address, all that are wanted are undecided.
   * `decide` hears of each undecided game before the scan goes on, with the persistent variables as they were before it.
   */
  run(address: BlockAddress | undefined, wanted: Uint8Array, tags: GameTags, decide?: (slot: number) => void): number {
    const { words, exports, host } = this;
    if (!exports || !address) return this.leaveAllUndecided(wanted, decide);
    new Uint8Array(words.buffer, WANTED).set(wanted);
    const sources = inputSources(this.runtime.games, address, wanted.length, tags);
    for (const filler of this.fillers) filler.begin(sources);
    if (host && !host.isCurrent) this.forgetTexts();
    if (host) host.sortTexts.length = 0;
    this.journal.keep();
    words.fill(0, SUMS / 4, SUMS / 4 + this.sums.length * 2);
    words[State.findings.address / 4] = words[SLOT] = 0;
    while (!this.scanOn(exports, address, wanted.length)) {
      exports.leaveUndecided();
      this.journal.takeBackGame();
      decide?.(words[SLOT]);
      words[SLOT]++;
    }
    this.addSums();
    return words[State.findings.address / 4];
  }

  slotOf(finding: number): number {
    return this.words[FINDINGS / 4 + finding * 2];
  }

  /** Undefined if the evaluator must decide. */
  plyOf(finding: number): number | undefined {
    const ply = this.words[FINDINGS / 4 + finding * 2 + 1];
    return ply === UNDECIDED ? undefined : ply;
  }

  /** With `listsMatches`, and if the game is decided: the ids of its matching positions, until the next run. */
  matchesOf(finding: number): Uint16Array | undefined {
    if (this.plyOf(finding) === undefined) return undefined;
    const [start, end] = this.words.subarray(MATCH_ENDS / 4 + finding - 1, MATCH_ENDS / 4 + finding + 1);
    return new Uint16Array(this.words.buffer, MATCH_LIST + start, (end - start) / 2);
  }

  sortValueOf(finding: number, key: number): SortValue {
    const value = this.numberAt(SORT_VALUES / 4 + (finding * MAX_SORT_KEYS + key) * 2);
    if (value === NO_VALUE) return null;
    return this.query.sortKeys[key].type === 'string' ? (this.host?.sortTexts[value] ?? null) : value;
  }

  /** False if it stops at a game that it cannot decide. */
  private scanOn(exports: ScanExports, { lines, footprints, branches, notes }: BlockAddress, end: number): boolean {
    try {
      exports.scan(lines, footprints, branches ?? NO_PART, notes ?? NO_PART, end);
      return true;
    } catch (thrown) {
      // A RangeError is the stack running out on a very long repetition.
      if (thrown === GIVE_UP || thrown instanceof RangeError) return false;
      throw thrown;
    }
  }

  private numberAt(word: number): number {
    return this.words[word + 1] * 2 ** 32 + (this.words[word] >>> 0);
  }

  private addSums(): void {
    const { values } = this.journal.variables;
    this.sums.forEach((slot, index) => {
      const { name, type } = this.query.variables[slot];
      const at = SUMS / 4 + index * 2;
      const more = type === 'set' ? new SquareSet(this.words[at], this.words[at + 1]) : this.numberAt(at);
      values[slot] = addUp(values[slot], more, name);
    });
  }

  private forgetTexts(): void {
    this.host?.startAfresh();
    for (const filler of this.fillers) filler.forgetTexts();
  }

  private leaveAllUndecided(wanted: Uint8Array, decide?: (slot: number) => void): number {
    let findings = 0;
    wanted.forEach((isWanted, slot) => {
      if (!isWanted) return;
      this.words.set([slot, UNDECIDED], FINDINGS / 4 + findings++ * 2);
      decide?.(slot);
    });
    return findings;
  }

  private instantiate({ module, positions, pictures }: CompiledQuery, cancel?: CancelFlag): ScanExports {
    const host = {
      ...this.runtime.importsFor(positions),
      giveUp,
      fillInput: (index: number): void => this.fillers[index].fill(this.words[SLOT]),
      callOut: (number: number): number => Number(this.host?.call(number)),
      forgetTexts: (): void => this.forgetTexts(),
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
