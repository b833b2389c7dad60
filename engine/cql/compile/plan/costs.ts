import type { Node, NodeKind } from '../../syntax/tree.ts';

/** The cost of handing the game to the evaluator, which is worth trying everything else to avoid. */
const EVALUATOR = 100_000;

const LEFT_TO_EVALUATOR: ReadonlySet<NodeKind> = new Set([
  'namedSquare',
  'consecutiveMoves',
  'hasNag',
  'hhdbMark',
  'hhdbTest',
  'hhdbField',
  'hhdbAward',
  'dictionaryRead',
  'dictionaryWrite',
  'dictionaryRemove',
  'dictionarySize',
  'dictionaryLoop',
]);

const OWN_COST: Partial<Record<NodeKind, number>> = {
  attacks: 12,
  attackedBy: 16,
  between: 12,
  ray: 50,
  pin: 20,
  pawnStructure: 12,
  check: 12,
  power: 4,
  move: 4,
  dash: 4,
  pieceId: 8,
  assignPiece: 8,
};

/** How often a filter evaluates what is in it. */
const ROUNDS: Partial<Record<NodeKind, number>> = {
  squareLoop: 8,
  pieceLoop: 6,
  find: 40,
  echo: 80,
  while: 8,
  loop: 8,
  line: 2,
  path: 2,
};

/** A guess, in cycles, that decides only the order in which filters are tried. */
export function costOf(node: Node, childCost: number): number {
  if (node.kind === 'comment' || node.kind === 'declaration' || node.kind === 'string') return 0;
  if (node.type === 'string' || LEFT_TO_EVALUATOR.has(node.kind)) return EVALUATOR;
  if (node.kind === 'direction') return childCost + node.steps.length * (node.range ? 1 : 3);
  if (node.kind === 'move' && node.source.endsWith('legal')) return childCost + 100;
  return (OWN_COST[node.kind] ?? 1) + childCost * (ROUNDS[node.kind] ?? 1);
}

/** Guesses this close count as equal, so that the writer's order stands unless another is clearly better. */
export const costClass = (cost: number): number => (cost === 0 ? 0 : 1 + Math.floor(Math.log2(cost + 4) / 1.5));
