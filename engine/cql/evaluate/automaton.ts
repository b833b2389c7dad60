// The pattern of a `line` or `path` as a graph of steps. It is unfolded as the search needs it, since `{1,100000}` is legal.
import type { Pattern } from '../syntax/tree.ts';

export type PatternStep = Extract<Pattern, { kind: 'testStep' | 'moveStep' }>;

export interface Edge<Step> {
  step: Step;
  next: State<Step>;
}

/** A way to go on: one more step, or the end of the pattern. */
export type Choice<Step> = Edge<Step> | 'end';

type Option<Step> = Choice<Step> | State<Step>;

/** A place in the pattern. */
export class State<Step> {
  private options: Option<Step>[] | (() => Option<Step>[]);
  private flattened?: Choice<Step>[];

  constructor(options: () => Option<Step>[]) {
    this.options = options;
  }

  /** In the order in which they are tried. */
  get choices(): readonly Choice<Step>[] {
    return (this.flattened ??= this.flatten());
  }

  private flatten(): Choice<Step>[] {
    const choices: Choice<Step>[] = [];
    const seen = new Set<Option<Step>>();
    const pending: Option<Step>[] = [this];
    for (let option = pending.pop(); option; option = pending.pop()) {
      if (seen.has(option)) continue;
      seen.add(option);
      if (!(option instanceof State)) choices.push(option);
      else {
        if (typeof option.options === 'function') option.options = option.options();
        pending.push(...option.options.toReversed());
      }
    }
    return choices;
  }
}

/** Gives the state before a part of the pattern, from the state after it. */
type Prefix<Step> = (next: State<Step>) => State<Step>;

function sequence<Step>(items: readonly Pattern[], buildStep: (step: PatternStep) => Step): Prefix<Step> {
  const prefixes = items.map((item) => prefix(item, buildStep));
  return (next) => prefixes.reduceRight((state, before) => before(state), next);
}

function prefix<Step>(pattern: Pattern, buildStep: (step: PatternStep) => Step): Prefix<Step> {
  if (pattern.kind === 'group') return sequence(pattern.items, buildStep);
  if (pattern.kind !== 'repeat') {
    const step = buildStep(pattern);
    return (next) => new State(() => [{ step, next }]);
  }
  const { min, max } = pattern;
  const item = prefix(pattern.item, buildStep);
  return (next) => {
    const after = (count: number): State<Step> => {
      const state: State<Step> = new State(() => {
        if (count >= max) return count >= min ? [next] : [];
        if (count < min) return [item(after(count + 1))];
        // A repetition first tries to stop.
        return [next, item(max === Infinity ? state : after(count + 1))];
      });
      return state;
    };
    return after(0);
  };
}

/** `buildStep` is called once for each step in the text, however often it repeats. */
export function startState<Step>(pattern: readonly Pattern[], buildStep: (step: PatternStep) => Step): State<Step> {
  return sequence(pattern, buildStep)(new State(() => ['end']));
}

/** How many repetitions of no fixed length a pattern holds. With two, a search can reach one place in many ways. */
export function countOpenRepeats(items: readonly Pattern[]): number {
  const inItem = (item: Pattern): number => {
    if (item.kind === 'group') return countOpenRepeats(item.items);
    return item.kind === 'repeat' ? Number(item.min < item.max) + inItem(item.item) : 0;
  };
  return items.reduce((sum, item) => sum + inItem(item), 0);
}

/** Remembers where a search has been. Coming to the same state at the same position again can find nothing better. */
export class Visits<Step> {
  private readonly positionIds = new Map<State<Step>, Set<number>>();

  /** True the first time only. */
  enter(state: State<Step>, positionId: number): boolean {
    const ids = this.positionIds.get(state) ?? new Set();
    if (ids.has(positionId)) return false;
    this.positionIds.set(state, ids.add(positionId));
    return true;
  }
}
