// The copies of an inert transform that are worth running.
import { childrenOf, someNode } from '../../syntax/children.ts';
import type { Comparison, Node, NodeKind, Transform } from '../../syntax/tree.ts';
import { conjunctsOf } from './conjuncts.ts';
import { formOf } from './forms.ts';
import type { Shapes } from './shapes.ts';

/** Comparing every pair takes quadratic time. */
const MOST_COMPARED = 500;

function mostSquares(set: Node, shapes: Shapes): number {
  const { pieces, squares, single } = shapes.of(set);
  return pieces === 0 ? 0 : Math.min(squares.size(), single ? 1 : 64);
}

/** The least that the left side must be, if the right is written out. */
export function lowerBound({ operator, right }: Comparison): number {
  if (operator.startsWith('<')) return -Infinity;
  const least =
    right.kind === 'number' ? right.value : right.kind === 'count' || right.kind === 'power' ? 0 : -Infinity;
  return operator === '>' ? least + 1 : least;
}

function cannotMatch(copy: Node, shapes: Shapes): boolean {
  return conjunctsOf([copy]).some((node) => {
    // Variables are bound on the way, which these shapes have not seen.
    const set = node.kind === 'compare' && node.left.kind === 'count' ? node.left.operand : node;
    if (set.type !== 'set' || someNode(set, ({ kind }) => kind === 'variable')) return false;
    return mostSquares(set, shapes) < (node.kind === 'compare' ? lowerBound(node) : 1);
  });
}

/** These give no less when their operands grow, and have nothing else that a transform changes. */
const MONOTONE: ReadonlySet<NodeKind> = new Set([
  'union',
  'intersection',
  'attacks',
  'attackedBy',
  'count',
  'power',
  'and',
  'or',
  'sequence',
]);

/** Whether one copy's value is never more than another's, so that the first matches only where the second does. */
function isWithin(lesser: Node, greater: Node): boolean {
  if (lesser.kind !== greater.kind) return false;
  if (lesser.kind === 'designator' && greater.kind === 'designator')
    return (lesser.pieces & ~greater.pieces) === 0 && lesser.squares.minus(greater.squares).isEmpty();
  if (lesser.kind === 'compare' && greater.kind === 'compare' && lesser.operator.startsWith('>'))
    return isWithin(lesser.left, greater.left) && formOf(lesser.right) === formOf(greater.right);
  if (!MONOTONE.has(lesser.kind)) return formOf(lesser) === formOf(greater);
  const others = childrenOf(greater);
  return childrenOf(lesser).every((child, index) => isWithin(child, others[index]));
}

/** Only a block of squares can lose some over the board's edge, and so lie within its own shifted copy. */
const namesBlock = (node: Node): boolean =>
  node.kind === 'designator' && node.squares.size() > 1 && node.squares.size() < 64;

/** Without those that cannot match, and if only a match is wanted, without those that match only when another does. */
export function liveCopies({ copies }: Transform, shapes: Shapes, use: 'test' | 'value'): Node[] {
  if (!copies.some((copy) => someNode(copy, namesBlock))) return copies;
  const live = copies.filter((copy) => !cannotMatch(copy, shapes));
  if (use === 'value' || live.length > MOST_COMPARED) return live;
  let kept: Node[] = [];
  for (const copy of live) {
    if (!kept.some((other) => isWithin(copy, other))) kept = [...kept.filter((other) => !isWithin(other, copy)), copy];
  }
  return kept;
}
