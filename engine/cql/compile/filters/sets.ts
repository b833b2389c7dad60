// A set is an i64 with a1 as its lowest bit.
import { SquareSet } from '../../../chess/square-set.ts';
import { block, branch, branchIf, I32, I64, ifElse, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { ANY_MASK } from '../../syntax/piece-mask.ts';
import type { MakeSquare, Node, PositionPair, SetOperation } from '../../syntax/tree.ts';
import { costClass } from '../plan/costs.ts';
import { meet, type Shape } from '../plan/shapes.ts';
import { ALL_SQUARES, any, held, holding, invert, minus, NO_SQUARES, squares } from '../runtime/bitboards.ts';
import { attacked, attacking } from './attacks.ts';
import { lastMoveSquares } from './dashes.ts';
import { between, direction, pawnStructure, pin, ray } from './geometry.ts';
import { moveSquares } from './moves.ts';
import { matePicture } from './rules.ts';
import type { Operand, Scope } from './scope.ts';
import { boardLoopSquares } from './searches.ts';
import { transformSquares } from './transforms.ts';
import { passedOn, positionOf, valueOf } from './values.ts';
import { readVariable } from './variables.ts';

/** The value of some code, or the empty set if it fails. */
export function orEmpty(attempt: (fail: Label) => Code): Code {
  return block((done) => [block((failed) => branch(done, attempt(failed))), NO_SQUARES], I64);
}

/** Below this cost, a branch to skip the work is dearer than the work. */
const WORTH_SKIPPING = 8;

export function holdSet(scope: Scope, code: Code, shape: Shape, use: (set: Operand) => Code): Code {
  return held(scope.fn, code, (value) => use({ code: value, shape }));
}

export const withSet = (node: Node, scope: Scope, use: (set: Operand) => Code): Code =>
  holdSet(scope, setOf(node, scope), scope.shapes.of(node), use);

export function setOf(node: Node, scope: Scope): Code {
  if (scope.unit.analysis.needsEvaluator(node)) return scope.unit.giveUp;
  switch (node.kind) {
    case 'designator':
      if (node.pieces === ANY_MASK) return squares(node.squares);
      return node.squares.equals(SquareSet.ALL)
        ? holding(scope.at, node.pieces)
        : i64.and(holding(scope.at, node.pieces), squares(node.squares));
    case 'allSquares':
      return ALL_SQUARES;
    case 'noSquares':
      return NO_SQUARES;
    case 'union':
      return i64.or(setOf(node.left, scope), setOf(node.right, scope));
    case 'intersection':
      return intersection(node, scope);
    case 'complement':
      return invert(setOf(node.operand, scope));
    case 'shade':
      return i64.and(setOf(node.operand, scope), squares(node.shade === 'dark' ? SquareSet.DARK : SquareSet.LIGHT));
    case 'attacks':
    case 'attackedBy':
      return attackRelation(node, scope, setOf(node.left, scope), scope.shapes.of(node.left));
    case 'between':
      return between(node, scope);
    case 'direction':
      return direction(node, scope);
    case 'ray':
      return ray(node, scope);
    case 'pin':
      return pin(node, scope);
    case 'pawnStructure':
      return pawnStructure(node, scope, ANY_MASK);
    case 'matePicture':
      return matePicture(node, scope);
    case 'makeSquare':
      return makeSquare(node, scope);
    case 'sameContent':
      return sameContent(node, scope);
    case 'variable':
      return readVariable(node, scope);
    case 'lastFrom':
    case 'lastTo':
    case 'enPassantSquare':
      return lastMoveSquares(node, scope);
    case 'move':
      return moveSquares(node, scope);
    case 'squareLoop':
    case 'pieceLoop':
      return boardLoopSquares(node, scope);
    case 'transform':
      return transformSquares(node, scope);
    default:
      return orEmpty((fail) => passedOn(node, scope, fail));
  }
}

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

function intersection(node: SetOperation, scope: Scope, wanted?: Operand): Code {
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

function attackRelation(node: SetOperation, scope: Scope, left: Code, shape: Shape): Code {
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

function sameContent(node: PositionPair, scope: Scope): Code {
  const [left, right] = [scope.local(I32), scope.local(I32)];
  // Black's men follow from the other seven bitboards.
  const differences = [0, 1, 2, 3, 4, 5, 6].map((board) =>
    i64.xor(i64.load(left.get, board * 8), i64.load(right.get, board * 8)),
  );
  return orEmpty((fail) => [
    left.set(positionOf(node.left, scope, fail)),
    right.set(positionOf(node.right, scope, fail)),
    invert(i64.or(differences[0], ...differences.slice(1))),
  ]);
}
