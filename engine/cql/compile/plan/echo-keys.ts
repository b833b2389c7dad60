// What an `echo` asks of its targets whatever the source is, and what it wants the two to have in common.
import { ANY_MASK } from '../../syntax/piece-mask.ts';
import type { Echo, Node } from '../../syntax/tree.ts';
import { slotSet } from './bindings.ts';
import { lowerBound } from './copies.ts';
import { changedWithin, isClosed, isVariable, preconditions } from './dependence.ts';
import type { Analysis } from './facts.ts';
import { formOf, unwrapped } from './forms.ts';

export interface EchoPlan {
  /** Filters that a target must match, which depend on nothing else. */
  conditions: Node[];
  /** Filters that must have the same value at source and target. */
  keys: Node[];
  /** The two must have the same men on the same squares. */
  sameBoard: boolean;
}

const isEverything = (node: Node): boolean =>
  node.kind === 'allSquares' || (node.kind === 'designator' && node.pieces === ANY_MASK && node.squares.size() === 64);

export function planEcho({ source, target, body }: Echo, analysis: Analysis): EchoPlan {
  const plan: EchoPlan = { conditions: [], keys: [], sameBoard: false };
  if (changedWithin(body) & slotSet(source, target)) return plan;
  const isTarget = (node: Node): boolean => isVariable(node, target) || node.kind === 'currentPosition';
  const atTarget = (node: Node): Node => (node.kind === 'at' && isTarget(node.position) ? unwrapped(node.body) : node);

  const isAgreement = (given: Node): boolean => {
    const node = unwrapped(given);
    if (node.kind !== 'sameContent') return false;
    return (
      (isVariable(node.left, source) && isTarget(node.right)) || (isTarget(node.left) && isVariable(node.right, source))
    );
  };
  const isMismatch = (given: Node): boolean => {
    const node = unwrapped(given);
    return node.kind === 'complement' && isAgreement(node.operand);
  };
  const wantsSameBoard = (node: Node): boolean => {
    if (node.kind === 'not') return isMismatch(node.operand);
    if (node.kind === 'subset') return isEverything(node.left) && isAgreement(node.right);
    if (node.kind === 'sameSet') {
      const fills = (set: Node, other: Node): boolean =>
        (isAgreement(set) && isEverything(other)) || (isMismatch(set) && other.kind === 'noSquares');
      return fills(node.left, node.right) || fills(node.right, node.left);
    }
    if (node.kind !== 'compare' || node.left.kind !== 'count') return false;
    if (isAgreement(node.left.operand)) return lowerBound(node) >= 64;
    return (
      isMismatch(node.left.operand) && node.operator === '==' && node.right.kind === 'number' && node.right.value === 0
    );
  };
  const sharedBy = (first: Node, second: Node): Node | undefined => {
    if (first.kind !== 'at' || !isVariable(first.position, source)) return undefined;
    const key = unwrapped(first.body);
    return isClosed(analysis, key) && formOf(key) === formOf(atTarget(second)) ? key : undefined;
  };

  for (const node of preconditions(analysis, body)) {
    const equates = node.kind === 'sameSet' || (node.kind === 'compare' && node.operator === '==');
    const key = equates
      ? (sharedBy(unwrapped(node.left), unwrapped(node.right)) ?? sharedBy(unwrapped(node.right), unwrapped(node.left)))
      : undefined;
    if (wantsSameBoard(node) || key?.kind === 'fen') plan.sameBoard = true;
    else if (key && key.type !== 'string') plan.keys.push(key);
    else if (node.kind !== 'comment' && isClosed(analysis, atTarget(node))) plan.conditions.push(atTarget(node));
  }
  return plan;
}
