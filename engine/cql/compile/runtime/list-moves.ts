// Writes moves down one by one, for speculation. Move generation says which men can go where.
import { PROMOTION } from '../../../chess/move.ts';
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK, type PieceType } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { I32, I64, ifElse, select, VOID, when, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { ALL_STEPS } from '../../syntax/directions.ts';
import type { Step } from '../../syntax/tree.ts';
import { blackToMove, enemyMen, occupied, ofType, ownMen } from '../positions/board.ts';
import { forEachPin, KNIGHT_LEAP, LINE_KINDS, linePieces, sideways } from './attacks.ts';
import {
  ALL_SQUARES,
  any,
  forEachSquare,
  gather,
  held,
  invert,
  lookUp,
  lowestSquare,
  minus,
  NO_SQUARES,
  overlap,
  shift,
  slide,
  squares,
  TYPES,
  union,
} from './bitboards.ts';
import { Table } from './scratch.ts';

const LAST_RANKS = squares(SquareSet.rank(0).union(SquareSet.rank(7)));

/** Appends to the list that ends at `end`. */
export function moveWriter(fn: FunctionBuilder, at: Code, end: Local): MoveWriter {
  const write = (from: Code, target: Code, kind: Code): Code => [
    i32.store16(end.get, 0, i32.or(from, i32.shl(target, i32.const(6)), i32.shl(kind, i32.const(12)))),
    end.set(i32.add(end.get, i32.const(2))),
  ];
  const type = fn.local(I32);
  return {
    special: (from, target, kind) => write(from, target, i32.const(kind)),
    ordinary: (from, bit, targets) =>
      when(
        any(targets),
        type.set(
          i32.add(i32.const(0), ...TYPES.map((each) => i32.mul(overlap(bit, ofType(at, each)), i32.const(each)))),
        ),
        forEachSquare(fn, targets, (target, landing) =>
          ifElse(
            VOID,
            i32.and(i32.eq(type.get, i32.const(PAWN)), overlap(landing, LAST_RANKS)),
            [QUEEN, ROOK, BISHOP, KNIGHT].map((piece) => write(from, target, i32.const(PROMOTION + piece))),
            write(from, target, type.get),
          ),
        ),
      ),
  };
}

export interface MoveWriter {
  ordinary(from: Code, bit: Code, targets: Code): Code;
  special(from: Code, target: Code, kind: number): Code;
}

export interface CheckingMoves {
  /** Must run before the others. */
  find: Code;
  /** The men that may have a move that gives check. */
  men: Code;
  /** Where the man on a square may give check. */
  targetsOf(bit: Code): Code;
}

/** Says at least which ordinary moves give check. Without `wanted` it allows all. */
export function checkingMoves(fn: FunctionBuilder, at: Code, wanted: Code): CheckingMoves {
  const king = fn.local(I32);
  const [byPawn, byKnight, straight, diagonal, anywhere] = Array.from({ length: 5 }, () => fn.local(I64));
  const reaches: [men: Code, squares: Local][] = [
    [ofType(at, PAWN), byPawn],
    [ofType(at, KNIGHT), byKnight],
    [linePieces(at, LINE_KINDS[0]), straight],
    [linePieces(at, LINE_KINDS[1]), diagonal],
  ];
  const backward = (set: Code): Code => select(blackToMove(at), shift(set, 0, 1), shift(set, 0, -1));
  const find = [
    king.set(lowestSquare(i64.and(ofType(at, KING), enemyMen(at)))),
    byPawn.set(select(blackToMove(at), lookUp(Table.whitePawn, king.get), lookUp(Table.blackPawn, king.get))),
    byKnight.set(lookUp(Table.knight, king.get)),
    [straight, diagonal].map((lines, index) => lines.set(LINE_KINDS[index].attacks(king.get, occupied(at)))),
    // A man that leaves a line to the king gives check wherever it goes, and so does any if the king is in check already.
    anywhere.set(gather(fn, (add) => forEachPin(fn, at, king.get, ownMen(at), (_, __, blocker) => add(blocker)))),
    when(overlap(ownMen(at), union(reaches.map(([men, from]) => i64.and(men, from.get)))), anywhere.set(ALL_SQUARES)),
    byPawn.set(i64.or(byPawn.get, LAST_RANKS)),
  ];
  const empty = fn.local(I64);
  const open = (targets: Local): Code => minus(targets.get, ownMen(at));
  // Going back from the squares to the men takes no branch, and mostly finds none.
  const sliding = (targets: Code, steps: readonly Step[]): Code =>
    held(fn, targets, (from) => union(steps.map(({ file, rank }) => slide(fn, from, file, rank, empty.get))));
  const pawns = held(fn, backward(i64.and(byPawn.get, empty.get)), (behind) =>
    i64.or(
      behind,
      backward(i64.and(behind, empty.get)),
      held(fn, backward(i64.and(byPawn.get, enemyMen(at))), (beside) => sideways(beside, 1)),
    ),
  );
  const [alongRanks, alongDiagonals] = [false, true].map((oblique) =>
    ALL_STEPS.filter(({ file, rank }) => (file !== 0 && rank !== 0) === oblique),
  );
  const candidates: [PieceType, Code][] = [
    [PAWN, pawns],
    [KNIGHT, held(fn, open(byKnight), (targets) => KNIGHT_LEAP.spread(fn, targets))],
    [BISHOP, sliding(open(diagonal), alongDiagonals)],
    [ROOK, sliding(open(straight), alongRanks)],
    [QUEEN, ALL_SQUARES],
  ];
  return {
    find: ifElse(VOID, wanted, find, anywhere.set(ALL_SQUARES)),
    men: [
      empty.set(invert(occupied(at))),
      i64.or(anywhere.get, ...candidates.map(([type, from]) => i64.and(ofType(at, type), from))),
    ],
    targetsOf: (bit) =>
      i64.or(
        select(overlap(bit, anywhere.get), ALL_SQUARES, NO_SQUARES),
        ...reaches.map(([men, targets]) => select(overlap(bit, men), targets.get, NO_SQUARES)),
      ),
  };
}
