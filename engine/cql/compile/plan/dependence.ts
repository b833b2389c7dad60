// Which parts of a loop's body change from round to round.
import { PAWN } from '../../../chess/piece.ts';
import { childrenOf } from '../../syntax/children.ts';
import { ANY_MASK, EMPTY_MASK, type PieceMask } from '../../syntax/piece-mask.ts';
import { readsOf } from '../../syntax/traits.ts';
import type { Node, NodeKind, Slot } from '../../syntax/tree.ts';
import { typeMask } from '../runtime/bitboards.ts';
import { assignedSlots, loopSlots, slotSet, type SlotSet } from './bindings.ts';
import { conjunctsOf } from './conjuncts.ts';
import type { Analysis } from './facts.ts';
import { unwrapped } from './forms.ts';

/** The filters directly in a node that are evaluated at the node's own position. */
export function childrenHere(node: Node): Node[] {
  if (readsOf(node) !== 'elsewhere') return childrenOf(node);
  const given = (...parts: (Node | undefined)[]): Node[] => parts.filter((part) => part !== undefined);
  switch (node.kind) {
    case 'move':
      return node.source === 'previous' ? [] : given(node.from, node.to, node.capture, node.enPassantSquare);
    case 'dash':
      return given(node.from, node.to);
    case 'countMoves':
      return [node.dash];
    case 'speculation':
      return childrenHere(node.move);
    case 'at':
      return [node.position];
    case 'path':
      return given(node.focus);
    default:
      return [];
  }
}

/** Every variable that may get another value while a filter runs. */
export function changedWithin(node: Node): SlotSet {
  const own = node.kind === 'call' ? node.slots : node.kind === 'unbind' ? [node.slot] : assignedSlots(node);
  return childrenOf(node).reduce((slots, child) => slots | changedWithin(child), slotSet(...own, ...loopSlots(node)));
}

export const mentions = (analysis: Analysis, node: Node, slots: SlotSet): boolean =>
  (analysis.of(node).mentions & slots) !== 0n;

export function isVariable(given: Node | undefined, slot: Slot): boolean {
  const node = given && unwrapped(given);
  return node?.kind === 'variable' && node.slot === slot;
}

/** Whether a filter reads a variable at no other position than its own. The scan writes no comments. */
export function readsOnlyHere(analysis: Analysis, node: Node, slot: Slot): boolean {
  if (node.kind === 'comment' ? analysis.isInert(node) : !mentions(analysis, node, slotSet(slot))) return true;
  const here = childrenHere(node);
  return childrenOf(node).every((child) =>
    here.includes(child) || child.kind === 'comment'
      ? readsOnlyHere(analysis, child, slot)
      : !mentions(analysis, child, slotSet(slot)),
  );
}

/** Whether it reads state that `mentions` does not show. */
function readsHiddenState(node: Node): boolean {
  if (node.kind === 'comment') return false;
  const isHidden = readsOf(node) === 'run' || node.kind === 'isBound' || node.kind.startsWith('dictionary');
  return isHidden || childrenOf(node).some(readsHiddenState);
}

/** At one position, it has the same outcome whenever it runs, while only these variables change. */
export const isInvariant = (analysis: Analysis, node: Node, changing: SlotSet): boolean =>
  analysis.isInert(node) && !mentions(analysis, node, changing) && !readsHiddenState(node);

/** It depends on the position alone. */
export const isClosed = (analysis: Analysis, node: Node): boolean => isInvariant(analysis, node, -1n);

/** Inert filters that must match at this position, or else the node fails before it has any effect. */
export function preconditions(analysis: Analysis, node: Node): Node[] {
  const found: Node[] = [];
  for (const part of conjunctsOf([node])) {
    if (analysis.isInert(part)) found.push(part);
    else if (analysis.needsEvaluator(part)) break;
    else return part.kind === 'sort' ? [...found, ...preconditions(analysis, part.body)] : found;
  }
  return found;
}

/** Each of these gives, for a union of operands, the union of what it gives for each. */
const DISTRIBUTIVE: ReadonlySet<NodeKind> = new Set([
  'intersection',
  'shade',
  'attacks',
  'attackedBy',
  'between',
  'direction',
  'ray',
  'pin',
]);

/** Whether an inert filter matches with some square of a set in the variable just if it does with the whole set there. */
export function isDistributive(analysis: Analysis, node: Node, slot: Slot): boolean {
  if (isVariable(node, slot)) return true;
  const users = childrenOf(node).filter((child) => mentions(analysis, child, slotSet(slot)));
  if (users.length !== 1) return false;
  const [user] = users;
  const passesOn =
    node.kind === 'squareLoop' || node.kind === 'pieceLoop'
      ? !node.all && user === node.body
      : DISTRIBUTIVE.has(node.kind) ||
        node.kind === 'and' ||
        (node.kind === 'sequence' && user === node.filters.at(-1));
  return passesOn && isDistributive(analysis, user, slot);
}

/** The men on whose squares alone a filter depends; undefined if it reads anything else. */
export function menBehind(node: Node): PieceMask | undefined {
  if (node.kind === 'designator')
    return node.pieces === ANY_MASK ? 0 : node.pieces & EMPTY_MASK ? undefined : node.pieces;
  if (node.kind === 'pawnStructure') return typeMask(PAWN);
  if (readsOf(node) !== 'nothing') return undefined;
  let men = 0;
  for (const child of childrenOf(node)) {
    const more = menBehind(child);
    if (more === undefined) return undefined;
    men |= more;
  }
  return men;
}
