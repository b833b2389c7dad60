// The positions of a game without its variations lie one after another, so all follows from their addresses.
import { NULL_MOVE } from '../../../chess/move.ts';
import { branchIf, I32, select, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import { hasKind } from '../runtime/move-words.ts';
import { GAMES, POSITION_BYTES, State } from '../runtime/scratch.ts';
import { ahead, FIRST, isFirst, isNowhere, LAST, NOWHERE, type Positions } from './positions.ts';

const parent = (at: Code): Code => i32.sub(at, i32.const(POSITION_BYTES));
const ply = (at: Code): Code => i32.shr(i32.sub(at, FIRST), i32.const(6));
const moveTo = (at: Code): Code => i32.load16(i32.add(State.moves.get, i32.shr(at, i32.const(5))), 0, GAMES);

export const MAIN_LINE: Positions = {
  branches: false,
  isTerminal: (at) => i32.eq(at, LAST),
  parent,
  moveTo,
  isPrimary: () => i32.const(1),
  parentOrNowhere: (at) => select(i32.or(isFirst(at), isNowhere(at)), NOWHERE, parent(at)),
  childOrNowhere: (at) => select(i32.lt(at, LAST), ahead(at), NOWHERE),
  siblingOrNowhere: () => NOWHERE,
  following: ahead,
  lastDescendant: () => LAST,
  id: ply,
  withId: (id) => i32.add(FIRST, i32.shl(id, i32.const(6))),
  ply,
  depth: () => i32.const(0),
  whiteDepth: () => i32.const(0),
  branchIfAfterNullMove(fn, at, label) {
    const earlier = fn.local(I32);
    return [
      earlier.set(at),
      whileLoop(
        i32.gt(earlier.get, FIRST),
        branchIf(label, hasKind(moveTo(earlier.get), NULL_MOVE)),
        earlier.set(parent(earlier.get)),
      ),
    ];
  },
  requireStraight: (at, plies, tooShort) => branchIf(tooShort, i32.gt(ahead(at, plies), LAST)),
};
