import { CASTLE_KINGSIDE, CASTLE_QUEENSIDE, EN_PASSANT } from '../../../chess/move.ts';
import { KING, PAWN, ROOK } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { block, branchIf, I32, I64, ifElse, leave, NOTHING, select, when, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Callable, FunctionBuilder } from '../../../wasm/module-builder.ts';
import { blackToMove, enemyMen, occupied, ofType, ownMen } from '../positions/board.ts';
import { isFirst, type Positions } from '../positions/positions.ts';
import { eachAncestor } from '../positions/walks.ts';
import {
  attacksOfMan,
  enemyAttackers,
  forEachPin,
  ownKingSquare,
  ownPawnAttacks,
  squaresBetween,
  stepBack,
  stepForward,
} from './attacks.ts';
import {
  ALL_SQUARES,
  any,
  bitOf,
  forEachSquare,
  held,
  invert,
  isSingle,
  lookUp,
  lowestSquare,
  minus,
  NO_SQUARES,
  overlap,
  shift,
  squares,
} from './bitboards.ts';
import { moveWriter } from './list-moves.ts';
import { hasKind, originOf, targetOf } from './move-words.ts';
import { promisingMoves } from './promising-moves.ts';
import { GONE, PIN_LINES, State, Table } from './scratch.ts';

/** The kinds of move to generate. The last three let a list of legal moves leave out those that do not lead there. */
export const Generate = {
  legal: 1,
  ordinary: 2,
  enPassant: 4,
  short: 8,
  long: 16,
  checks: 32,
  mates: 64,
  stalemates: 128,
} as const;

/** More moves than any position has. */
export const EVERY_MOVE = 1 << 16;

/** `(at, square, men) -> set`. */
export function attackersOfSquare(fn: FunctionBuilder): Code {
  const [at, square, men] = fn.params;
  return enemyAttackers(fn, at.get, square.get, men.get);
}

/** `(at) -> square`: the one that a pawn has just passed over; above 63 if there is none. */
export function passedSquare(fn: FunctionBuilder, positions: Positions): Code {
  const [at] = fn.params;
  const move = fn.local(I32);
  const isDoubleStep = i32.and(
    hasKind(move.get, PAWN),
    i32.eq(i32.xor(originOf(move.get), targetOf(move.get)), i32.const(16)),
  );
  return [
    when(isFirst(at.get), leave(State.enPassant.get)),
    move.set(positions.moveTo(at.get)),
    select(isDoubleStep, i32.xor(targetOf(move.get), i32.const(8)), i32.const(GONE)),
  ];
}

/**
 * `(at, from, to, kinds, enough) -> count`: the moves between two sets of squares, a promotion counting once. Leaves
 * their origins and destinations in State, unless it has stopped at `enough`. Gives -1 if it comes to Chess960 castling.
 *
 * As a `list`: `(at, from, to, kinds, address) -> end`, or -1. It writes each move there, and each promotion piece.
 */
