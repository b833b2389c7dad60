import { I32, I64, type BlockType, type Code } from '../../wasm/code.ts';
import type { Cell, FunctionBuilder, Local } from '../../wasm/module-builder.ts';
import type { Node, Slot } from '../syntax/tree.ts';
import type { KeptFilters } from './hoist.ts';
import { slotSet, type SlotSet } from './plan/bindings.ts';
import type { Facts } from './plan/facts.ts';
import type { Shape, Shapes } from './plan/shapes.ts';
import type { Positions } from './positions/positions.ts';
import type { Unit } from './unit.ts';

/** A set whose code is cheap to repeat. */
export interface Operand {
  code: Code;
  shape: Shape;
}

/** The search so far of the enclosing `path`: positions, and the moves counted. */
export interface PathCells {
  start: Cell;
  count: Cell;
  /** Negative until there is a candidate. */
  end: Cell;
}

/** In a constituent of a forward `line`: the position after the one move that `move` sees, or NOWHERE. */
export interface Tie {
  child: Cell;
  /** A dash or a path may have left the position that this move starts from. */
  strayed: boolean;
}

interface Place {
  fn: FunctionBuilder;
  /** The position at which filters are evaluated; cheap to repeat. */
  at: Code;
  shapes: Shapes;
  /** In a dash's targets: which pieces of a castling passed, 1 for the king and 2 for the rook. */
  halves?: Cell;
  path?: PathCells;
  tie?: Tie;
  /** Piece variables that hold squares here, since nothing follows their men to another position. */
  untracked?: SlotSet;
  kept?: KeptFilters;
  /** How many imagined positions are in use. */
  imagined?: number;
}

/** Where a filter's code goes. All but `at` lives in globals, so that any filter can have a function to itself. */
export class Scope implements Place {
  readonly unit: Unit;
  declare readonly fn: FunctionBuilder;
  declare readonly at: Code;
  declare readonly shapes: Shapes;
  declare readonly halves?: Cell;
  declare readonly path?: PathCells;
  declare readonly kept?: KeptFilters;
  declare readonly imagined?: number;
  declare readonly tie?: Tie;
  declare readonly untracked?: SlotSet;

  constructor(unit: Unit, { fn, at, shapes, halves, path, tie, untracked, kept, imagined }: Place) {
    this.unit = unit;
    Object.assign(this, { fn, at, shapes, halves, path, tie, untracked, kept, imagined });
  }

  get positions(): Positions {
    return this.unit.positions;
  }

  with(changes: Partial<Place>): Scope {
    return new Scope(this.unit, { ...this, ...changes });
  }

  movedTo(at: Code): Scope {
    return this.with({
      at,
      shapes: this.shapes.moved(),
      halves: undefined,
      tie: this.tie && { ...this.tie, strayed: true },
    });
  }

  /** For filters that have nothing to do with the move of an enclosing `line` or dash. */
  detached(): Scope {
    return this.with({ halves: undefined, tie: undefined });
  }

  /** A call of a new function, which is compiled only if it is ever called. */
  apart(result: BlockType, body: (scope: Scope) => Code): Code {
    return this.unit.module.addFunction([I32], result, (fn) => body(this.with({ fn, at: fn.params[0].get })))(this.at);
  }

  local(type: typeof I32 | typeof I64 = I64): Local {
    return this.fn.local(type);
  }

  facts(node: Node): Facts {
    return this.unit.analysis.of(node);
  }

  /** Whether a variable holds a man's id. */
  followsPiece(slot: Slot): boolean {
    return this.unit.analysis.bindings.isPiece(slot) && !((this.untracked ?? 0n) & slotSet(slot));
  }

  isInert(...nodes: (Node | undefined)[]): boolean {
    return nodes.every((node) => !node || this.unit.analysis.isInert(node));
  }
}
