// Attacks, directions, rays and pins.
import { BISHOP, BLACK, opposite, QUEEN, ROOK, WHITE, type Color } from '../../../chess/piece.ts';
import { block, branch, branchIf, when, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import { BLACK_MASK, EMPTY_MASK, WHITE_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Direction, Node, Pin, Ray, SetOperation, Step } from '../../syntax/tree.ts';
import { setOf, valueOf, withSet, type Family } from '../emit.ts';
import { directionDistances } from '../plan/facts.ts';
import { LINE_PIECES } from '../plan/shapes.ts';
import { holding, menOf, occupied } from '../positions/board.ts';
import { forEachPin, squaresBetween } from '../runtime/attacks.ts';
import {
  forEachSquare,
  gather,
  held,
  invert,
  minus,
  overlap,
  shift,
  slide,
  typeMask,
  union,
} from '../runtime/bitboards.ts';
import type { Operand, Scope } from '../scope.ts';
import { attackRelation } from './narrowing.ts';

export const SIDES: { color: Color; men: PieceMask }[] = [
  { color: WHITE, men: WHITE_MASK },
  { color: BLACK, men: BLACK_MASK },
];

function withSets(nodes: Node[], scope: Scope, use: (sets: Operand[]) => Code, sets: Operand[] = []): Code {
  if (sets.length === nodes.length) return use(sets);
  return withSet(nodes[sets.length], scope, (set) => withSets(nodes, scope, use, [...sets, set]));
}

function between(node: SetOperation, scope: Scope): Code {
  const { fn } = scope;
  return withSets([node.left, node.right], scope, ([left, right]) =>
    gather(fn, (add) =>
      forEachSquare(fn, left.code, (from) => forEachSquare(fn, right.code, (to) => add(squaresBetween(from, to)))),
    ),
  );
}

function directionByVariables({ range, steps, operand }: Direction, scope: Scope): Code {
  const { min, max } = range ?? {};
  if (!min || !max || scope.facts(operand).writes) return scope.unit.giveUp;
  const [least, most] = [scope.local(), scope.local()];
  const orGiveUp = (bounds: (fail: Label) => Code): Code =>
    block((read) => [block((failed) => [bounds(failed), branch(read)]), scope.unit.giveUp]);
  const atDistance = (set: Code, distance: number): Code =>
    union(steps.map(({ file, rank }) => shift(set, file * distance, rank * distance)));
  const distances = Array.from({ length: 15 }, (_, index) => index - 7);
  return [
    orGiveUp((fail) => [
      branchIf(fail, i64.lt(least.tee(valueOf(min, scope, fail)), i64.const(-7))),
      branchIf(fail, i64.gt(most.tee(valueOf(max, scope, fail)), i64.const(7))),
      branchIf(fail, i64.gt(least.get, most.get)),
    ]),
    withSet(operand, scope, ({ code }) =>
      gather(scope.fn, (add) =>
        distances.map((distance) =>
          when(
            i32.and(i64.le(least.get, i64.const(distance)), i64.ge(most.get, i64.const(distance))),
            add(atDistance(code, distance)),
          ),
        ),
      ),
    ),
  ];
}

function direction(node: Direction, scope: Scope): Code {
  const written = directionDistances(node);
  if (!written) return directionByVariables(node, scope);
  const [least, most] = written;
  const distances = Array.from({ length: most - least + 1 }, (_, index) => least + index);
  return withSet(node.operand, scope, ({ code }) =>
    union(
      node.steps.flatMap(({ file, rank }) =>
        least === 1 && most === 7
          ? [slide(scope.fn, code, file, rank)]
          : distances.map((steps) => shift(code, file * steps, rank * steps)),
      ),
    ),
  );
}

function ray(node: Ray, scope: Scope): Code {
  const { fn, at } = scope;
  const reached = scope.local();
  const along = ({ file, rank }: Step, sets: Operand[], empty: Code, add: (set: Code) => Code): Code => {
    const movers = typeMask(file !== 0 && rank !== 0 ? BISHOP : ROOK, QUEEN);
    if (node.attack && !(sets[0].shape.pieces & movers)) return [];
    const chain = sets.map(({ code }, index) =>
      index === 0 && node.attack ? i64.and(code, holding(at, movers)) : code,
    );
    // The squares at one end are those reached from the other.
    const sign = node.result === 'last' ? 1 : -1;
    const [first, ...rest] = sign === 1 ? chain : chain.toReversed();
    return block((none) => [
      reached.set(first),
      rest.map((next) => [
        branchIf(none, i64.eqz(reached.get)),
        reached.set(i64.and(slide(fn, reached.get, file * sign, rank * sign, empty), next)),
      ]),
      add(reached.get),
    ]);
  };
  return withSets(node.sets, scope, (sets) =>
    held(fn, invert(occupied(at)), (empty) =>
      gather(fn, (add) => node.steps.map((step) => along(step, sets, empty, add))),
    ),
  );
}

function pin(node: Pin, scope: Scope): Code {
  const { fn, at } = scope;
  return withSets([node.from, node.through, node.to], scope, ([from, through, to]) => {
    const sides = SIDES.filter(
      ({ men }) =>
        through.shape.pieces & men && to.shape.pieces & (men | EMPTY_MASK) && from.shape.pieces & LINE_PIECES & ~men,
    );
    return gather(fn, (add) =>
      sides.map(({ color }) => {
        const enemies = menOf(at, opposite(color));
        return forEachSquare(fn, minus(to.code, enemies), (target, targetBit) =>
          forEachPin(fn, at, target, i64.and(from.code, enemies), (_, pinnerBit, blocker) =>
            when(
              overlap(blocker, i64.and(through.code, menOf(at, color))),
              add({ from: pinnerBit, through: blocker, to: targetBit }[node.result]),
            ),
          ),
        );
      }),
    );
  });
}

const attacks = (node: SetOperation, scope: Scope): Code =>
  attackRelation(node, scope, setOf(node.left, scope), scope.shapes.of(node.left));

export const geometry: Family = { sets: { attacks, attackedBy: attacks, between, direction, ray, pin } };
