// Persistent variables: which of them each thread can sum for itself, and what is printed at the end of a run.
import { SquareSet } from '../../chess/square-set.ts';
import { UserError } from '../../user-error.ts';
import { childrenOf } from '../syntax/children.ts';
import type { Node, Query, Slot } from '../syntax/tree.ts';
import type { Datum } from './values.ts';
import { quoted, Variables } from './variables.ts';

/** One evaluator's persistent variables, by slot. Plain data. */
export type PersistentValues = (number | string | { lo: number; hi: number } | undefined)[];

const addsUp = (node: Node): boolean =>
  node.kind === 'assign' && node.value.type !== 'string' && ['+=', '-=', '|='].includes(node.operator);

/** The persistent variables that are only added to, and never read. The order of the games cannot matter to them. */
export function summedSlots({ variables, body }: Query): Set<Slot> {
  const slots = new Set(
    variables.flatMap(({ persistent, atomic, type }, slot) =>
      persistent && !atomic && type !== 'dictionary' ? slot : [],
    ),
  );
  const pending: Node[] = [body];
  for (let node = pending.pop(); node && slots.size > 0; node = pending.pop()) {
    if ('slot' in node && !addsUp(node)) slots.delete(node.slot);
    for (const child of childrenOf(node)) pending.push(child);
  }
  return slots;
}

export function addUp(sum: Datum | undefined, more: Datum | undefined, name: string): Datum {
  if (sum instanceof SquareSet) return sum.union(more as SquareSet);
  const total = (sum as number) + (more as number);
  if (!Number.isSafeInteger(total)) throw new UserError(`The sum in the persistent variable ${name} is too large.`);
  return total;
}

/** Gives the values so far, and starts the sums again. */
export function takePersistent(
  { variables }: Query,
  summed: ReadonlySet<Slot>,
  { values }: Variables,
): PersistentValues {
  const taken = variables.map(({ persistent }, slot) =>
    persistent ? (values[slot] as PersistentValues[number]) : undefined,
  );
  for (const slot of summed) values[slot] = variables[slot].type === 'set' ? SquareSet.EMPTY : 0;
  return taken;
}

/** Gathers what the evaluators of a run have taken. Only sums may come in any order. */
export class PersistentTotals {
  private readonly query: Query;
  private readonly summed: ReadonlySet<Slot>;
  private readonly values: (Datum | undefined)[];

  constructor(query: Query) {
    this.query = query;
    this.summed = summedSlots(query);
    this.values = new Variables(query.variables).values;
  }

  add(taken: PersistentValues = []): this {
    const { values, summed, query } = this;
    taken.forEach((held, slot) => {
      const value = typeof held === 'object' ? new SquareSet(held.lo, held.hi) : held;
      values[slot] = summed.has(slot) ? addUp(values[slot], value, query.variables[slot].name) : value;
    });
    return this;
  }

  /** What is printed at the end: `name: value` for each persistent variable that is not quiet. */
  lines(): string[] {
    return this.query.variables.flatMap(({ name, type, persistent, quiet }, slot) => {
      if (!persistent || quiet || type === 'dictionary') return [];
      const value = this.values[slot];
      return `${name}: ${value === undefined ? '<unbound>' : quoted(value)}`;
    });
  }
}
