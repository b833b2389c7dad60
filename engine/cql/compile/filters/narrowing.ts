// Working out only the part of a set that is wanted.
import { I64, ifElse, type Code } from '../../../wasm/code.ts';
import { i64 } from '../../../wasm/instructions.ts';
import type { Node, SetOperation } from '../../syntax/tree.ts';
import { holdSet, setOf, withSet } from '../emit.ts';
import { costClass } from '../plan/costs.ts';
import { meet, type Shape } from '../plan/shapes.ts';
import { any, minus, NO_SQUARES } from '../runtime/bitboards.ts';
import type { Operand, Scope } from '../scope.ts';
import { attacked, attacking } from './attacks.ts';
import { boardLoopSquares } from './board-loops.ts';
import { pawnStructure } from './board.ts';

/** Below this cost, a branch to skip the work is dearer than the work. */
const WORTH_SKIPPING = 8;

/** Whether `setWithin` does much less work on this filter than `setOf`, when few squares are wanted. */
export function gainsFromNarrowing(node: Node, scope: Scope): boolean {
  const isCheap = (part: Node): boolean => scope.facts(part).cost < WORTH_SKIPPING;
  switch (node.kind) {
    case 'attacks':
    case 'attackedBy':
      return isCheap(node.right) && (isCheap(node.left) || gainsFromNarrowing(node.left, scope));
    case 'union':
    case 'intersection':
      return (
        [node.left, node.right].every((part) => isCheap(part) || gainsFromNarrowing(part, scope)) && !isCheap(node)
      );
    case 'complement':
      return gainsFromNarrowing(node.operand, scope);
    case 'sequence':
      return node.filters.length === 1 && gainsFromNarrowing(node.filters[0], scope);
    case 'squareLoop':
    case 'pieceLoop':
      return isCheap(node.domain);
    default:
      return false;
  }
}

/** The part of an inert set that lies within `wanted`, found with as little work on the rest as can be. */
export function setWithin(node: Node, scope: Scope, wanted: Operand): Code {
  if (scope.kept?.has(node)) return i64.and(setOf(node, scope), wanted.code);
  switch (node.kind) {
    case 'attacks':
    case 'attackedBy':
      return attackRelation(
        node,
        scope,
        setWithin(node.left, scope, wanted),
        meet(scope.shapes.of(node.left), wanted.shape),
      );
    case 'union':
      return i64.or(setWithin(node.left, scope, wanted), setWithin(node.right, scope, wanted));
    case 'intersection':
      return intersection(node, scope, wanted);
    case 'complement':
      return minus(wanted.code, setWithin(node.operand, scope, wanted));
    case 'pawnStructure':
      return i64.and(pawnStructure(node, scope, wanted.shape.pieces), wanted.code);
    case 'squareLoop':
    case 'pieceLoop':
      return boardLoopSquares(node, scope, wanted);
    default:
      return node.kind === 'sequence' && node.filters.length === 1
        ? setWithin(node.filters[0], scope, wanted)
        : i64.and(setOf(node, scope), wanted.code);
  }
}

export function intersection(node: SetOperation, scope: Scope, wanted?: Operand): Code {
  if (!scope.isInert(node)) return i64.and(setOf(node.left, scope), setOf(node.right, scope));
  const [cheap, dear] = [node.left, node.right].sort(
    (first, second) => costClass(scope.facts(first).cost) - costClass(scope.facts(second).cost),
  );
  const shape = wanted ? meet(scope.shapes.of(cheap), wanted.shape) : scope.shapes.of(cheap);
  return holdSet(scope, wanted ? setWithin(cheap, scope, wanted) : setOf(cheap, scope), shape, (first) =>
    unlessEmpty(first, scope.facts(dear).cost, setWithin(dear, scope, first)),
  );
}

const unlessEmpty = (set: Operand, cost: number, code: Code): Code =>
  cost < WORTH_SKIPPING ? code : ifElse(I64, any(set.code), code, NO_SQUARES);

export function attackRelation(node: SetOperation, scope: Scope, left: Code, shape: Shape): Code {
  // The attackers are read first, which here they are not.
  if (node.kind === 'attackedBy' && scope.facts(node).writes) return scope.unit.giveUp;
  const relate = node.kind === 'attacks' ? attacking : attacked;
  // A few named squares are mostly empty, and then the whole question is settled.
  const saving = scope.isInert(node.right) ? scope.facts(node.right).cost + (shape.size < 0.5 ? WORTH_SKIPPING : 0) : 0;
  return holdSet(scope, left, shape, (subject) =>
    unlessEmpty(
      subject,
      saving,
      withSet(node.right, scope, (other) => relate(scope, subject, other)),
    ),
  );
}