export function generateMoves(
  fn: FunctionBuilder,
  positions: Positions,
  helpers: { attackersOfSquare: Callable; passedSquare: Callable },
  form: 'count' | 'list',
): Code {
  const [at, from, to, kinds, enough] = fn.params.map((param) => param.get);
  const [count, king, passed] = [fn.local(I32), fn.local(I32), fn.local(I32)];
  const [own, men, evasions, pinned, targets] = [
    fn.local(I64),
    fn.local(I64),
    fn.local(I64),
    fn.local(I64),
    fn.local(I64),
  ];
  const wants = (kind: number): Code => i32.and(kinds, i32.const(kind));
  const attackers = (square: Code, occupancy: Code): Code => helpers.attackersOfSquare(at, square, occupancy);
  const forward = (set: Code): Code => stepForward(at, set);
  const backward = (set: Code): Code => stepBack(at, set);
  const list = form === 'list' ? moveWriter(fn, at, count) : undefined;
  const promising =
    list &&
    promisingMoves(fn, at, {
      checks: wants(Generate.checks),
      mates: wants(Generate.mates),
      stalemates: wants(Generate.stalemates),
    });
  const stopIfEnough = list ? NOTHING : when(i32.ge(count.get, enough), leave(count.get));
  const note = (origin: Code, destinations: Code): Code => [
    count.set(i32.add(count.get, i32.wrap(i64.popcount(destinations)))),
    State.origins.set(i64.or(State.origins.get, select(any(destinations), origin, NO_SQUARES))),
    State.destinations.set(i64.or(State.destinations.get, destinations)),
  ];
  const record = (square: Code, bit: Code, destinations: Code): Code =>
    list?.ordinary(square, bit, destinations) ?? note(bit, destinations);

  const findCheckers = held(fn, attackers(king.get, men.get), (checkers) =>
    when(
      any(checkers),
      evasions.set(
        select(isSingle(checkers), i64.or(checkers, squaresBetween(king.get, lowestSquare(checkers))), NO_SQUARES),
      ),
    ),
  );
  const findPins = [
    forEachPin(fn, at, king.get, enemyMen(at), (pinner, bit, blocker) => [
      pinned.set(i64.or(pinned.get, blocker)),
      i64.store(i32.shl(lowestSquare(blocker), i32.const(3)), PIN_LINES, i64.or(bit, squaresBetween(king.get, pinner))),
    ]),
  ];

  const thirdRank = select(blackToMove(at), squares(SquareSet.rank(5)), squares(SquareSet.rank(2)));
  const pawnTargets = (square: Code, bit: Code): Code =>
    held(fn, minus(forward(bit), men.get), (step) =>
      i64.or(step, minus(forward(i64.and(step, thirdRank)), men.get), i64.and(ownPawnAttacks(at, square), men.get)),
    );
  // Pawns that are not pinned are counted all at once, which is often enough.
  const [freePawns, advanced] = [fn.local(I64), fn.local(I64)];
  const recordPawns = (reached: Code, origins: (destinations: Code) => Code): Code => [
    count.set(i32.add(count.get, i32.wrap(i64.popcount(targets.tee(i64.and(reached, to, evasions.get)))))),
    State.origins.set(i64.or(State.origins.get, origins(targets.get))),
    State.destinations.set(i64.or(State.destinations.get, targets.get)),
  ];
  const pawnMoves = [
    freePawns.set(minus(i64.and(from, own.get, ofType(at, PAWN)), pinned.get)),
    advanced.set(forward(freePawns.get)),
    recordPawns(minus(advanced.get, men.get), backward),
    stopIfEnough,
    held(fn, i64.and(minus(advanced.get, men.get), thirdRank), (step) =>
      recordPawns(minus(forward(step), men.get), (reached) => held(fn, backward(reached), backward)),
    ),
    [-1, 1].map((files) =>
      recordPawns(i64.and(shift(advanced.get, files, 0), enemyMen(at)), (reached) =>
        shift(backward(reached), -files, 0),
      ),
    ),
  ];
  const waiting = fn.local(I64);
  const kingMoves = held(fn, i64.and(waiting.get, ofType(at, KING)), (kingBit) =>
    when(
      any(kingBit),
      waiting.set(i64.xor(waiting.get, kingBit)),
      forEachSquare(fn, i64.and(lookUp(Table.king, king.get), minus(to, own.get)), (square, bit) =>
        when(
          ifElse(I32, wants(Generate.legal), i64.eqz(attackers(square, i64.xor(men.get, kingBit))), i32.const(1)),
          record(king.get, kingBit, bit),
          stopIfEnough,
        ),
      ),
    ),
  );
  const otherMoves = forEachSquare(fn, minus(waiting.get, i64.or(freePawns.get, ofType(at, KING))), (square, bit) => [
    targets.set(i64.and(attacksOfMan(at, square, bit, pawnTargets(square, bit)), minus(to, own.get), evasions.get)),
    targets.set(
      i64.and(
        targets.get,
        select(overlap(bit, pinned.get), lookUp(PIN_LINES, square), ALL_SQUARES),
        promising?.targetsOf(bit) ?? ALL_SQUARES,
      ),
    ),
    record(square, bit, targets.get),
    stopIfEnough,
  ]);
  const ordinary = block((done) => [
    promising?.find ?? NOTHING,
    branchIf(done, i64.eqz(waiting.tee(i64.and(from, own.get, promising?.men ?? ALL_SQUARES)))),
    when(
      wants(Generate.legal),
      findCheckers,
      // In check the king is the likeliest to have a move, and otherwise the dearest to ask.
      list ? NOTHING : when(i64.ne(evasions.get, ALL_SQUARES), kingMoves),
      findPins,
    ),
    list ? NOTHING : [pawnMoves, stopIfEnough],
    otherMoves,
    kingMoves,
  ]);

  const landing = bitOf(passed.get);
  const afterTaking = (bit: Code): Code =>
    i64.or(minus(men.get, i64.or(bit, bitOf(i32.xor(passed.get, i32.const(8))))), landing);
  const enPassant = when(
    i32.and(i32.ltUnsigned(passed.tee(helpers.passedSquare(at)), i32.const(64)), overlap(landing, to)),
    forEachSquare(fn, i64.and(from, own.get, ofType(at, PAWN)), (square, bit) =>
      when(
        overlap(ownPawnAttacks(at, square), landing),
        when(
          ifElse(I32, wants(Generate.legal), i64.eqz(attackers(king.get, afterTaking(bit))), i32.const(1)),
          list?.special(square, passed.get, EN_PASSANT) ?? note(bit, landing),
        ),
      ),
    ),
  );

  const home = (file: number): Code => select(blackToMove(at), i32.const(56 + file), i32.const(file));
  const castle = (kind: number, rookFile: number, between: number[], crossed: number[]): Code => {
    const rights = select(blackToMove(at), i32.const(0x100 << rookFile), i32.const(1 << rookFile));
    const stands = (earlier: Code, type: number, file: number): Code =>
      overlap(ofType(earlier, type), i64.and(bitOf(home(file)), ownMen(at, earlier)));
    return block((illegal) => [
      branchIf(illegal, overlap(men.get, i64.shl(squares(SquareSet.from(between)), i64.extend(home(0))))),
      branchIf(illegal, i32.eqz(wants(kind))),
      branchIf(illegal, i32.eqz(i32.and(overlap(from, bitOf(home(4))), overlap(to, bitOf(home(crossed[2])))))),
      branchIf(illegal, i32.eqz(i32.and(State.castling.get, rights))),
      eachAncestor({ fn, positions }, at, (earlier) =>
        branchIf(illegal, i32.eqz(i32.and(stands(earlier, KING, 4), stands(earlier, ROOK, rookFile)))),
      ),
      crossed.map((file) => branchIf(illegal, any(attackers(home(file), men.get)))),
      list?.special(king.get, home(rookFile), rookFile > 0 ? CASTLE_KINGSIDE : CASTLE_QUEENSIDE) ??
        note(bitOf(king.get), bitOf(home(crossed[2]))),
    ]);
  };

  return [
    list ? count.set(enough) : [State.origins.set(NO_SQUARES), State.destinations.set(NO_SQUARES)],
    own.set(ownMen(at)),
    men.set(occupied(at)),
    king.set(ownKingSquare(at)),
    evasions.set(invert(NO_SQUARES)),
    when(wants(Generate.ordinary), ordinary),
    when(wants(Generate.enPassant), enPassant),
    when(State.hasOddCastling.get, leave(i32.const(-1))),
    when(
      i32.and(i32.eq(king.get, home(4)), promising?.includesCastling ?? i32.const(1)),
      castle(Generate.short, 7, [5, 6], [4, 5, 6]),
      castle(Generate.long, 0, [1, 2, 3], [4, 3, 2]),
    ),
    count.get,
  ];
}
