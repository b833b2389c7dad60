// The `move` filter.
import { EN_PASSANT, NULL_MOVE } from '../../../chess/move.ts';
import { block, branch, branchIf, drop, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { isGenerated } from '../../syntax/traits.ts';
import type { MoveFilter } from '../../syntax/tree.ts';
import { orEmpty, setOf, unless, type Family } from '../emit.ts';
import { ownMen } from '../positions/board.ts';
import { isNowhere } from '../positions/positions.ts';
import { ALL_SQUARES, gather, held, tally } from '../runtime/bitboards.ts';
import { EVERY_MOVE, Generate } from '../runtime/generate-moves.ts';
import { hasKind } from '../runtime/move-words.ts';
import { State } from '../runtime/scratch.ts';
import type { Scope } from '../scope.ts';
import { EVERY_KIND_OF_MOVE, generate } from './board.ts';
import { atParent, MoveOperand, movesFrom, onlyMoveTo, PlayedMove, type EachMove } from './played-move.ts';

/** Runs `then` for each of these moves that passes. */
export function eachPassing(
  node: MoveFilter,
  before: Scope,
  eachMove: EachMove,
  then: (move: PlayedMove) => Code,
): Code {
  const { positions, unit } = before;
  const [from, to, capture, victim] = [node.from, node.to, node.capture, node.enPassantSquare].map(
    (set) => new MoveOperand(set, before),
  );
  const attempt = (after: Code, fail: Label): Code => {
    const move = new PlayedMove(before, after);
    const lookUps = [
      { set: node.capture && capture, squares: move.captured },
      { set: node.enPassantSquare && victim, squares: move.captured },
      { set: node.from && from, squares: move.origin },
      { set: node.to && to, squares: move.destination },
    ].flatMap(({ set, squares }) => (set ? [{ set, squares }] : []));
    return [
      move.load,
      node.branch ? (node.branch === 'primary' ? unless : branchIf)(fail, positions.isPrimary(after)) : NOTHING,
      node.promotion === undefined ? NOTHING : unless(fail, move.promotesTo(node.promotion)),
      node.castling ? unless(fail, move.isCastling(node.castling)) : NOTHING,
      node.enPassant ? unless(fail, hasKind(move.word, EN_PASSANT)) : NOTHING,
      node.nullMove ? unless(fail, hasKind(move.word, NULL_MOVE)) : NOTHING,
      lookUps
        .sort((first, second) => first.set.cost - second.set.cost)
        .map(({ set, squares }) => branchIf(fail, i64.eqz(set.among(squares)))),
      node.comment && !before.isInert(node.comment) ? unit.giveUp : NOTHING,
      then(move),
    ];
  };
  return [[from, to, capture, victim].map(({ prepare }) => prepare), eachMove(attempt)];
}

/** The same for the game's moves that a filter means. */
export function eachPlayed(node: MoveFilter, scope: Scope, then: (move: PlayedMove) => Code): Code {
  const { at, positions, tie } = scope;
  const among = (before: Scope, eachMove: EachMove): Code => eachPassing(node, before, eachMove, then);
  return block((none) => {
    if (node.source === 'previous')
      return atParent(scope.with({ tie: undefined }), none, (parent) => among(parent, onlyMoveTo(at)));
    if (!tie) return among(scope, movesFrom(scope));
    const child = tie.child.get;
    return [
      branchIf(none, tie.strayed ? i32.ne(positions.parentOrNowhere(child), at) : isNowhere(child)),
      among(scope, onlyMoveTo(child)),
    ];
  });
}

/** The bits of `Generate` that a filter asks for. */
export function kindsOf(node: MoveFilter): number {
  const castlings = { short: Generate.short, long: Generate.long, any: Generate.short | Generate.long };
  const kinds =
    (node.castling ? castlings[node.castling] : EVERY_KIND_OF_MOVE) &
    (node.enPassant ? Generate.enPassant : EVERY_KIND_OF_MOVE);
  return kinds | (node.source === 'legal' ? Generate.legal : 0);
}

/** The squares of a move that a filter gives, if its value is a set. */
export const resultSquares = ({ result }: MoveFilter, move: PlayedMove): Code =>
  result === 'from' ? move.origin : result === 'to' ? move.destination : move.captured;

/** An i32: the number of generated moves that pass. Fails only where that is 0. */
function countGenerated(node: MoveFilter, scope: Scope, fail: Label, enough = EVERY_MOVE): Code {
  const [from, to] = [node.from, node.to].map((set) => (set ? setOf(set, scope) : ALL_SQUARES));
  if (node.enPassantSquare) return scope.unit.giveUp;
  return held(scope.fn, i64.and(from, ownMen(scope.at)), (origins) =>
    held(scope.fn, to, (destinations) => [
      branchIf(fail, i64.eqz(origins)),
      branchIf(fail, i64.eqz(destinations)),
      generate(scope, origins, destinations, kindsOf(node), enough),
    ]),
  );
}

function moveTest(node: MoveFilter, scope: Scope, fail: Label): Code {
  if (isGenerated(node)) return unless(fail, countGenerated(node, scope, fail, 1));
  return block((found) => [eachPlayed(node, scope, () => branch(found)), branch(fail)]);
}

function moveSquares(node: MoveFilter, scope: Scope): Code {
  if (isGenerated(node)) {
    const found = node.result === 'from' ? State.origins : State.destinations;
    return orEmpty((fail) => [drop(countGenerated(node, scope, fail)), found.get]);
  }
  return gather(scope.fn, (add) => eachPlayed(node, scope, (move) => add(resultSquares(node, move))));
}

export function moveCount(node: MoveFilter, scope: Scope, enough?: number): Code {
  // The empty set is the number 0.
  if (isGenerated(node)) return orEmpty((fail) => i64.extend(countGenerated(node, scope, fail, enough)));
  return tally(scope.fn, (count) => eachPlayed(node, scope, () => count));
}

export const moves: Family = {
  tests: { move: (node, scope, fail) => (node.type === 'number' ? undefined : moveTest(node, scope, fail)) },
  values: { move: (node, scope) => moveCount(node, scope) },
  sets: { move: moveSquares },
};
