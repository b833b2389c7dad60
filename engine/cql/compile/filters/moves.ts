// The `move` filter.
import { EN_PASSANT, NULL_MOVE } from '../../../chess/move.ts';
import { branch, branchIf, drop, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { MoveFilter } from '../../syntax/tree.ts';
import { ALL_SQUARES, held, ownMen } from '../runtime/bitboards.ts';
import { Generate } from '../runtime/generate-moves.ts';
import { hasKind } from '../runtime/move-words.ts';
import { State } from '../runtime/scratch.ts';
import { atParent, MoveOperand, PlayedMove } from './played-move.ts';
import { EVERY_KIND_OF_MOVE, generate } from './rules.ts';
import type { Scope } from './scope.ts';
import { orEmpty, setOf } from './sets.ts';
import { succeeds, test, unless } from './tests.ts';

const isGenerated = ({ source }: MoveFilter): boolean => source === 'legal' || source === 'pseudolegal';

/** Fails unless the game's move passes, and then goes on with it. */
function matchPlayed(node: MoveFilter, scope: Scope, fail: Label, then: (move: PlayedMove) => Code): Code {
  const match = (before: Scope): Code => {
    const move = new PlayedMove(before, fail);
    const [from, to, capture, victim] = [node.from, node.to, node.capture, node.enPassantSquare].map(
      (set) => new MoveOperand(set, before),
    );
    const lookUps = [
      { set: node.capture && capture, squares: move.captured },
      { set: node.enPassantSquare && victim, squares: move.captured },
      { set: node.from && from, squares: move.origin },
      { set: node.to && to, squares: move.destination },
    ].flatMap(({ set, squares }) => (set ? [{ set, squares }] : []));
    return [
      [from, to, capture, victim].map(({ prepare }) => prepare),
      move.load,
      node.branch === 'secondary' ? branch(fail) : NOTHING,
      node.promotion === undefined ? NOTHING : unless(fail, move.promotesTo(node.promotion)),
      node.castling ? unless(fail, move.isCastling(node.castling)) : NOTHING,
      node.enPassant ? unless(fail, hasKind(move.word, EN_PASSANT)) : NOTHING,
      node.nullMove ? unless(fail, hasKind(move.word, NULL_MOVE)) : NOTHING,
      lookUps
        .sort((first, second) => first.set.cost - second.set.cost)
        .map(({ set, squares }) => branchIf(fail, i64.eqz(set.among(squares)))),
      node.comment ? test(node.comment, before, fail) : NOTHING,
      then(move),
    ];
  };
  return node.source === 'previous' ? atParent(scope, fail, match) : match(scope);
}

/** An i32: the number of generated moves that pass. Fails only where that is 0. */
function countGenerated(node: MoveFilter, scope: Scope, fail: Label): Code {
  const castlings = { short: Generate.short, long: Generate.long, any: Generate.short | Generate.long };
  const kinds =
    (node.castling ? castlings[node.castling] : EVERY_KIND_OF_MOVE) &
    (node.enPassant ? Generate.enPassant : EVERY_KIND_OF_MOVE);
  const [from, to] = [node.from, node.to].map((set) => (set ? setOf(set, scope) : ALL_SQUARES));
  if (node.enPassantSquare) return scope.unit.giveUp;
  return held(scope.fn, i64.and(from, ownMen(scope.at)), (origins) =>
    held(scope.fn, to, (destinations) => [
      branchIf(fail, i64.eqz(origins)),
      branchIf(fail, i64.eqz(destinations)),
      generate(scope, origins, destinations, kinds | (node.source === 'legal' ? Generate.legal : 0)),
    ]),
  );
}

export function moveTest(node: MoveFilter, scope: Scope, fail: Label): Code {
  return isGenerated(node)
    ? unless(fail, countGenerated(node, scope, fail))
    : matchPlayed(node, scope, fail, () => NOTHING);
}

export function moveSquares(node: MoveFilter, scope: Scope): Code {
  return orEmpty((fail) => {
    if (isGenerated(node))
      return [
        drop(countGenerated(node, scope, fail)),
        (node.result === 'from' ? State.origins : State.destinations).get,
      ];
    return matchPlayed(node, scope, fail, (move) =>
      node.result === 'from' ? move.origin : node.result === 'to' ? move.destination : move.captured,
    );
  });
}

export function moveCount(node: MoveFilter, scope: Scope): Code {
  if (!isGenerated(node)) return i64.extend(succeeds((fail) => moveTest(node, scope, fail)));
  // The empty set is the number 0.
  return orEmpty((fail) => i64.extend(countGenerated(node, scope, fail)));
}
