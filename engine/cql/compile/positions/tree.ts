// The positions of a game with its variations lie in the order of their ids, with a gap wherever the side to move
// needs one. What their addresses cannot tell is in a table of links.
import { branch, branchIf, select, when, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import { BY_ID, LINKS } from '../runtime/scratch.ts';
import { entryOf } from './board.ts';
import { ahead, NOWHERE, type Positions } from './positions.ts';

interface Field {
  get(at: Code): Code;
  set(at: Code, value: Code): Code;
}

const field = (offset: number, load: typeof i32.load, store: typeof i32.store): Field => ({
  get: (at) => load(entryOf(at, 32), LINKS + offset),
  set: (at, value) => store(entryOf(at, 32), LINKS + offset, value),
});
const address = (offset: number): Field => field(offset, i32.load, i32.store);
const number = (offset: number): Field => field(offset, i32.load16, i32.store16);

export const Link = {
  parent: address(0),
  sibling: address(4),
  lastDescendant: address(8),
  following: address(12),
  move: number(16),
  id: number(18),
  ply: number(20),
  depth: number(22),
  whiteDepth: number(24),
  nullMoves: number(26),
  /** The moves from here up to a choice, or to the line's end. */
  straight: number(28),
};

const isTerminal = (at: Code): Code => i32.eq(Link.lastDescendant.get(at), at);

export const TREE: Positions = {
  branches: true,
  isTerminal,
  parent: Link.parent.get,
  moveTo: Link.move.get,
  isPrimary: (at) => i32.eq(ahead(Link.parent.get(at)), at),
  parentOrNowhere: Link.parent.get,
  childOrNowhere: (at) => select(isTerminal(at), NOWHERE, ahead(at)),
  siblingOrNowhere: Link.sibling.get,
  following: Link.following.get,
  lastDescendant: Link.lastDescendant.get,
  id: Link.id.get,
  withId: (id) => i32.load(i32.shl(id, i32.const(2)), BY_ID),
  ply: Link.ply.get,
  depth: Link.depth.get,
  whiteDepth: Link.whiteDepth.get,
  branchIfAfterNullMove: (_, at, label) => branchIf(label, Link.nullMoves.get(at)),
  requireStraight: (at, plies, tooShort, forked) =>
    when(
      i32.lt(Link.straight.get(at), i32.const(plies)),
      branchIf(tooShort, isTerminal(i32.add(at, i32.shl(Link.straight.get(at), i32.const(6))))),
      branch(forked),
    ),
};
