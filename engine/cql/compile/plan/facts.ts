import { kindsIn } from '../../evaluate/effects.ts';
import { summedSlots } from '../../evaluate/persistent.ts';
import { childrenOf, forEachChild } from '../../syntax/children.ts';
import { Effect } from '../../syntax/kind-traits.ts';
import { ownEffects, readsOf } from '../../syntax/traits.ts';
import { isPointlessTest } from '../../syntax/traps.ts';
import type { Node, NodeKind, Query, Slot } from '../../syntax/tree.ts';
import { Bindings, loopSlots, readSlots, slotSet, type SlotSet } from './bindings.ts';
import { costOf } from './costs.ts';
import { sourcesOfInput } from './tag-inputs.ts';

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
  /** Some filter reads a group of the latest `~~`. */
  readonly remembersMatches: boolean;
  /** The persistent variables that are only added to. */
  readonly summed: ReadonlySet<Slot>;
  private readonly query: Query;
  private readonly facts = new Map<Node, Facts>();
  private readonly failing = new Set<Node>();

  constructor(query: Query) {
    this.query = query;
    this.bindings = new Bindings(query);
    this.remembersPaths = asksForLastPath(query.body);
    this.remembersMatches = this.uses('regexGroup', 'regexOffset');
    this.summed = summedSlots(query);
    this.study(query.body, true);
  }

  /** Whether the query has a filter of one of these kinds. */
  uses(...kinds: NodeKind[]): boolean {
    return kinds.some((kind) => kindsIn(this.query).has(kind));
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
      risky:
        this.failing.has(node) || this.bindings.isDoubtful(node) || mayFailOnItsOwn(node) || this.outlivesGame(node),
      writes: this.isWrite(node),
      constant: readsOf(node) === 'nothing',
      mentions: slotSet(...namedSlots(node)),
      cost: 0,
      size: 1,
    };
    let childCost = 0;
    forEachChild(node, tested, (child, isTested) => {
      const inner = this.study(child, isTested);
      // A variable that is printed may be unbound.
      const isPrinted =
        child.kind === 'variable' && (node.kind === 'comment' || node.kind === 'str') && !this.failing.has(child);
      if (isPrinted && node.kind === 'comment') return;
      facts.risky ||= inner.risky && !isPrinted;
      facts.writes ||= inner.writes;
      facts.constant &&= inner.constant;
      facts.mentions |= inner.mentions;
      facts.size += inner.size;
      childCost += inner.cost;
    });
    if (facts.mentions) facts.mentions &= ~slotSet(...loopSlots(node));
    facts.constant = !facts.writes && (facts.constant || (!facts.risky && sourcesOfInput(node) !== undefined));
    facts.cost = facts.constant ? 0 : costOf(node, childCost);
    this.facts.set(node, facts);
    return facts;
  }

  private isForEvaluator(node: Node, tested: boolean): boolean {
    if (ownEffects(node) & Effect.evaluatorOnly || (tested && (isPointlessTest(node) || node.kind === 'pathCount')))
      return true;

    // The scan does not keep track of whether a persistent variable is bound, nor take back a change to one in a path.
    if (!('slot' in node)) return false;
    const { persistent, type } = this.query.variables[node.slot];
    return persistent && type !== 'dictionary' && this.bindings.isChecked(node.slot);
  }

  private outlivesGame(node: Node): boolean {
    return 'slot' in node && this.query.variables[node.slot].persistent && (ownEffects(node) & Effect.changes) !== 0;
  }

  private isWrite(node: Node): boolean {
    if (node.kind === 'assign' || node.kind === 'assignPiece') return !this.bindings.isLocal(node.slot);
    if (node.kind === 'path' && this.remembersPaths) return true;
    if (node.kind === 'regexMatch' || node.kind === 'regexLoop') return this.remembersMatches;
    if (node.kind === 'hhdbAward') return node.keys !== undefined;
    return (ownEffects(node) & Effect.writes) !== 0;
  }
}

/** The variables and dictionaries that a filter itself reads or changes. */
function namedSlots(node: Node): Slot[] {
  if (node.kind === 'dictionaryLoop') return [node.dictionary];
  return 'slot' in node ? [node.slot] : readSlots(node);
}

export const asksAboutPath = ({ kind }: Node): boolean => kind !== 'path' && kind.startsWith('path');

function asksForLastPath(node: Node): boolean {
  if (node.kind === 'path') return node.focus !== undefined && asksForLastPath(node.focus);
  return node.kind !== 'comment' && (asksAboutPath(node) || childrenOf(node).some(asksForLastPath));
}

/** The scan checks these itself, and hands the game over only if they do fail. */
const mayFailOnItsOwn = (node: Node): boolean =>
  ['assert', 'regexGroup', 'regexOffset'].includes(node.kind) ||
  (node.kind === 'direction' && !directionDistances(node));

/** The least and greatest number of steps, if they are written out and allowed. */
export function directionDistances({ range }: Node & { kind: 'direction' }): [number, number] | undefined {
  if (!range) return [1, 7];
  if (range.min?.kind !== 'number' || range.max?.kind !== 'number') return undefined;
  const [least, most] = [range.min.value, range.max.value];
  return least >= -7 && least <= most && most <= 7 ? [least, most] : undefined;
}
