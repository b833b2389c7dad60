import { childrenOf, forEachChild } from '../../syntax/children.ts';
import { Effect } from '../../syntax/kind-traits.ts';
import { ownEffects, readsOf } from '../../syntax/traits.ts';
import { isPointlessTest } from '../../syntax/traps.ts';
import type { Node, Query } from '../../syntax/tree.ts';
import { assignedSlots, Bindings, loopSlots, readSlots, slotSet, type SlotSet } from './bindings.ts';
import { costOf } from './costs.ts';
import { asTagInput } from './tag-inputs.ts';

/** What is known of a filter and everything in it. */
export interface Facts {
  /** It may stop the run with an error, or do something that outlives the game. Whoever skips it loses that. */
  risky: boolean;
  /** It changes something that the scan reads later. */
  writes: boolean;
  /** It has the same outcome at every position of a game. */
  constant: boolean;
  /** The variables that it reads or assigns, apart from those of its own loops. */
  mentions: SlotSet;
  /** Roughly, processor cycles. */
  cost: number;
  /** Nodes. */
  size: number;
}

export class Analysis {
  readonly bindings: Bindings;
  /** Some filter asks about the latest `path` that succeeded. */
  readonly remembersPaths: boolean;
  private readonly query: Query;
  private readonly facts = new Map<Node, Facts>();
  private readonly failing = new Set<Node>();

  constructor(query: Query) {
    this.query = query;
    this.bindings = new Bindings(query);
    this.remembersPaths = asksForLastPath(query.body);
    this.study(query.body, true);
  }

  of(node: Node): Facts {
    return this.facts.get(node) ?? this.study(node, true);
  }

  /** It can be skipped or moved without anyone noticing, as long as what it reads is bound first. */
  isInert(node: Node): boolean {
    const { risky, writes } = this.of(node);
    return !risky && !writes;
  }

  /** Reaching this very filter may be an error or have a lasting effect, which only the evaluator can deliver. */
  needsEvaluator(node: Node): boolean {
    return this.failing.has(node);
  }

  private study(node: Node, tested: boolean): Facts {
    if (this.isForEvaluator(node, tested)) this.failing.add(node);
    const facts: Facts = {
      risky: this.failing.has(node) || this.bindings.isDoubtful(node) || mayFailOnItsOwn(node),
      writes: this.isWrite(node),
      constant: readsOf(node) === 'nothing' && ![node, ...childrenOf(node)].some(({ type }) => type === 'string'),
      mentions: slotSet(...readSlots(node), ...assignedSlots(node)),
      cost: 0,
      size: 1,
    };
    let childCost = 0;
    forEachChild(node, tested, (child, isTested) => {
      const inner = this.study(child, isTested);
      // A variable that is printed may be unbound.
      const printed = child.kind === 'variable' && (node.kind === 'comment' || node.kind === 'str');
      if (printed && !this.failing.has(child)) return;
      facts.risky ||= inner.risky;
      facts.writes ||= inner.writes;
      facts.constant &&= inner.constant;
      facts.mentions |= inner.mentions;
      facts.size += inner.size;
      childCost += inner.cost;
    });
    if (facts.mentions) facts.mentions &= ~slotSet(...loopSlots(node));
    facts.constant ||= !facts.risky && asTagInput(node) !== undefined;
    facts.cost = facts.constant ? 0 : costOf(node, childCost);
    this.facts.set(node, facts);
    return facts;
  }

  private isForEvaluator(node: Node, tested: boolean): boolean {
    if (ownEffects(node) & Effect.evaluatorOnly || (tested && (isPointlessTest(node) || node.kind === 'pathCount')))
      return true;

    const slots = ['slot' in node ? node.slot : -1, node.kind === 'dictionaryLoop' ? node.dictionary : -1];
    return slots.some((slot) => this.query.variables[slot]?.persistent);
  }

  private isWrite(node: Node): boolean {
    if (node.kind === 'assign' || node.kind === 'assignPiece') return !this.bindings.isLocal(node.slot);
    if (node.kind === 'path' && this.remembersPaths) return true;
    return (ownEffects(node) & Effect.writes) !== 0;
  }
}

export const asksAboutPath = ({ kind }: Node): boolean => kind !== 'path' && kind.startsWith('path');

function asksForLastPath(node: Node): boolean {
  if (node.kind === 'path') return node.focus !== undefined && asksForLastPath(node.focus);
  return node.kind !== 'comment' && (asksAboutPath(node) || childrenOf(node).some(asksForLastPath));
}

/** The scan checks these itself, and hands the game over only if they do fail. */
const mayFailOnItsOwn = (node: Node): boolean =>
  node.kind === 'assert' || (node.kind === 'direction' && !directionDistances(node));

/** The least and greatest number of steps, if they are written out and allowed. */
export function directionDistances({ range }: Node & { kind: 'direction' }): [number, number] | undefined {
  if (!range) return [1, 7];
  if (range.min?.kind !== 'number' || range.max?.kind !== 'number') return undefined;
  const [least, most] = [range.min.value, range.max.value];
  return least >= -7 && least <= most && most <= 7 ? [least, most] : undefined;
}
