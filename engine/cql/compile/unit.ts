import { I32, I64, UNREACHABLE, VOID, when, type Code } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Callable, Cell } from '../../wasm/module-builder.ts';
import type { MatePicture, Query, Slot } from '../syntax/tree.ts';
import type { Family } from './emit.ts';
import { Analysis } from './plan/facts.ts';
import { keyOf, type TagInput } from './plan/tag-inputs.ts';
import { entryOf } from './positions/board.ts';
import { MAIN_LINE } from './positions/main-line.ts';
import type { Positions } from './positions/positions.ts';
import { TREE } from './positions/tree.ts';
import { RUNTIME_FUNCTIONS, scanModule, type Signature } from './runtime/runtime.ts';
import { MARKS, MARKS_BYTES, MAX_INPUTS, MAX_MARK_ROWS, State } from './runtime/scratch.ts';
import type { CallOut } from './texts/call-outs.ts';

const HOST_FUNCTIONS = {
  /** Throws, which leaves the game to the evaluator. */
  giveUp: [[], VOID],
  /** Throws if the search was cancelled. */
  poll: [[], VOID],
  /** `(at, en passant square, index in pictures) -> participants`. */
  matePicture: [[I32, I32, I32], I64],
  /** `(index in inputs)`: works it out for this game. */
  fillInput: [[I32], VOID],
  /** `(number) -> whether there is a value`. */
  callOut: [[I32], I32],
  forgetTexts: [[], VOID],
} satisfies Record<string, Signature>;

type Imports = Record<keyof typeof HOST_FUNCTIONS | keyof typeof RUNTIME_FUNCTIONS, Callable>;

/** The options of a run that change which games match. */
export interface CompileOptions {
  noLinearize?: boolean;
  noSetTag?: boolean;
  /** The evaluator runs every game that matches again, so the scan must leave no trace of one in persistent variables. */
  rerunsMatches?: boolean;
  /** The scan goes on after a game's first match, and fills MATCH_LIST. */
  listsMatches?: boolean;
}

const TICKS_PER_POLL = 512;

/** One query's module while it is being written. */
export class Unit {
  readonly query: Query;
  readonly options: CompileOptions;
  readonly rules: Required<Family>;
  readonly positions: Positions;
  readonly analysis: Analysis;
  readonly module = scanModule();
  readonly imports: Imports;
  readonly inputs: TagInput[] = [];
  readonly pictures: MatePicture[] = [];
  /** What must run before each game. */
  readonly resets: Code[] = [];
  /** What must run after each game that is not given up. */
  readonly commits: Code[] = [];
  readonly sortValues: Cell[];
  /** The ids of the strings that every game starts with. There are none if the query has no strings or call-outs. */
  readonly literals = new Map<string, number>();
  readonly callOuts = new Map<string, { number: number; callOut: CallOut }>();
  /** The persistent variables that the scan sums, in the order of SUMS. */
  readonly sums: Slot[] = [];
  /** The address of the block's notes. */
  readonly notesPart: Cell;
  readsNotes = false;
  private readonly ticks: Cell;
  private readonly variables = new Map<Slot, { value: Cell; bound: Cell }>();
  private readonly inputKeys = new Map<string, number>();
  private readonly shared = new Map<unknown, unknown>();
  private markRows = 0;

  constructor(query: Query, options: CompileOptions, rules: Required<Family>) {
    this.query = query;
    this.options = options;
    this.rules = rules;
    this.analysis = new Analysis(query);
    // An imagined position needs the links of a tree.
    this.positions = query.header.variations || this.analysis.uses('speculation') ? TREE : MAIN_LINE;
    const signatures = Object.entries<Signature>({ ...HOST_FUNCTIONS, ...RUNTIME_FUNCTIONS });
    const imported = signatures.map(([name, [params, result]]) => [
      name,
      this.module.importFunction(name, params, result),
    ]);
    this.imports = Object.fromEntries(imported) as Imports;
    this.ticks = this.module.addGlobal(I32);
    this.notesPart = this.module.addGlobal(I32);
    this.sortValues = query.sortKeys.map(() => this.module.addGlobal(I64));
  }

  /**
   * Stands for anything, of any type, that the scan cannot do. Up to here it has run the query exactly, so the
   * evaluator is needed only for the games that get this far.
   */
  get giveUp(): Code {
    return [this.imports.giveUp(), UNREACHABLE];
  }

  /** Goes in every loop that can make a game take long, so that a cancel is noticed. */
  get tick(): Code {
    const { ticks } = this;
    return [
      ticks.set(i32.add(ticks.get, i32.const(1))),
      when(i32.eqz(i32.and(ticks.get, i32.const(TICKS_PER_POLL - 1))), this.imports.poll()),
    ];
  }

  /** A number that no mark holds yet. */
  get newSerial(): Code {
    return [State.serial.set(i64.add(State.serial.get, i64.const(1))), State.serial.get];
  }

  /** `bound` is kept up only for variables that are checked. */
  variable(slot: Slot): { value: Cell; bound: Cell } {
    let cells = this.variables.get(slot);
    if (!cells) {
      this.variables.set(slot, (cells = { value: this.module.addGlobal(I64), bound: this.module.addGlobal(I32) }));
      if (this.analysis.bindings.isChecked(slot)) this.resets.push(cells.bound.set(i32.const(0)));
    }
    return cells;
  }

  /** Its index in `inputs`; undefined once there are too many. */
  indexOfInput(input: TagInput): number | undefined {
    const key = keyOf(input);
    if (!this.inputKeys.has(key) && this.inputs.length < MAX_INPUTS)
      this.inputKeys.set(key, this.inputs.push(input) - 1);
    return this.inputKeys.get(key);
  }

  /** What `make` gives, made once for the whole query. */
  once<Thing>(make: (unit: Unit) => Thing): Thing {
    if (!this.shared.has(make)) this.shared.set(make, make(this));
    return this.shared.get(make) as Thing;
  }

  /** A mark for each position; undefined once the rows are used up. */
  markRow(): ((at: Code) => Cell) | undefined {
    if (this.markRows === MAX_MARK_ROWS) return undefined;
    const row = MARKS + this.markRows++ * MARKS_BYTES;
    return (at) => {
      const address = entryOf(at, 8);
      return { get: i64.load(address, row), set: (value) => i64.store(address, row, value) };
    };
  }
}
