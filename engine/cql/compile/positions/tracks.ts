// Where each man of the first position stands in the others.
import { EN_PASSANT } from '../../../chess/move.ts';
import { I32, ifElse, leave, NOTHING, V128, VOID, when, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64, v128 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { forEachSquare } from '../runtime/bitboards.ts';
import { castledKingOf, castledRookOf, castles, hasKind, originOf, targetOf, victimOf } from '../runtime/move-words.ts';
import { GONE, State, TRACKS } from '../runtime/scratch.ts';
import { entryOf, occupied } from './board.ts';
import { FIRST, LAST, type Positions } from './positions.ts';

const trackAddress = (at: Code): Code => entryOf(at, 32);

/** The squares of all men, held in two vectors. */
export function trackVectors(fn: FunctionBuilder): {
  load(at: Code): Code;
  follow(move: Code): Code;
  store(at: Code): Code;
} {
  const halves = [fn.local(V128), fn.local(V128)];
  const relocate = (...changes: [from: Code, to: Code][]): Code =>
    halves.map((half) =>
      half.set(
        changes.reduce(
          (rest, [from, to]) => v128.bitSelect(v128.splat8(to), rest, v128.eq8(half.get, v128.splat8(from))),
          half.get,
        ),
      ),
    );
  const gone = i32.const(GONE);
  return {
    load: (at) => halves.map((half, index) => half.set(v128.load(trackAddress(at), TRACKS + index * 16))),
    follow: (move) => [
      when(hasKind(move, EN_PASSANT), relocate([victimOf(move), gone])),
      ifElse(
        VOID,
        castles(move),
        relocate([targetOf(move), castledRookOf(move)], [originOf(move), castledKingOf(move)]),
        // The later change wins, so a null move leaves its king in place.
        relocate([targetOf(move), gone], [originOf(move), targetOf(move)]),
      ),
    ],
    store: (at) => halves.map((half, index) => v128.store(trackAddress(at), TRACKS + index * 16, half.get)),
  };
}

/** `() -> ok`: follows each man through the replayed game, unless there are more than 32. */
export function trackPieces(fn: FunctionBuilder, positions: Positions): Code {
  const [at, move, id] = [fn.local(I32), fn.local(I32), fn.local(I32)];
  const men = trackVectors(fn);
  return [
    at.set(FIRST),
    when(i64.gt(i64.popcount(occupied(at.get)), i64.const(32)), leave(i32.const(0))),
    [0, 16].map((half) => v128.store(trackAddress(at.get), TRACKS + half, v128.splat8(i32.const(GONE)))),
    id.set(trackAddress(at.get)),
    forEachSquare(fn, occupied(at.get), (square) => [
      i32.store8(id.get, TRACKS, square),
      id.set(i32.add(id.get, i32.const(1))),
    ]),
    men.load(at.get),
    whileLoop(
      i32.lt(at.get, LAST),
      at.set(positions.following(at.get)),
      positions.branches ? when(i32.eqz(positions.isPrimary(at.get)), men.load(positions.parent(at.get))) : NOTHING,
      move.set(positions.moveTo(at.get)),
      men.follow(move.get),
      men.store(at.get),
    ),
    State.tracked.set(i32.const(1)),
    i32.const(1),
  ];
}

/** GONE once the man is taken. */
export const squareOfMan = (at: Code, id: Code): Code => i32.load8(i32.add(trackAddress(at), id), TRACKS);

/** The id of the man on an occupied square. */
export function manOnSquare(at: Code, square: Code): Code {
  const [low, high] = [0, 16].map((half) =>
    v128.bitmask8(v128.eq8(v128.load(trackAddress(at), TRACKS + half), v128.splat8(square))),
  );
  return i32.ctz(i32.or(low, i32.shl(high, i32.const(16))));
}
