// The search behind `consecutivemoves`.
import { NULL_MOVE } from '../../../chess/move.ts';
import { KING, PAWN } from '../../../chess/piece.ts';
import { I32, select, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { blackToMove } from '../positions/board.ts';
import type { Positions } from '../positions/positions.ts';
import { commonAncestor, type Walker } from '../positions/walks.ts';
import { held } from './bitboards.ts';
import { castles, destinationOf, hasKind, kindOf, originOf } from './move-words.ts';
import { RUNS } from './scratch.ts';

/** Equal for moves of the same piece between the same squares. */
function moveKey({ fn, positions }: Walker, at: Code): Code {
  return held(
    fn,
    positions.moveTo(at),
    (move) => {
      const isKings = i32.or(castles(move), hasKind(move, NULL_MOVE));
      const type = select(
        i32.le(kindOf(move), i32.const(KING)),
        kindOf(move),
        select(isKings, i32.const(KING), i32.const(PAWN)),
      );
      return i32.or(
        originOf(move),
        i32.shl(destinationOf(move), i32.const(6)),
        i32.shl(type, i32.const(12)),
        i32.shl(blackToMove(at), i32.const(10)),
      );
    },
    I32,
  );
}

/** `(first, second) -> length`: the longest run of moves that was played on the way to both, after they part. */
export function commonRun(fn: FunctionBuilder, positions: Positions): Code {
  const walker = { fn, positions };
  const [first, second] = fn.params;
  const [fork, size, cell, key, diagonal, length, longest] = Array.from({ length: 7 }, () => fn.local(I32));
  const upToFork = (at: Local, ...body: Code[]): Code =>
    whileLoop(i32.ne(at.get, fork.get), body, at.set(positions.parent(at.get)));
  const extend = [
    length.set(select(i32.eq(i32.load(cell.get, RUNS), key.get), i32.add(diagonal.get, i32.const(1)), i32.const(0))),
    diagonal.set(i32.load(cell.get, RUNS + 4)),
    i32.store(cell.get, RUNS + 4, length.get),
    longest.set(select(i32.gt(length.get, longest.get), length.get, longest.get)),
    cell.set(i32.add(cell.get, i32.const(8))),
  ];
  return [
    fork.set(commonAncestor(walker, first.get, second.get)),
    upToFork(
      second,
      i64.store(size.get, RUNS, i64.extend(moveKey(walker, second.get))),
      size.set(i32.add(size.get, i32.const(8))),
    ),
    upToFork(
      first,
      key.set(moveKey(walker, first.get)),
      cell.set(diagonal.tee(i32.const(0))),
      whileLoop(i32.lt(cell.get, size.get), extend),
    ),
    longest.get,
  ];
}
