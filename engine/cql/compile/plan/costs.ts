import { ownCost } from '../../syntax/traits.ts';
import type { Node } from '../../syntax/tree.ts';

/** A guess, in cycles, that decides only the order in which filters are tried. */
export function costOf(node: Node, childCost: number): number {
  const [own, rounds] = ownCost(node);
  if (node.kind === 'direction') return childCost + node.steps.length * (node.range ? 1 : own);
  if (node.kind === 'move' && node.source.endsWith('legal')) return childCost + 100;
  return own + childCost * rounds;
}

/** Guesses this close count as equal, so that the writer's order stands unless another is clearly better. */
export const costClass = (cost: number): number => (cost === 0 ? 0 : 1 + Math.floor(Math.log2(cost + 4) / 1.5));
