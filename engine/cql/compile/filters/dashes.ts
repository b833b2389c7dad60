// Dashes, and the filters about the move that led to a position.
import { EN_PASSANT, NULL_MOVE } from '../../../chess/move.ts';
import {
  block,
  branch,
  branchIf,
  I32,
  I64,
  ifElse,
  NOTHING,
  select,
  when,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { someNode } from '../../syntax/children.ts';
import type { Dash, LastMoveSquares, Node, NodeOf } from '../../syntax/tree.ts';
import { lastValue, orEmpty, testAll, unless, type Family } from '../emit.ts';
import { bitOf, NO_SQUARES, overlap, tally } from '../runtime/bitboards.ts';
import { castledKingOf, castledRookOf, castles, hasKind } from '../runtime/move-words.ts';
import type { Scope } from '../scope.ts';
import { atParent, MoveOperand, movesFrom, onlyMoveTo, PlayedMove, type EachMove } from './played-move.ts';
import { promotesByText, promotionsIn } from './promotion-text.ts';

export const asksForLastMove = (node: Node): boolean => node.kind === 'lastFrom' || node.kind === 'lastTo';

/** Castling passes if the king's move or the rook's does. */
function matchSquares(
  move: PlayedMove,
  [from, to]: MoveOperand[],
  scope: Scope,
  fail: Label,
  halves?: Cell,
  movers?: Code,
): Code {
  const [origins, destinations] = [scope.local(), scope.local()];
  const passed = halves ?? scope.local(I32);
  const [king, rook] = [castledKingOf, castledRookOf].map((square) => bitOf(square(move.word)));
  const passes = (origin: Code, destination: Code): Code =>
    i32.and(
      overlap(movers ? i64.and(origins.get, movers) : origins.get, origin),
      overlap(destinations.get, destination),
    );
  const lookUps = [
    { set: from, squares: origins },
    { set: to, squares: destinations },
  ].sort((first, second) => first.set.cost - second.set.cost);
  return [
    origins.set(move.origin),
    destinations.set(move.target),
    when(castles(move.word), origins.set(i64.or(move.origin, move.target)), destinations.set(i64.or(king, rook))),
    lookUps.map(({ set, squares }) => branchIf(fail, i64.eqz(squares.tee(set.among(squares.get, 'few'))))),
    when(
      castles(move.word),
      passed.set(i32.or(passes(move.origin, king), i32.shl(passes(move.target, rook), i32.const(1)))),
      unless(fail, passed.get),
    ),
  ];
}

export interface DashOptions {
  /** Only pieces on these squares count in castling. */
  movers?: Code;
  /** Where to branch for a move that fits but for its promotion, if not on to the next. */
  unpromoted?: Label;
}

/** For each move that fits a dash, goes on at the position after it, where the targets belong. */
export function eachFitting(
  dash: Dash,
  scope: Scope,
  eachMove: EachMove,
  then: (after: Scope, next: Label) => Code,
  { movers, unpromoted }: DashOptions = {},
): Code {
  const { promotionText } = dash;
  const promotion = promotionText?.kind === 'string' ? promotionsIn(promotionText.value) : dash.promotion;
  const before = scope.with({ halves: undefined });
  const [from, to] = [dash.from, dash.to].map((set) => new MoveOperand(set, before));
  const halves =
    !dash.capture && dash.targets.some((target) => someNode(target, asksForLastMove))
      ? scope.unit.module.addGlobal(I32)
      : undefined;
  const restricts = dash.from || dash.to || halves;
  const attempt = (after: Code, next: Label): Code => {
    const move = new PlayedMove(before, after);
    const promotes = promotion === undefined ? NOTHING : unless(unpromoted ?? next, move.promotesTo(promotion));
    const capture = (): Code => [
      branchIf(next, i64.eqz(to.among(move.captured))),
      branchIf(next, i64.eqz(from.among(move.origin))),
    ];
    const fits = dash.capture
      ? capture()
      : restricts
        ? matchSquares(move, [from, to], before, next, halves, movers)
        : NOTHING;
    return [
      move.load,
      unpromoted ? [fits, promotes] : [promotes, fits],
      promotionText && promotion === undefined
        ? promotesByText(promotionText, move, before, unpromoted ?? next)
        : NOTHING,
      then(scope.movedTo(after).with({ halves }), next),
    ];
  };
  return [from.prepare, to.prepare, eachMove(attempt)];
}

type AnyDash = Dash | NodeOf<'previousDash'>;

/** Tries the moves that a dash means until `then` branches away, and fails if it never does. */
function tryMoves(
  node: AnyDash,
  scope: Scope,
  fail: Label,
  then: (targets: Node[], after: Scope, next: Label) => Code,
  options?: DashOptions,
): Code {
  const dash = node.kind === 'dash' ? node : node.dash;
  const among = (before: Scope, eachMove: EachMove): Code =>
    eachFitting(dash, before, eachMove, (after, next) => then(dash.targets, after, next), options);
  return [
    node.kind === 'dash'
      ? among(scope, movesFrom(scope))
      : atParent(scope, fail, (parent) => among(parent, onlyMoveTo(scope.at))),
    branch(fail),
  ];
}

const dashTest = (node: AnyDash, scope: Scope, fail: Label): Code =>
  block((found) =>
    tryMoves(node, scope, fail, (targets, after, next) => [testAll(targets, after, next), branch(found)]),
  );

/** A set is never without a value, so the first move that fits ends the search. */
function dashValue(node: AnyDash, scope: Scope, fail: Label): Code {
  const final = node.type === 'set' ? fail : undefined;
  return block(
    (found) =>
      tryMoves(node, scope, fail, (targets, after, next) => branch(found, lastValue(targets, after, final ?? next)), {
        unpromoted: final,
      }),
    I64,
  );
}

function withLastMove(scope: Scope, fail: Label, use: (move: PlayedMove) => Code): Code {
  return atParent(scope, fail, (parent) => {
    const move = new PlayedMove(parent, scope.at);
    return [move.load, use(move)];
  });
}

function lastMoveSquares({ kind }: LastMoveSquares, scope: Scope): Code {
  const half = (bit: number, set: Code): Code =>
    scope.halves ? select(i32.and(scope.halves.get, i32.const(bit)), set, NO_SQUARES) : set;
  return orEmpty((fail) =>
    withLastMove(scope, fail, (move) => {
      if (kind === 'enPassantSquare') return [unless(fail, hasKind(move.word, EN_PASSANT)), move.captured];
      const [king, rook] =
        kind === 'lastFrom'
          ? [move.origin, move.target]
          : [bitOf(castledKingOf(move.word)), bitOf(castledRookOf(move.word))];
      return ifElse(
        I64,
        castles(move.word),
        i64.or(half(1, king), half(2, rook)),
        kind === 'lastFrom' ? move.origin : move.target,
      );
    }),
  );
}

export const dashes: Family = {
  tests: {
    dash: dashTest,
    previousDash: dashTest,
    castled: (node, scope, fail) => withLastMove(scope, fail, (move) => unless(fail, move.isCastling(node.castling))),
    enPassant: (_, scope, fail) => withLastMove(scope, fail, (move) => unless(fail, hasKind(move.word, EN_PASSANT))),
    nullMove: (_, scope, fail) => withLastMove(scope, fail, (move) => unless(fail, hasKind(move.word, NULL_MOVE))),
  },
  values: {
    dash: dashValue,
    previousDash: dashValue,
    countMoves: ({ dash }, scope) =>
      tally(scope.fn, (count) =>
        eachFitting(dash, scope, movesFrom(scope), (after, next) => [testAll(dash.targets, after, next), count]),
      ),
  },
  sets: { lastFrom: lastMoveSquares, lastTo: lastMoveSquares, enPassantSquare: lastMoveSquares },
};
