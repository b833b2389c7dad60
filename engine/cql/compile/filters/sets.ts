// Sets of squares, and the numbers that describe them.
import { BLACK, POWER } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { branchIf, select, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { ANY_MASK } from '../../syntax/piece-mask.ts';
import type { MakeSquare, SetNumber, Subset } from '../../syntax/tree.ts';
import { orEmpty, setOf, unless, valueOf, withSet, type Family } from '../emit.ts';
import { meet, ONE_SQUARE } from '../plan/shapes.ts';
import { holding, menOf, ofType } from '../positions/board.ts';
import {
  ALL_SQUARES,
  any,
  forEachSquare,
  invert,
  isSingle,
  minus,
  NO_SQUARES,
  overlap,
  squares,
  typeMask,
  TYPES,
} from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';
import { gainsFromNarrowing, intersection, setWithin } from './narrowing.ts';
import { pieceIdOf } from './variables.ts';

function makeSquare(node: MakeSquare, scope: Scope): Code {
  if (!scope.isInert(node)) return scope.unit.giveUp;
  const [file, rank] = [scope.local(), scope.local()];
  return orEmpty((fail) => [
    file.set(i64.sub(valueOf(node.file, scope, fail), i64.const(1))),
    rank.set(i64.sub(valueOf(node.rank, scope, fail), i64.const(1))),
    branchIf(fail, i32.eqz(i64.ltUnsigned(i64.or(file.get, rank.get), i64.const(8)))),
    i64.shl(i64.const(1), i64.add(file.get, i64.mul(rank.get, i64.const(8)))),
  ]);
}

function subset(node: Subset, scope: Scope, fail: Label): Code {
  const { left, right } = node;
  if (!scope.isInert(node) || !gainsFromNarrowing(right, scope))
    return branchIf(fail, any(minus(setOf(left, scope), setOf(right, scope))));
  // Asking a square at a time usually ends with the first.
  const shape = meet(scope.shapes.of(left), ONE_SQUARE);
  const one = scope.local();
  return forEachSquare(scope.fn, setOf(left, scope), (_, bit) => [
    one.set(bit),
    branchIf(fail, i64.eqz(setWithin(right, scope, { code: one.get, shape }))),
  ]);
}

function ofSet(node: SetNumber, scope: Scope, fail: Label): Code {
  const { at } = scope;
  return withSet(node.operand, scope, ({ code, shape }) => {
    const weighted = (weight: (type: number) => number): Code => {
      const types = TYPES.filter((type) => weight(type) > 0 && shape.pieces & typeMask(type));
      return i64.add(
        i64.const(0),
        ...types.map((type) => i64.mul(i64.popcount(i64.and(code, ofType(at, type))), i64.const(weight(type)))),
      );
    };
    if (node.kind === 'power') return weighted((type) => POWER[type]);
    const square = i64.ctz(code);
    const type = weighted((each) => each);
    const values = {
      file: () => i64.add(i64.and(square, i64.const(7)), i64.const(1)),
      rank: () => i64.add(i64.shr(square, i64.const(3)), i64.const(1)),
      pieceType: () => type,
      colorType: () => i64.mul(type, select(overlap(code, menOf(at, BLACK)), i64.const(-1), i64.const(1))),
      pieceId: () => pieceIdOf(code, scope, fail),
    };
    if (node.kind === 'pieceId' && node.operand.kind === 'variable' && scope.followsPiece(node.operand.slot)) {
      return scope.unit.variable(node.operand.slot).value.get;
    }
    return [unless(fail, isSingle(code)), values[node.kind as keyof typeof values]()];
  });
}

export const sets: Family = {
  tests: {
    subset,
    sameSet: (node, scope, fail) => branchIf(fail, i64.ne(setOf(node.left, scope), setOf(node.right, scope))),
  },
  values: {
    count: (node, scope) => i64.popcount(setOf(node.operand, scope)),
    power: ofSet,
    file: ofSet,
    rank: ofSet,
    pieceType: ofSet,
    colorType: ofSet,
    pieceId: ofSet,
  },
  sets: {
    designator({ pieces, squares: named }, { at }) {
      if (pieces === ANY_MASK) return squares(named);
      return named.equals(SquareSet.ALL) ? holding(at, pieces) : i64.and(holding(at, pieces), squares(named));
    },
    allSquares: () => ALL_SQUARES,
    noSquares: () => NO_SQUARES,
    union: (node, scope) => i64.or(setOf(node.left, scope), setOf(node.right, scope)),
    intersection,
    complement: (node, scope) => invert(setOf(node.operand, scope)),
    shade: (node, scope) =>
      i64.and(setOf(node.operand, scope), squares(node.shade === 'dark' ? SquareSet.DARK : SquareSet.LIGHT)),
    makeSquare,
  },
};
