// Code for attacks. Line pieces use kindergarten bitboards, whose 8 kB of tables stay in the nearest cache.
import { BISHOP, KING, KNIGHT, PAWN, QUEEN, ROOK, WHITE, type Color, type PieceType } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { I32, I64, ifElse, select, when, type Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder } from '../../../wasm/module-builder.ts';
import { blackToMove, enemyMen, occupied, ofType, ownMen } from '../positions/board.ts';
import { any, forEachSquare, gather, held, isSingle, lookUp, lowestSquare, shift, squares } from './bitboards.ts';
import { Table } from './scratch.ts';

const sixBits = (gathered: Code): Code => i32.wrap(i64.shr(gathered, i64.const(58)));
const fileOf = (square: Code): Code => i32.and(square, i32.const(7));

function alongLine(masks: number, square: Code, men: Code): Code {
  const inner = sixBits(i64.mul(i64.and(men, lookUp(masks, square)), squares(SquareSet.file(1))));
  return i64.and(lookUp(Table.alongRank, i32.add(i32.shl(fileOf(square), i32.const(6)), inner)), lookUp(masks, square));
}

function alongFile(square: Code, men: Code): Code {
  const file = i64.extend(fileOf(square));
  const inner = sixBits(
    i64.mul(i64.and(i64.shr(men, file), squares(SquareSet.file(0))), i64.const(0x0080402010080400n)),
  );
  return i64.shl(lookUp(Table.alongFile, i32.add(i32.shl(i32.and(square, i32.const(56)), i32.const(3)), inner)), file);
}

/** One of the two ways in which a line piece moves. */
export interface LineKind {
  /** The type that moves only this way; queens do too. */
  type: PieceType;
  /** The table of its attacks on an empty board. */
  lines: number;
  attacks(square: Code, men: Code): Code;
}

const STRAIGHT: LineKind = {
  type: ROOK,
  lines: Table.rookLines,
  attacks: (square, men) => i64.or(alongLine(Table.rank, square, men), alongFile(square, men)),
};
const DIAGONAL: LineKind = {
  type: BISHOP,
  lines: Table.bishopLines,
  attacks: (square, men) => i64.or(alongLine(Table.diagonal, square, men), alongLine(Table.antidiagonal, square, men)),
};
export const LINE_KINDS = [STRAIGHT, DIAGONAL];

export const linePieces = (at: Code, kind: LineKind): Code => i64.or(ofType(at, kind.type), ofType(at, QUEEN));
export const squaresBetween = (from: Code, to: Code): Code =>
  lookUp(Table.between, i32.add(i32.shl(from, i32.const(6)), to));

/** The line pieces of either colour that would attack a square on an empty board. */
function aimedAt(at: Code, square: Code): Code {
  const [straight, diagonal] = LINE_KINDS.map((kind) => i64.and(lookUp(kind.lines, square), linePieces(at, kind)));
  return i64.or(straight, diagonal);
}

/** A piece whose attacks nothing blocks. */
export interface Leap {
  table: number;
  /** The attacks of a whole set. */
  spread(fn: FunctionBuilder, set: Code): Code;
}

export const sideways = (set: Code, files: number): Code => i64.or(shift(set, files, 0), shift(set, -files, 0));
const upAndDown = (set: Code, ranks: number): Code => i64.or(shift(set, 0, ranks), shift(set, 0, -ranks));

export const KNIGHT_LEAP: Leap = {
  table: Table.knight,
  spread: (fn, set) =>
    i64.or(
      held(fn, sideways(set, 1), (near) => upAndDown(near, 2)),
      held(fn, sideways(set, 2), (far) => upAndDown(far, 1)),
    ),
};
export const KING_LEAP: Leap = {
  table: Table.king,
  spread: (fn, set) =>
    held(fn, sideways(set, 1), (beside) =>
      i64.or(
        beside,
        held(fn, i64.or(beside, set), (row) => upAndDown(row, 1)),
      ),
    ),
};
export const pawnLeap = (color: Color): Leap => ({
  table: color === WHITE ? Table.whitePawn : Table.blackPawn,
  spread: (_, set) => shift(sideways(set, 1), 0, color === WHITE ? 1 : -1),
});

/** A step the way that the pawns of the side to move go. */
export const stepForward = (at: Code, set: Code): Code => select(blackToMove(at), shift(set, 0, -1), shift(set, 0, 1));
export const stepBack = (at: Code, set: Code): Code => select(blackToMove(at), shift(set, 0, 1), shift(set, 0, -1));

/** What a pawn of the side to move attacks from a square. */
export const ownPawnAttacks = (at: Code, square: Code): Code =>
  select(blackToMove(at), lookUp(Table.blackPawn, square), lookUp(Table.whitePawn, square));

/** The men of the side not to move that attack a square, if `men` were the occupied squares. */
export function enemyAttackers(fn: FunctionBuilder, at: Code, square: Code, men: Code): Code {
  const leapers = i64.or(
    i64.and(ownPawnAttacks(at, square), ofType(at, PAWN)),
    i64.and(lookUp(Table.knight, square), ofType(at, KNIGHT)),
    i64.and(lookUp(Table.king, square), ofType(at, KING)),
  );
  return held(fn, i64.and(enemyMen(at), men), (enemies) =>
    gather(fn, (add) => [
      add(i64.and(leapers, enemies)),
      forEachSquare(fn, i64.and(aimedAt(at, square), enemies), (from, bit) =>
        add(select(i64.eqz(i64.and(squaresBetween(square, from), men)), bit, i64.const(0))),
      ),
    ]),
  );
}

export const ownKingSquare = (at: Code): Code => lowestSquare(i64.and(ofType(at, KING), ownMen(at)));

export function inCheck(fn: FunctionBuilder, at: Code): Code {
  return held(fn, ownKingSquare(at), (king) => any(enemyAttackers(fn, at, king, occupied(at))), I32);
}

/** Runs the body for each line piece among `pinners` that has exactly one man between itself and the target. */
export function forEachPin(
  fn: FunctionBuilder,
  at: Code,
  target: Code,
  pinners: Code,
  body: (pinner: Code, pinnerBit: Code, blocker: Code) => Code,
): Code {
  return forEachSquare(fn, i64.and(aimedAt(at, target), pinners), (pinner, bit) =>
    held(fn, i64.and(squaresBetween(target, pinner), occupied(at)), (blocker) =>
      when(isSingle(blocker), body(pinner, bit, blocker)),
    ),
  );
}

/** What the man on a square attacks, unless it is a pawn, in which case `pawn` gives the answer. */
export function attacksOfMan(at: Code, square: Code, bit: Code, pawn: Code): Code {
  const is = (type: PieceType): Code => any(i64.and(bit, ofType(at, type)));
  const [straight, diagonal] = LINE_KINDS.map((kind) =>
    ifElse(I64, any(i64.and(bit, linePieces(at, kind))), kind.attacks(square, occupied(at)), i64.const(0)),
  );
  const piece = ifElse(
    I64,
    is(KNIGHT),
    lookUp(Table.knight, square),
    ifElse(I64, is(KING), lookUp(Table.king, square), i64.or(straight, diagonal)),
  );
  return ifElse(I64, is(PAWN), pawn, piece);
}
