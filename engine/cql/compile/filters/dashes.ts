// Dashes, and the filters about the move that led to a position.
import { EN_PASSANT, NULL_MOVE } from '../../../chess/move.ts';
import {
  branchIf,
  I32,
  I64,
  ifElse,
  NOTHING,
  select,
  when,
  whileLoop,
  type Code,
  type Label,
} from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Cell } from '../../../wasm/module-builder.ts';
import { someNode } from '../../syntax/children.ts';
import type { Castled, Dash, LastMoveSquares, Node, NodeOf, TreeTest } from '../../syntax/tree.ts';
import { bitOf, NO_SQUARES, overlap } from '../runtime/bitboards.ts';
import { castledKingOf, castledRookOf, castles, hasKind, moveFromPosition } from '../runtime/move-words.ts';
import { POSITION_BYTES, State } from '../runtime/scratch.ts';
import { atParent, MoveOperand, PlayedMove } from './played-move.ts';
import type { Scope } from './scope.ts';
import { orEmpty } from './sets.ts';
import { testAll, unless } from './tests.ts';
import { lastValue } from './values.ts';

const asksForLastMove = (node: Node): boolean => node.kind === 'lastFrom' || node.kind === 'lastTo';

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

/**
 * Fails unless the move from this position fits a dash, and then goes on at the position after it, where the targets
 * belong. Only pieces on `movers` count in castling.
 */
export function takeMove(dash: Dash, scope: Scope, fail: Label, then: (after: Scope) => Code, movers?: Code): Code {
  if (dash.promotionText) return scope.unit.giveUp;
  const before = scope.with({ halves: undefined });
  const move = new PlayedMove(before, fail);
  const [from, to] = [dash.from, dash.to].map((set) => new MoveOperand(set, before));
  const halves =
    !dash.capture && dash.targets.some((target) => someNode(target, asksForLastMove))
      ? scope.unit.module.addGlobal(I32)
      : undefined;
  const after = scope.local(I32);
  const restricts = dash.from || dash.to || halves;
  const capture = (): Code => [
    branchIf(fail, i64.eqz(to.among(move.captured))),
    branchIf(fail, i64.eqz(from.among(move.origin))),
  ];
  return [
    from.prepare,
    to.prepare,
    move.load,
    dash.promotion === undefined ? NOTHING : unless(fail, move.promotesTo(dash.promotion)),
    dash.capture ? capture() : restricts ? matchSquares(move, [from, to], before, fail, halves, movers) : NOTHING,
    after.set(i32.add(scope.at, i32.const(POSITION_BYTES))),
    then(scope.movedTo(after.get).with({ halves })),
  ];
}

type AnyDash = Dash | NodeOf<'previousDash'>;

function afterDash(node: AnyDash, scope: Scope, fail: Label, then: (targets: Node[], after: Scope) => Code): Code {
  const dash = node.kind === 'dash' ? node : node.dash;
  const take = (before: Scope): Code => takeMove(dash, before, fail, (after) => then(dash.targets, after));
  return node.kind === 'dash' ? take(scope) : atParent(scope, fail, take);
}

export const dashTest = (node: AnyDash, scope: Scope, fail: Label): Code =>
  afterDash(node, scope, fail, (targets, after) => testAll(targets, after, fail));

export const dashValue = (node: AnyDash, scope: Scope, fail: Label): Code =>
  afterDash(node, scope, fail, (targets, after) => lastValue(targets, after, fail));

function withLastMove(scope: Scope, fail: Label, use: (move: PlayedMove) => Code): Code {
  return atParent(scope, fail, (parent) => {
    const move = new PlayedMove(parent, fail);
    return [move.load, use(move)];
  });
}

export function lastMoveTest(node: Castled | TreeTest, scope: Scope, fail: Label): Code {
  if (node.kind === 'virtualMainline') {
    const earlier = scope.local(I32);
    const stepBack = earlier.tee(i32.sub(earlier.get, i32.const(POSITION_BYTES)));
    return [
      earlier.set(scope.at),
      whileLoop(i32.gt(earlier.get, State.first.get), branchIf(fail, hasKind(moveFromPosition(stepBack), NULL_MOVE))),
    ];
  }
  return withLastMove(scope, fail, (move) =>
    unless(
      fail,
      node.kind === 'castled'
        ? move.isCastling(node.castling)
        : hasKind(move.word, node.kind === 'enPassant' ? EN_PASSANT : NULL_MOVE),
    ),
  );
}

export function lastMoveSquares({ kind }: LastMoveSquares, scope: Scope): Code {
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
