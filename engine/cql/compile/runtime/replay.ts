import { initialPosition } from '../../../chess/fen.ts';
import { CASTLE_QUEENSIDE, EN_PASSANT } from '../../../chess/move.ts';
import { KING } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { I32, ifElse, leave, V128, VOID, when, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64, v128 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { Setup, SETUP_BYTES, SETUP_MARK } from '../../../packed/layout.ts';
import { blackToMove, forEachSquare, occupied, squares } from './bitboards.ts';
import {
  castledKingOf,
  castledRookOf,
  castles,
  hasKind,
  kindOf,
  moveFromPosition,
  originOf,
  targetOf,
  victimOf,
} from './move-words.ts';
import { GAMES, GONE, MAX_PLIES, POSITION_BYTES, State, Table, TRACKS } from './scratch.ts';

const STANDARD = initialPosition();

/** Writes the first position, and moves `word` past any set-up record. */
function setUp(fn: FunctionBuilder): Code {
  const [word, end] = fn.params;
  const boards = [0, 1, 2, 3, 4, 5, 6, 7];
  const standard = [
    State.first.set(i32.const(0)),
    State.castling.set(i32.const(STANDARD.castling)),
    State.enPassant.set(i32.const(GONE)),
    boards.map((board) =>
      i64.store(
        i32.const(0),
        board * 8,
        squares(new SquareSet(STANDARD.bits[board * 2], STANDARD.bits[board * 2 + 1])),
      ),
    ),
  ];
  const recorded = [
    State.first.set(i32.mul(i32.load8(word.get, Setup.turn, GAMES), i32.const(POSITION_BYTES))),
    State.castling.set(i32.load16(word.get, Setup.castling, GAMES)),
    State.enPassant.set(i32.load8(word.get, Setup.enPassant, GAMES)),
    boards.map((board) =>
      i64.store(State.first.get, board * 8, i64.load(word.get, Setup.bitboards + board * 8, GAMES)),
    ),
    word.set(i32.add(word.get, i32.const(SETUP_BYTES))),
  ];
  const marked = ifElse(
    I32,
    i32.ltUnsigned(word.get, end.get),
    i32.eq(i32.load16(word.get, 0, GAMES), i32.const(SETUP_MARK)),
    i32.const(0),
  );
  return ifElse(VOID, marked, recorded, standard);
}

const isIrregular = (move: Code): Code =>
  i32.ltUnsigned(i32.sub(kindOf(move), i32.const(EN_PASSANT)), i32.const(CASTLE_QUEENSIDE - EN_PASSANT + 1));

/**
 * `(word, end) -> ok`: writes out every position of the game whose words lie between two addresses, unless it is too
 * long. A position stays in four vectors, and an ordinary move, capture or not, takes no branch.
 */
export function replay(fn: FunctionBuilder): Code {
  const [word, end] = fn.params;
  const [at, move, from, to] = [fn.local(I32), fn.local(I32), fn.local(I32), fn.local(I32)];
  const [leaving, arriving] = [fn.local(V128), fn.local(V128)];
  const arrival = fn.local(I32);
  const vectors = [0, 1, 2, 3].map(() => fn.local(V128));

  const bit = (square: Code): Code => v128.loadSplat64(i32.shl(square, i32.const(3)), Table.bit);
  const clear = (square: Code): Code => vectors.map((vector) => vector.set(v128.andNot(vector.get, bit(square))));
  const step = (origin: Code, destination: Code, kind: Code): Code => [
    arrival.set(i32.add(i32.shl(kind, i32.const(7)), blackToMove(at.get))),
    leaving.set(v128.or(arriving.tee(bit(destination)), bit(origin))),
    vectors.map((vector, index) =>
      vector.set(
        v128.or(
          v128.andNot(vector.get, leaving.get),
          v128.and(arriving.get, v128.load(arrival.get, Table.arrival + index * 16)),
        ),
      ),
    ),
  ];
  const castleKing = [
    clear(to.get),
    step(from.get, castledKingOf(move.get), i32.const(KING)),
    from.set(to.tee(castledRookOf(move.get))),
  ];

  return [
    setUp(fn),
    when(i32.gt(i32.sub(end.get, word.get), i32.const(MAX_PLIES * 2)), leave(i32.const(0))),
    at.set(State.first.get),
    State.moves.set(i32.sub(word.get, i32.shr(at.get, i32.const(5)))),
    State.tracked.set(i32.const(0)),
    vectors.map((vector, index) => vector.set(v128.load(at.get, index * 16))),
    whileLoop(
      i32.ltUnsigned(word.get, end.get),
      move.set(i32.load16(word.get, 0, GAMES)),
      from.set(originOf(move.get)),
      to.set(targetOf(move.get)),
      when(isIrregular(move.get), ifElse(VOID, castles(move.get), castleKing, clear(victimOf(move.get)))),
      step(from.get, to.get, kindOf(move.get)),
      at.set(i32.add(at.get, i32.const(POSITION_BYTES))),
      vectors.map((vector, index) => v128.store(at.get, index * 16, vector.get)),
      word.set(i32.add(word.get, i32.const(2))),
    ),
    State.last.set(at.get),
    i32.const(1),
  ];
}

export const trackAddress = (at: Code): Code => i32.shr(at, i32.const(1));

/** `() -> ok`: follows each man through the replayed game, unless there are more than 32. */
export function trackPieces(fn: FunctionBuilder): Code {
  const [at, move, id] = [fn.local(I32), fn.local(I32), fn.local(I32)];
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

  return [
    at.set(State.first.get),
    when(i64.gt(i64.popcount(occupied(at.get)), i64.const(32)), leave(i32.const(0))),
    halves.map((_, index) => v128.store(trackAddress(at.get), TRACKS + index * 16, v128.splat8(gone))),
    id.set(trackAddress(at.get)),
    forEachSquare(fn, occupied(at.get), (square) => [
      i32.store8(id.get, TRACKS, square),
      id.set(i32.add(id.get, i32.const(1))),
    ]),
    halves.map((half, index) => half.set(v128.load(trackAddress(at.get), TRACKS + index * 16))),
    whileLoop(
      i32.lt(at.get, State.last.get),
      move.set(moveFromPosition(at.get)),
      when(hasKind(move.get, EN_PASSANT), relocate([victimOf(move.get), gone])),
      ifElse(
        VOID,
        castles(move.get),
        relocate([targetOf(move.get), castledRookOf(move.get)], [originOf(move.get), castledKingOf(move.get)]),
        // The later change wins, so a null move leaves its king in place.
        relocate([targetOf(move.get), gone], [originOf(move.get), targetOf(move.get)]),
      ),
      at.set(i32.add(at.get, i32.const(POSITION_BYTES))),
      halves.map((half, index) => v128.store(trackAddress(at.get), TRACKS + index * 16, half.get)),
    ),
    State.tracked.set(i32.const(1)),
    i32.const(1),
  ];
}
