// The state of the board as a whole: side to move, check and mate, pawn structure, FEN patterns.
import { NULL_MOVE } from '../../../chess/move.ts';
import { opposite, PAWN, WHITE, type Color } from '../../../chess/piece.ts';
import { SquareSet } from '../../../chess/square-set.ts';
import { branchIf, I32, select, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { ANY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { FenPattern, PawnStructure } from '../../syntax/tree.ts';
import { unless, type Family } from '../emit.ts';
import { blackToMove, holding, menOf, ofType } from '../positions/board.ts';
import { ahead } from '../positions/positions.ts';
import { inCheck, sideways } from '../runtime/attacks.ts';
import { ALL_SQUARES, any, held, minus, slide, squares, typeMask, union } from '../runtime/bitboards.ts';
import { Generate } from '../runtime/generate-moves.ts';
import { hasKind } from '../runtime/move-words.ts';
import type { Scope } from '../scope.ts';
import { SIDES } from './geometry.ts';
import { matePicture } from './mate-picture.ts';

export const EVERY_KIND_OF_MOVE = Generate.ordinary | Generate.enPassant | Generate.short | Generate.long;

/** An i32: the number of generated moves, which may stop at `enough`. */
export function generate({ fn, at, unit }: Scope, from: Code, to: Code, kinds: number, enough: number): Code {
  const count = unit.imports.generateMoves(at, from, to, i32.const(kinds), i32.const(enough));
  return held(fn, count, (moves) => [when(i32.lt(moves, i32.const(0)), unit.giveUp), moves], I32);
}

export function endingTest(ending: 'mate' | 'stalemate', scope: Scope, fail: Label): Code {
  const { fn, at, positions } = scope;
  return [
    // The game's own next move is a legal one, unless it is a null move.
    when(i32.eqz(positions.isTerminal(at)), unless(fail, hasKind(positions.moveTo(ahead(at)), NULL_MOVE))),
    ending === 'mate' ? unless(fail, inCheck(fn, at)) : branchIf(fail, inCheck(fn, at)),
    branchIf(fail, generate(scope, ALL_SQUARES, ALL_SQUARES, EVERY_KIND_OF_MOVE | Generate.legal, 1)),
  ];
}

/** Only for the colours among `wanted`. */
export function pawnStructure({ feature }: PawnStructure, { fn, at }: Scope, wanted: PieceMask): Code {
  const pawnsOf = (color: Color): Code => i64.and(ofType(at, PAWN), menOf(at, color));
  const ofSide = (color: Color, pawns: Code): Code => {
    if (feature === 'passed')
      return held(fn, slide(fn, pawnsOf(opposite(color)), 0, color === WHITE ? -1 : 1), (behind) =>
        minus(pawns, i64.or(behind, sideways(behind, 1))),
      );
    const below = slide(fn, pawns, 0, -1);
    if (feature === 'doubled') return i64.and(pawns, i64.or(below, slide(fn, pawns, 0, 1)));
    const files = i64.mul(i64.and(i64.or(below, pawns), squares(SquareSet.rank(0))), squares(SquareSet.file(0)));
    return held(fn, files, (own) =>
      feature === 'connected' ? i64.and(pawns, sideways(own, 1)) : minus(pawns, sideways(own, 1)),
    );
  };
  const sides = SIDES.filter(({ men }) => wanted & men & typeMask(PAWN));
  return union(sides.map(({ color }) => held(fn, pawnsOf(color), (pawns) => ofSide(color, pawns))));
}

function placement({ cells }: FenPattern, scope: Scope, fail: Label): Code {
  // Empty squares go first: there are the most of them, so they differ the soonest.
  const contents = [...new Set(cells)].filter((pieces) => pieces !== ANY_MASK).sort((first, second) => first - second);
  return contents.map((pieces) => {
    const wanted = SquareSet.from([...cells.keys()].filter((square) => cells[square] === pieces));
    return branchIf(fail, any(minus(squares(wanted), holding(scope.at, pieces))));
  });
}

export const board: Family = {
  tests: {
    toMove: ({ side }, { at }, fail) => (side === 'white' ? branchIf : unless)(fail, blackToMove(at)),
    check: (_, { fn, at }, fail) => unless(fail, inCheck(fn, at)),
    mate: (_, scope, fail) => endingTest('mate', scope, fail),
    stalemate: (_, scope, fail) => endingTest('stalemate', scope, fail),
    fenPattern: placement,
  },
  values: {
    sideValue: ({ side }) => i64.const(side === 'white' ? 1 : -1),
    sideToMove: (_, { at }) => select(blackToMove(at), i64.const(-1), i64.const(1)),
  },
  sets: { pawnStructure: (node, scope) => pawnStructure(node, scope, ANY_MASK), matePicture },
};
