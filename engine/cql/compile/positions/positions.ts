// How the positions of a game hang together. Only this folder knows; a filter asks here, or walks with walks.ts.
// Every argument must be cheap to repeat. Addresses rise with `positionid`, so positions compare as their ids do.
import type { Code, Label } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { MAX_POSITIONS, POSITION_BYTES, State } from '../runtime/scratch.ts';

/** What stands in for a child, sibling or parent that is missing. It has none of them itself. */
export const NOWHERE = i32.const((MAX_POSITIONS + 1) * POSITION_BYTES);
export const FIRST = State.first.get;
/** The position with the highest id. */
export const LAST = State.last.get;

export const isFirst = (at: Code): Code => i32.eq(at, FIRST);
export const isNowhere = (at: Code): Code => i32.eq(at, NOWHERE);

/** So many first moves on, which must all be there. */
export const ahead = (at: Code, plies = 1): Code => (plies === 0 ? at : i32.add(at, i32.const(plies * POSITION_BYTES)));

/** All are i32. */
export interface Positions {
  /** Whether a position can have more than one child. */
  readonly branches: boolean;
  isTerminal(at: Code): Code;
  /** These three are not for the first position. */
  parent(at: Code): Code;
  moveTo(at: Code): Code;
  isPrimary(at: Code): Code;
  parentOrNowhere(at: Code): Code;
  childOrNowhere(at: Code): Code;
  siblingOrNowhere(at: Code): Code;
  /** The position with the next id; after the last, a higher address. */
  following(at: Code): Code;
  /** The position itself, if it is terminal. */
  lastDescendant(at: Code): Code;
  id(at: Code): Code;
  /** The id must be that of a position. */
  withId(id: Code): Code;
  ply(at: Code): Code;
  /** The secondary moves on the way here, and those of them that were White's. */
  depth(at: Code): Code;
  whiteDepth(at: Code): Code;
  /** Branches if a null move lies on the way here. */
  branchIfAfterNullMove(fn: FunctionBuilder, at: Code, label: Label): Code;
  /** Falls through if just one line of so many moves leads on from here. */
  requireStraight(at: Code, plies: number, tooShort: Label, forked: Label): Code;
}

/** 1 at the start, whatever the FEN says. */
export const moveNumber = (positions: Positions, at: Code): Code =>
  i32.add(i32.shr(i32.add(positions.ply(at), i32.shr(FIRST, i32.const(6))), i32.const(1)), i32.const(1));

/** True for the position itself too. */
export const leadsTo = (positions: Positions, ancestor: Code, at: Code): Code =>
  positions.branches
    ? i32.and(i32.le(ancestor, at), i32.le(at, positions.lastDescendant(ancestor)))
    : i32.le(ancestor, at);
