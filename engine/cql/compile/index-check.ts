import { BLACK, KING, PIECES, POWER, typeOf, WHITE, type Color, type Piece } from '../../chess/piece.ts';
import { FEATURES, fewestAt, fewestMenAt, mostAt, visitedAt } from '../../packed/layout.ts';
import { block, branch, branchIf, type Code, type Label } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import { BLACK_MASK, maskHas, WHITE_MASK, type PieceMask } from '../syntax/piece-mask.ts';
import { test, unless } from './emit.ts';
import { fittingAnchors } from './filters/transforms.ts';
import type { Need } from './plan/need.ts';
import { any, minus, squares, union } from './runtime/bitboards.ts';
import { GAMES } from './runtime/scratch.ts';
import type { Scope } from './scope.ts';

const piecesOf = (mask: PieceMask): Piece[] => PIECES.filter((piece) => maskHas(mask, piece));

/** A bound on the number or power of some pieces, from the counts in a footprint. */
function bound(footprint: Code, need: Need & { kind: 'atLeast' | 'atMost' }): Code {
  const byte = (offset: number): Code => i64.load8(footprint, offset, GAMES);
  const terms = ([WHITE, BLACK] as Color[]).flatMap((color) => {
    const side = color === WHITE ? WHITE_MASK : BLACK_MASK;
    if (need.kind === 'atMost' && !need.power && (need.pieces & side) === side) return [byte(fewestMenAt(color))];
    return piecesOf(need.pieces & side).map((piece) => {
      const count =
        typeOf(piece) === KING
          ? i64.const(need.kind === 'atMost' ? 0 : 1)
          : byte(need.kind === 'atMost' ? fewestAt(piece) : mostAt(piece));
      return need.power ? i64.mul(count, i64.const(POWER[typeOf(piece)])) : count;
    });
  });
  return i64.add(i64.const(0), ...terms);
}

/** Branches to `skip` unless the game whose footprint is at an address meets a need. */
export function indexCheck(need: Need, footprint: Code, scope: Scope, skip: Label): Code {
  const visited = (pieces: PieceMask): Code =>
    union(piecesOf(pieces).map((piece) => i64.load(footprint, visitedAt(piece), GAMES)));
  switch (need.kind) {
    case 'all':
      return need.parts.map((part) => indexCheck(part, footprint, scope, skip));
    case 'any':
      return block((met) => [
        need.parts.map((part) => block((unmet) => [indexCheck(part, footprint, scope, unmet), branch(met)])),
        branch(skip),
      ]);
    case 'visited':
      return branchIf(
        skip,
        need.every
          ? any(minus(squares(need.squares), visited(need.pieces)))
          : i64.eqz(i64.and(squares(need.squares), visited(need.pieces))),
      );
    case 'arrangement':
      return branchIf(skip, i64.eqz(fittingAnchors(need.cells, need.anchors, visited)));
    case 'atLeast':
      return branchIf(skip, i64.lt(bound(footprint, need), i64.const(need.limit)));
    case 'atMost':
      return branchIf(skip, i64.gt(bound(footprint, need), i64.const(need.limit)));
    case 'feature':
      return unless(skip, hasFeature(footprint, need.bits));
    case 'constant':
      return test(need.filter, scope, skip);
  }
}

export const hasFeature = (footprint: Code, bits: number): Code =>
  i32.and(i32.load16(footprint, FEATURES, GAMES), i32.const(bits));
