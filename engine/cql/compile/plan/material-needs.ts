// What counting and comparing sets says about the men that a game must have had.
import { SquareSet } from '../../../chess/square-set.ts';
import { ANY_MASK, EMPTY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import type { Comparison, Node } from '../../syntax/tree.ts';
import { allOf, ALWAYS, visited, type Need } from './need.ts';
import type { Shapes } from './shapes.ts';

/** The filter whose value a chain of comparisons or a `sort` passes on. */
function valueSource(node: Node): Node {
  if (node.kind === 'compare') return valueSource(node.left);
  return node.kind === 'sort' ? valueSource(node.body) : node;
}

/** The pieces of a set that is all such men on the board. */
export function wholeArmy(node: Node): PieceMask | undefined {
  if (node.kind === 'union') {
    const [left, right] = [wholeArmy(node.left), wholeArmy(node.right)];
    return left && right && left | right;
  }
  return node.kind === 'designator' && node.squares.equals(SquareSet.ALL) && !(node.pieces & EMPTY_MASK)
    ? node.pieces
    : undefined;
}

export function comparisonNeed(
  { operator, left, right }: Comparison,
  shapes: Shapes,
  nonEmpty: (set: Node) => Need,
): Need {
  const [first, second] = [valueSource(left), valueSource(right)];
  const [measure, bound] = second.kind === 'number' ? [first, second] : [second, first];
  if (bound.kind !== 'number' || (measure.kind !== 'count' && measure.kind !== 'power')) return ALWAYS;
  const above = operator.startsWith(measure === first ? '>' : '<');
  const margin = operator.length === 1 ? 1 : 0;
  const power = measure.kind === 'power';
  const needs: Need[] = [];
  if (operator === '==' || above) {
    const { pieces } = shapes.of(measure.operand);
    if (bound.value + margin > 0) needs.push(nonEmpty(measure.operand));
    if (power || !(pieces & EMPTY_MASK)) needs.push({ kind: 'atLeast', pieces, power, limit: bound.value + margin });
  }
  const pieces = wholeArmy(measure.operand);
  if (!above && pieces) needs.push({ kind: 'atMost', pieces, power, limit: bound.value - margin });
  return allOf(needs);
}

export function subsetNeed(part: Node, whole: Node, shapes: Shapes): Need {
  const outer = shapes.of(whole);
  if (part.kind === 'designator' && part.pieces === ANY_MASK) return visited(outer.pieces, part.squares, true);
  const pieces = wholeArmy(part);
  if (!pieces) return ALWAYS;
  // Men that the larger set cannot hold must all be gone, as in `[Aa] == [KkPp]`.
  const absent: Need = { kind: 'atMost', pieces: pieces & ~outer.pieces, power: false, limit: 0 };
  return allOf([absent, { kind: 'atMost', pieces, power: false, limit: outer.squares.size() }]);
}
