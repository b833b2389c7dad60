// Adds a game's variations to its replayed main line, and links all positions.
import { NULL_MOVE } from '../../../chess/move.ts';
import { Branch } from '../../../packed/layout.ts';
import { I32, leave, select, when, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { held } from '../runtime/bitboards.ts';
import { hasKind } from '../runtime/move-words.ts';
import { BY_ID, GAMES, State } from '../runtime/scratch.ts';
import { blackToMove } from './board.ts';
import { MAIN_LINE } from './main-line.ts';
import { ahead, FIRST, isNowhere, LAST, NOWHERE } from './positions.ts';
import { playMoves } from './replay.ts';
import { Link, TREE } from './tree.ts';

const plus = (value: Code, more: number): Code => i32.add(value, i32.const(more));

/** The links that a position has while it is the last one. */
const asLeaf = (at: Code, id: Code): Code => [
  Link.id.set(at, id),
  i32.store(i32.shl(id, i32.const(2)), BY_ID, at),
  Link.sibling.set(at, NOWHERE),
  Link.lastDescendant.set(at, at),
  Link.following.set(at, ahead(at)),
  Link.straight.set(at, i32.const(0)),
];

/** `(word, end) -> ok`: the variations' words lie between two addresses. Fails if the tree is too large. */
export function growTree(fn: FunctionBuilder): Code {
  const [word, end] = fn.params;
  const [at, parent, elder, id, lineEnd, ply, depth, whiteDepth, nullMoves] = Array.from({ length: 9 }, () =>
    fn.local(I32),
  );
  const describe = [
    asLeaf(at.get, id.get),
    Link.parent.set(at.get, parent.get),
    Link.ply.set(at.get, ply.get),
    Link.depth.set(at.get, depth.get),
    Link.whiteDepth.set(at.get, whiteDepth.get),
    Link.nullMoves.set(at.get, nullMoves.get),
    parent.set(at.get),
  ];
  const link = (move: Code): Code => [
    [id, ply].map((counter) => counter.set(plus(counter.get, 1))),
    nullMoves.set(i32.add(nullMoves.get, hasKind(move, NULL_MOVE))),
    Link.move.set(at.get, move),
    describe,
  ];

  const mainLine = [
    Link.parent.set(NOWHERE, NOWHERE),
    Link.sibling.set(NOWHERE, NOWHERE),
    Link.lastDescendant.set(NOWHERE, NOWHERE),
    at.set(FIRST),
    parent.set(NOWHERE),
    describe,
    whileLoop(i32.lt(at.get, LAST), at.set(ahead(at.get)), held(fn, MAIN_LINE.moveTo(at.get), link, I32)),
  ];

  const length = i32.load16(word.get, Branch.length * 2, GAMES);
  const gap = blackToMove(i32.xor(at.get, parent.get));
  const variation = [
    parent.set(TREE.withId(i32.load(word.get, Branch.parent * 2, GAMES))),
    when(i32.ge(i32.add(at.get, i32.shl(plus(length, 1), i32.const(6))), NOWHERE), leave(i32.const(0))),
    Link.following.set(at.get, ahead(i32.add(at.get, gap))),
    at.set(i32.add(at.get, gap)),
    elder.set(ahead(parent.get)),
    whileLoop(i32.eqz(isNowhere(Link.sibling.get(elder.get))), elder.set(Link.sibling.get(elder.get))),
    Link.sibling.set(elder.get, ahead(at.get)),
    ply.set(Link.ply.get(parent.get)),
    depth.set(plus(Link.depth.get(parent.get), 1)),
    whiteDepth.set(i32.add(Link.whiteDepth.get(parent.get), i32.eqz(blackToMove(parent.get)))),
    nullMoves.set(Link.nullMoves.get(parent.get)),
    lineEnd.set(i32.add(word.get, i32.shl(plus(length, Branch.moves), i32.const(1)))),
    word.set(plus(word.get, Branch.moves * 2)),
    playMoves(fn, parent.get, at, word, lineEnd.get, link),
  ];

  // Going backwards meets a position's youngest child first, and its first child last.
  const passUp = [
    at.set(TREE.withId(id.get)),
    parent.set(Link.parent.get(at.get)),
    Link.straight.set(
      parent.get,
      select(isNowhere(Link.sibling.get(at.get)), plus(Link.straight.get(at.get), 1), i32.const(0)),
    ),
    when(isNowhere(Link.sibling.get(at.get)), Link.lastDescendant.set(parent.get, Link.lastDescendant.get(at.get))),
    id.set(plus(id.get, -1)),
  ];

  return [
    mainLine,
    whileLoop(i32.ltUnsigned(word.get, end.get), variation),
    State.last.set(at.get),
    whileLoop(id.get, passUp),
    i32.const(1),
  ];
}
