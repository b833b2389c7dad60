import { initialPosition } from '../../../chess/fen.ts';
import { CASTLE_QUEENSIDE, EN_PASSANT } from '../../../chess/move.ts';
import { BLACK, KING, WHITE } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { Setup, SETUP_BYTES, SETUP_MARK } from '../../../packed/layout.ts';
import { I32, ifElse, leave, NOTHING, V128, VOID, when, whileLoop, type Code } from '../../../wasm/code.ts';
import { i32, i64, v128 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { squares } from '../runtime/bitboards.ts';
import { castledKingOf, castledRookOf, castles, kindOf, originOf, targetOf, victimOf } from '../runtime/move-words.ts';
import { GAMES, GONE, MAX_POSITIONS, POSITION_BYTES, State, Table } from '../runtime/scratch.ts';
import { blackToMove, menOf, ofType } from './board.ts';
import { ahead, FIRST } from './positions.ts';

const STANDARD = initialPosition();

/** Whether the first position's castling rights are not those of standard chess, which alone the scan knows. */
function hasOddCastling(): Code {
  const oddSide = (rights: number, corners: number, home: number): Code =>
    i32.or(
      i32.and(State.castling.get, i32.const(rights & ~corners)),
      i32.and(
        i32.ne(i32.and(State.castling.get, i32.const(rights)), i32.const(0)),
        i64.eqz(i64.and(ofType(FIRST, KING), menOf(FIRST, home === 4 ? WHITE : BLACK), squares(SquareSet.of(home)))),
      ),
    );
  return i32.or(oddSide(0xff, 0x81, 4), oddSide(0xff00, 0x8100, 60));
}

/** Writes the first position, and moves `word` past any set-up record. */
function setUp(fn: FunctionBuilder): Code {
  const [word, end] = fn.params;
  const boards = [0, 1, 2, 3, 4, 5, 6, 7];
  const standard = [
    State.first.set(i32.const(0)),
    State.castling.set(i32.const(STANDARD.castling)),
    State.hasOddCastling.set(i32.const(0)),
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
    State.hasOddCastling.set(hasOddCastling()),
    word.set(i32.add(word.get, i32.const(SETUP_BYTES))),
    // A lesson without both kings is for the evaluator: here a null move would put a king on the board.
    when(i64.ne(i64.popcount(ofType(FIRST, KING)), i64.const(2)), leave(i32.const(0))),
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

/** A board that stays in four vectors, so that an ordinary move, capture or not, takes no branch. */
export function vectorBoard(
  fn: FunctionBuilder,
  at: Code,
  move: Local,
): { load(from: Code): Code; play: Code; store(to: Code): Code } {
  const [from, to] = [fn.local(I32), fn.local(I32)];
  const [leaving, arriving] = [fn.local(V128), fn.local(V128)];
  const arrival = fn.local(I32);
  const vectors = [0, 1, 2, 3].map(() => fn.local(V128));

  const bit = (square: Code): Code => v128.loadSplat64(i32.shl(square, i32.const(3)), Table.bit);
  const clear = (square: Code): Code => vectors.map((vector) => vector.set(v128.andNot(vector.get, bit(square))));
  const step = (origin: Code, destination: Code, kind: Code): Code => [
    arrival.set(i32.add(i32.shl(kind, i32.const(7)), blackToMove(at))),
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

  return {
    load: (position) => vectors.map((vector, index) => vector.set(v128.load(position, index * 16))),
    play: [
      from.set(originOf(move.get)),
      to.set(targetOf(move.get)),
      when(isIrregular(move.get), ifElse(VOID, castles(move.get), castleKing, clear(victimOf(move.get)))),
      step(from.get, to.get, kindOf(move.get)),
    ],
    store: (position) => vectors.map((vector, index) => v128.store(position, index * 16, vector.get)),
  };
}

/** Plays the moves between two addresses among the games, from the board at `start`. `at` moves on, and gets each new position. */
export function playMoves(
  fn: FunctionBuilder,
  start: Code,
  at: Local,
  word: Local,
  end: Code,
  afterMove: (move: Code) => Code = () => NOTHING,
): Code {
  const move = fn.local(I32);
  const board = vectorBoard(fn, at.get, move);
  return [
    board.load(start),
    whileLoop(
      i32.ltUnsigned(word.get, end),
      move.set(i32.load16(word.get, 0, GAMES)),
      board.play,
      at.set(ahead(at.get)),
      board.store(at.get),
      afterMove(move.get),
      word.set(i32.add(word.get, i32.const(2))),
    ),
  ];
}

/** `(word, end) -> ok`: writes out the main line whose words lie between two addresses, unless the scan cannot. */
export function replay(fn: FunctionBuilder): Code {
  const [word, end] = fn.params;
  const at = fn.local(I32);
  return [
    setUp(fn),
    when(i32.ge(i32.sub(end.get, word.get), i32.const(MAX_POSITIONS * 2)), leave(i32.const(0))),
    State.moves.set(i32.sub(word.get, i32.shr(ahead(at.tee(FIRST)), i32.const(5)))),
    State.tracked.set(i32.const(0)),
    playMoves(fn, FIRST, at, word, end.get),
    State.last.set(at.get),
    i32.const(1),
  ];
}
