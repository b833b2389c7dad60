import type { Node } from '../../syntax/tree.ts';
import { costClass } from './costs.ts';
import type { Analysis } from './facts.ts';

/** The filters that must all match for these to, in their written order. */
export function conjunctsOf(nodes: Node[]): Node[] {
  return nodes.flatMap((node) => {
    if (node.kind === 'sequence') return conjunctsOf(node.filters);
    if (node.kind === 'and') return conjunctsOf([node.left, node.right]);
    if (node.kind === 'transform' && node.copies.length === 1 && !node.range && node.type !== 'number')
      return conjunctsOf(node.copies);
    return node.kind === 'noTransform' ? conjunctsOf([node.operand]) : node;
  });
}

/** Ordering takes quadratic time. */
const MOST_REORDERED = 300;

/** Cheap filters first, and each assignment just before the first filter that needs it. */
function cheapestFirst(nodes: Node[], analysis: Analysis): Node[] {
  if (nodes.length < 2 || nodes.length > MOST_REORDERED) return nodes;
  const { bindings } = analysis;
  const users = nodes.filter((node) => analysis.of(node).mentions !== 0n);
  const shares = (definer: Node, other: Node): boolean =>
    (bindings.definedBy(definer) & analysis.of(other).mentions) !== 0n;
  const needs = new Map<Node, Node[]>();
  const costs = new Map<Node, number>();
  for (const node of nodes) {
    const needed = users.filter((earlier) => needs.has(earlier) && (shares(earlier, node) || shares(node, earlier)));
    needs.set(node, needed);
    costs.set(
      node,
      needed.reduce((sum, other) => sum + (costs.get(other) ?? 0), analysis.of(node).cost),
    );
  }
  const rank = (node: Node): number =>
    node.kind === 'assign' && node.operator === '=' ? Infinity : costClass(costs.get(node) ?? 0);
  const order = new Set<Node>();
  const place = (node: Node): void => {
    if (order.has(node)) return;
    needs.get(node)?.forEach(place);
    order.add(node);
  };
  nodes.toSorted((first, second) => Math.sign(rank(first) - rank(second)) || 0).forEach(place);
  return [...order];
}

/** An order for conjuncts with the same outcome and effects: nothing crosses a filter that is not inert. */
export function scheduleConjuncts(conjuncts: Node[], analysis: Analysis): Node[] {
  const order: Node[][] = [];
  let start = 0;
  for (let index = 0; index <= conjuncts.length; index++) {
    if (index < conjuncts.length && analysis.isInert(conjuncts[index])) continue;
    order.push(cheapestFirst(conjuncts.slice(start, index), analysis), conjuncts.slice(index, index + 1));
    start = index + 1;
  }
  return order.flat();
}
