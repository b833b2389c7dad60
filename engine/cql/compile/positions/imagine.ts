// A position after a move that was not played lies beyond the game's, in a place for its depth of speculation. It is a
// leaf of the tree that knows its parent, and that no other position knows of.
import { I32, when, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { State } from '../runtime/scratch.ts';
import { blackToMove, nthAddress } from './board.ts';
import { ahead, LAST, NOWHERE } from './positions.ts';
import { vectorBoard } from './replay.ts';
import { trackVectors } from './tracks.ts';
import { Link } from './tree.ts';

/** `(at, move, depth) -> position`. */
export function imagine(fn: FunctionBuilder): Code {
  const [parent, move, depth] = fn.params;
  const at = fn.local(I32);
  const [board, men] = [vectorBoard(fn, parent.get, move), trackVectors(fn)];
  const more = (field: typeof Link.ply, count: Code): Code => field.set(at.get, i32.add(field.get(parent.get), count));
  // Four apart, so that none looks like another's first child. NOWHERE has Black to move.
  const place = ahead(i32.add(NOWHERE, nthAddress(i32.shl(depth.get, i32.const(2)))), 2);
  return [
    at.set(i32.add(place, blackToMove(parent.get))),
    board.load(parent.get),
    board.play,
    board.store(at.get),
    Link.parent.set(at.get, parent.get),
    Link.sibling.set(at.get, NOWHERE),
    Link.lastDescendant.set(at.get, at.get),
    Link.straight.set(at.get, i32.const(0)),
    // The first id that the game does not use.
    Link.id.set(at.get, i32.add(Link.id.get(LAST), i32.const(1))),
    Link.move.set(at.get, move.get),
    more(Link.ply, i32.const(1)),
    more(Link.depth, i32.const(1)),
    more(Link.whiteDepth, i32.eqz(blackToMove(parent.get))),
    more(Link.nullMoves, i32.const(0)),
    when(State.tracked.get, men.load(parent.get), men.follow(move.get), men.store(at.get)),
    at.get,
  ];
}
