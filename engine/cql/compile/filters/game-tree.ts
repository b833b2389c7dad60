// Positions and their places in the game tree.
import { branchIf, drop, I32, NOTHING, whileLoop, type Code, type Label } from '../../../wasm/code.ts';
import { i32, i64 } from '../../../wasm/instructions.ts';
import type { Ancestry, AtPosition, Node, NumberedPosition, PositionPair } from '../../syntax/tree.ts';
import { datumOf, positionOf, test, unless, valueOf, withValues, type Family } from '../emit.ts';
import { differences } from '../positions/board.ts';
import { ahead, FIRST, isFirst, isNowhere, LAST, leadsTo, moveNumber } from '../positions/positions.ts';
import { commonAncestor } from '../positions/walks.ts';
import { any, held, invert } from '../runtime/bitboards.ts';
import type { Scope } from '../scope.ts';

const asPosition = i64.extend;

function withPositions(nodes: [Node, Node], scope: Scope, fail: Label, use: (left: Code, right: Code) => Code): Code {
  return withValues(nodes, scope, fail, (left, right) => use(i32.wrap(left), i32.wrap(right)));
}

function atPosition(node: AtPosition, outer: Scope, fail: Label, body: (there: Scope) => Code): Code {
  const scope = outer.detached();
  return held(scope.fn, positionOf(node.position, scope, fail), (there) => body(scope.movedTo(there)), I32);
}

function child(node: NumberedPosition, scope: Scope, fail: Label): Code {
  const { at, positions } = scope;
  const [skipped, found] = [scope.local(), scope.local(I32)];
  const isFirstChild = node.operand.kind === 'number' && node.operand.value === 0;
  return [
    skipped.set(valueOf(node.operand, scope, fail)),
    branchIf(fail, positions.isTerminal(at)),
    found.set(ahead(at)),
    isFirstChild
      ? NOTHING
      : whileLoop(
          any(skipped.get),
          branchIf(fail, isNowhere(found.tee(positions.siblingOrNowhere(found.get)))),
          skipped.set(i64.sub(skipped.get, i64.const(1))),
        ),
    asPosition(found.get),
  ];
}

function ancestry({ left, right, operator, type }: Ancestry, scope: Scope, fail: Label): Code {
  const related = (first: Code, second: Code): Code => [
    operator.endsWith('=') ? NOTHING : branchIf(fail, i32.eq(first, second)),
    unless(
      fail,
      operator.startsWith('<') ? leadsTo(scope.positions, first, second) : leadsTo(scope.positions, second, first),
    ),
    asPosition(first),
  ];
  // `ancestor(X Y)` is `descendant(Y X)`, in its order of evaluation too.
  return type === 'logical' && operator === '<'
    ? withPositions([right, left], scope, fail, (second, first) => related(first, second))
    : withPositions([left, right], scope, fail, related);
}

function distance({ left, right }: PositionPair, scope: Scope, fail: Label): Code {
  const { ply } = scope.positions;
  return withPositions([left, right], scope, fail, (first, second) =>
    held(
      scope.fn,
      commonAncestor(scope, first, second),
      (fork) => i64.extend(i32.sub(i32.add(ply(first), ply(second)), i32.shl(ply(fork), i32.const(1)))),
      I32,
    ),
  );
}

export const gameTree: Family = {
  tests: {
    initial: (_, { at }, fail) => unless(fail, isFirst(at)),
    terminal: (_, { at, positions }, fail) => unless(fail, positions.isTerminal(at)),
    mainline: (_, { at, positions }, fail) => branchIf(fail, positions.depth(at)),
    variation: (_, { at, positions }, fail) => unless(fail, positions.depth(at)),
    virtualMainline: (_, { at, fn, positions }, fail) => [
      branchIf(fail, positions.whiteDepth(at)),
      positions.branchIfAfterNullMove(fn, at, fail),
    ],
    primary: (_, { at, positions }, fail) => [branchIf(fail, isFirst(at)), unless(fail, positions.isPrimary(at))],
    secondary: (_, { at, positions }, fail) => [branchIf(fail, isFirst(at)), branchIf(fail, positions.isPrimary(at))],
    ancestry: (node, scope, fail) => drop(ancestry(node, scope, fail)),
    at: (node, scope, fail) => atPosition(node, scope, fail, (there) => test(node.body, there, fail)),
  },
  values: {
    currentPosition: (_, { at }) => asPosition(at),
    initialPosition: () => asPosition(FIRST),
    parent: (_, { at, positions }, fail) => [branchIf(fail, isFirst(at)), asPosition(positions.parent(at))],
    child,
    positionById: (node, scope, fail) =>
      held(scope.fn, valueOf(node.operand, scope, fail), (id) => [
        branchIf(fail, i64.ltUnsigned(i64.extend(scope.positions.id(LAST)), id)),
        asPosition(scope.positions.withId(i32.wrap(id))),
      ]),
    positionId: (_, { at, positions }) => i64.extend(positions.id(at)),
    ply: (_, { at, positions }) => i64.extend(positions.ply(at)),
    moveNumber: (_, { at, positions }) => i64.extend(moveNumber(positions, at)),
    depth: (_, { at, positions }) => i64.extend(positions.depth(at)),
    try: (_, { at, positions }, fail) => [branchIf(fail, i32.ne(positions.whiteDepth(at), i32.const(1))), i64.const(1)],
    ancestry,
    lca: ({ left, right }, scope, fail) =>
      withPositions([left, right], scope, fail, (first, second) => asPosition(commonAncestor(scope, first, second))),
    distance,
    sameContent: ({ left, right }, scope, fail) =>
      withPositions([left, right], scope, fail, (first, second) => invert(differences(first, second))),
    at: (node, scope, fail) => atPosition(node, scope, fail, (there) => datumOf(node.body, there, fail)),
  },
};
