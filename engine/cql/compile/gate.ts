import { block, branchIf, I32, NOTHING, type Code, type Label } from '../../wasm/code.ts';
import { i32, i64 } from '../../wasm/instructions.ts';
import type { Node } from '../syntax/tree.ts';
import { GateFinder } from './plan/move-gate.ts';
import { blackToMove, occupied } from './positions/board.ts';
import { ahead } from './positions/positions.ts';
import { kindOf } from './runtime/move-words.ts';
import type { Scope } from './scope.ts';

/** Fails where the next moves are of no class that a filter could match. It takes one branch for all of them. */
export function moveGate(node: Node, scope: Scope, fail: Label): Code {
  const gate = new GateFinder(scope.unit.analysis).of(node, scope.shapes);
  const plies = gate.flatMap((classes, ply) => (classes === undefined ? [] : [{ classes, ply }]));
  if (plies.length === 0) return NOTHING;
  const move = scope.local(I32);
  const { at, positions } = scope;
  const allowed = plies.map(({ classes, ply }) => {
    const before = ahead(at, ply);
    const kind = i32.or(
      kindOf(move.tee(positions.moveTo(ahead(at, ply + 1)))),
      i32.shr(blackToMove(before), i32.const(2)),
    );
    const taken = i64.shl(i64.shr(occupied(before), i64.extend(i32.shr(move.get, i32.const(6)))), i64.const(5));
    // A shift uses six bits of its count, so only the lowest bit of `taken` matters.
    return i64.shr(i64.const(classes), i64.or(i64.extend(kind), taken));
  });
  return block((open) => [
    positions.requireStraight(at, plies[plies.length - 1].ply + 1, fail, open),
    branchIf(fail, i64.eqz(i64.and(i64.const(1), ...allowed))),
  ]);
}
