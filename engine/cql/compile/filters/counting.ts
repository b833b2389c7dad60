// A count that is only compared with a number stops as soon as the comparison is settled.
import { branchIf, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { Node, Range } from '../../syntax/tree.ts';
import { unless, type Family } from '../emit.ts';
import { lowerBound } from '../plan/copies.ts';
import { unwrapped } from '../plan/forms.ts';
import { EVERY_MOVE } from '../runtime/generate-moves.ts';
import type { Scope } from '../scope.ts';
import { boardLoopCount } from './board-loops.ts';
import { moveCount } from './moves.ts';
import { RELATIONS } from './numbers.ts';
import { findCount } from './searches.ts';
import { speculationCount } from './speculation.ts';
import { copyCount } from './transforms.ts';

/** An inert filter's number, or any from `enough` up if it is that large; undefined if it has no way to stop early. */
function countUpTo(node: Node, enough: number, fewest: number, scope: Scope, fail: Label): Code | undefined {
  if (scope.kept?.has(node)) return undefined;
  if (node.kind === 'move') return moveCount(node, scope, enough);
  if (node.kind === 'speculation') return speculationCount(node, scope, fail, enough);
  if (node.kind === 'find') return findCount(node, scope, fail, enough);
  if (node.kind === 'transform' && node.range) return copyCount(node, scope, fail, enough);
  const set = node.kind === 'count' ? unwrapped(node.operand) : undefined;
  return set?.kind === 'squareLoop' || set?.kind === 'pieceLoop'
    ? boardLoopCount(set, scope, fewest, enough)
    : undefined;
}

export const counting: Family = {
  tests: {
    compare(node, scope, fail) {
      const { operator, left, right } = node;
      if (right.kind !== 'number' || right.value < 0 || right.value >= EVERY_MOVE || !scope.isInert(left))
        return undefined;
      const enough = Math.max(1, operator === '>=' || operator === '<' ? right.value : right.value + 1);
      const count = countUpTo(unwrapped(left), enough, lowerBound(node), scope, fail);
      return count && unless(fail, RELATIONS[operator](count, i64.const(right.value)));
    },
  },
};

/** Where a count may stop, if it must also be within a range and it is of no interest beyond `enough`. */
export function enoughFor({ min, max }: Range, enough: number): number {
  if (max) return max.kind === 'number' ? max.value + 1 : Infinity;
  return !min ? enough : min.kind === 'number' ? Math.max(min.value, enough) : Infinity;
}

/** Branches once the count has come so far. */
export const stopAt = (enough: number, count: Code, stop: Label): Code =>
  enough === Infinity ? NOTHING : branchIf(stop, i64.ge(count, i64.const(enough)));
