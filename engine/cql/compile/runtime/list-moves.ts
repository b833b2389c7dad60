// Writes moves down one by one, for speculation. Move generation says which men can go where.
import { PROMOTION } from '../../../chess/move.ts';
import { BISHOP, KNIGHT, PAWN, QUEEN, ROOK } from '../../../chess/piece.ts';
import { I32, ifElse, VOID, when, type Code } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { FunctionBuilder, Local } from '../../../wasm/module-builder.ts';
import { ofType } from '../positions/board.ts';
import { any, forEachSquare, overlap, TYPES } from './bitboards.ts';
import { LAST_RANKS } from './promising-moves.ts';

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
