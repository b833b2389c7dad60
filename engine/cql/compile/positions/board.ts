// A position is its address: eight bitboards in the order of `Position.bits`. One bit of the address is the side to
// move, so a game starts at 0 or 64, and the first move from any position leads to the next address.
import { BLACK, WHITE, type Color, type PieceType } from '../../../chess/piece.ts';
import { positionFromBits, type Position } from '../../../chess/position.ts';
import type { Code } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { ANY_MASK, EMPTY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import { ALL_SQUARES, ALL_TYPES, invert, minus, TYPES, union } from '../runtime/bitboards.ts';
import { POSITION_BYTES } from '../runtime/scratch.ts';

export const boardOffset = (color: Color): number => color * 56;

export const menOf = (at: Code, color: Color): Code => i64.load(at, boardOffset(color));

export const ofType = (at: Code, type: PieceType): Code => i64.load(at, type * 8);

export const occupied = (at: Code): Code => i64.or(menOf(at, 0), menOf(at, 1));

/** Not 0 if Black is to move. */
export const blackToMove = (at: Code): Code => i32.and(at, i32.const(POSITION_BYTES));

const sideAddress = (at: Code, turn: Code): Code => i32.add(at, i32.sub(turn, i32.shr(turn, i32.const(3))));
/** The men of the side to move at `at`, as they stand there or in another position. */
export const ownMen = (at: Code, where = at): Code => i64.load(sideAddress(where, blackToMove(at)));
export const enemyMen = (at: Code): Code =>
  i64.load(sideAddress(at, i32.xor(blackToMove(at), i32.const(POSITION_BYTES))));

/** The squares that hold one of these pieces, in as few loads as it takes. */
export function holding(at: Code, mask: PieceMask): Code {
  if (mask & EMPTY_MASK) return mask === ANY_MASK ? ALL_SQUARES : invert(holding(at, ANY_MASK & ~mask));
  const ofTypes = (bits: number): Code =>
    union(TYPES.filter((type) => bits & (1 << type)).map((type) => ofType(at, type)));
  const most = (bits: number): boolean => TYPES.filter((type) => bits & (1 << type)).length > 3;
  const among = (men: Code, bits: number): Code => {
    if (bits === ALL_TYPES) return men;
    return most(bits) ? minus(men, ofTypes(ALL_TYPES & ~bits)) : i64.and(men, ofTypes(bits));
  };
  const sides = [mask & ALL_TYPES, mask >> 8];
  if (sides[0] === sides[1]) return most(sides[0]) ? among(occupied(at), sides[0]) : ofTypes(sides[0]);
  return union(sides.flatMap((bits, color) => (bits === 0 ? [] : [among(menOf(at, color as Color), bits)])));
}

/** The bitboards that tell what stands where. Black's men follow from these seven. */
export const boardWords = (at: Code): Code[] => [0, 1, 2, 3, 4, 5, 6].map((board) => i64.load(at, board * 8));

/** The squares whose contents differ. */
export function differences(left: Code, right: Code): Code {
  const others = boardWords(right);
  return union(boardWords(left).map((word, board) => i64.xor(word, others[board])));
}

/** The addresses in turn, for using a table of positions with other keys. */
export const nthAddress = (index: Code): Code => i32.mul(index, i32.const(POSITION_BYTES));

/** Where a position's entry lies in a table that has so many bytes for each. */
export const entryOf = (at: Code, bytes: 4 | 8 | 16 | 32): Code =>
  i32.shr(at, i32.const(Math.log2(POSITION_BYTES / bytes)));

/** For the host: the men and the side to move at an address. */
export function readPosition(scratch: Int32Array, at: number): Position {
  const position = positionFromBits(scratch.subarray(at / 4, (at + POSITION_BYTES) / 4));
  position.turn = at & POSITION_BYTES ? BLACK : WHITE;
  return position;
}
