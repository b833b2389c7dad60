// Positions and their places in the game tree.
import { SquareSet } from '../../../chess/square-set.ts';
import type { Ancestry, Node } from '../../syntax/tree.ts';
import { mapValue, mapValues, type Builder, type Family, type Run } from '../builder.ts';
import { commonAncestor, type GamePosition } from '../game-position.ts';
import { failureOf, type Value } from '../values.ts';

function ofTwoPositions<T extends Value>(apply: (left: GamePosition, right: GamePosition) => T) {
  return (node: { left: Node; right: Node }, build: Builder): Run<T | undefined> =>
    mapValues(build.position(node.left), build.position(node.right), apply);
}

function ancestry(node: Ancestry, build: Builder): Run<GamePosition | undefined> {
  const { operator } = node;
  const related = (left: GamePosition, right: GamePosition): GamePosition | undefined => {
    if (left === right) return operator.endsWith('=') ? left : undefined;
    return (operator.startsWith('<') ? left.leadsTo(right) : right.leadsTo(left)) ? left : undefined;
  };
  const [left, right] = [build.position(node.left), build.position(node.right)];
  // `ancestor(X Y)` is `descendant(Y X)`, in its order of evaluation too.
  const swapped = node.type === 'logical' && operator === '<';
  const run = swapped
    ? mapValues(right, left, (second, first) => related(first, second))
    : mapValues(left, right, related);
  return build.retracting(node, run);
}

const agreeingSquares = ofTwoPositions((left, right) => {
  const [first, second] = [left.board.bits, right.board.bits];
  let lo = 0;
  let hi = 0;
  for (let word = 0; word < first.length; word += 2) {
    lo |= first[word] ^ second[word];
    hi |= first[word + 1] ^ second[word + 1];
  }
  return new SquareSet(~lo, ~hi);
});

function childAt(parent: GamePosition, index: number): GamePosition | undefined {
  let child = index < 0 ? undefined : parent.firstChild;
  for (let skipped = 0; child && skipped < index; skipped++) child = child.nextSibling;
  return child;
}

function atPosition<T>(position: Run<GamePosition | undefined>, body: Run<T>, failure: T): Run<T> {
  return (at) => {
    const there = position(at);
    return there ? body(there) : failure;
  };
}

export const gameTree = {
  values: {
    currentPosition: () => (at) => at,
    initialPosition: (_, build) => () => build.state.tree.root,
    parent: () => (at) => at.parent,
    child: (node, build) => mapValue(build.number(node.operand), (index, at) => childAt(at, index)),
    positionById(node, build) {
      const { tree } = build.state;
      return mapValue(build.number(node.operand), (id) => (id >= 0 && id < tree.size ? tree.positions[id] : undefined));
    },
    positionId: () => (at) => at.id,
    ply: () => (at) => at.ply,
    moveNumber: () => (at) => at.moveNumber,
    depth: () => (at) => at.depth,
    try: () => (at) => (at.whiteDepth === 1 ? 1 : undefined),
    ancestry,
    lca: ofTwoPositions(commonAncestor),
    distance: ofTwoPositions((left, right) => left.ply + right.ply - 2 * commonAncestor(left, right).ply),
    sameContent(node, build) {
      const squares = agreeingSquares(node, build);
      return (at) => squares(at) ?? SquareSet.EMPTY;
    },
    at(node, build) {
      const inner = build.elsewhere();
      return atPosition(inner.position(node.position), inner.value(node.body), failureOf(node.type));
    },
  },
  tests: {
    initial: () => (at) => !at.parent,
    terminal: () => (at) => !at.firstChild,
    mainline: () => (at) => at.depth === 0,
    variation: () => (at) => at.depth > 0,
    virtualMainline: () => (at) => at.whiteDepth === 0 && !at.followsNullMove,
    primary: () => (at) => at.isPrimary,
    secondary: () => (at) => at.isSecondary,
    ancestry(node, build) {
      if (node.type === 'position') return undefined;
      const related = ancestry(node, build);
      return (at) => related(at) !== undefined;
    },
    at(node, build) {
      const inner = build.elsewhere();
      return atPosition(inner.position(node.position), inner.test(node.body), false);
    },
  },
} satisfies Family;
