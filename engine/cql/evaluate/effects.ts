import { childrenOf } from '../syntax/children.ts';
import { Effect } from '../syntax/kind-traits.ts';
import { ownEffects } from '../syntax/traits.ts';
import type { Node, NodeKind, Query } from '../syntax/tree.ts';
import { summedSlots } from './persistent.ts';

const known = new WeakMap<Node, number>();

/** The effects of a filter and of all within it, as a union of `Effect`s. */
export function effectsOf(node: Node): number {
  let effects = known.get(node);
  if (effects === undefined) {
    effects = childrenOf(node).reduce((sum, child) => sum | effectsOf(child), ownEffects(node));
    known.set(node, effects);
  }
  return effects;
}

const knownKinds = new WeakMap<Node, ReadonlySet<NodeKind>>();

/** The kinds of all the filters in a query. */
export function kindsIn({ body }: Query): ReadonlySet<NodeKind> {
  let kinds = knownKinds.get(body);
  if (!kinds) {
    const nodes: Node[] = [body];
    for (const node of nodes) for (const child of childrenOf(node)) nodes.push(child);
    knownKinds.set(body, (kinds = new Set(nodes.map(({ kind }) => kind))));
  }
  return kinds;
}

export const hasPersistent = ({ variables }: Query): boolean => variables.some(({ persistent }) => persistent);

/** Whether one game's result can depend on those before it, so that one thread must see them all in order. */
export function needsGamesInOrder(query: Query): boolean {
  const summed = summedSlots(query);
  const remembers = query.variables.some(({ persistent }, slot) => persistent && !summed.has(slot));
  return remembers || (effectsOf(query.body) & Effect.files) !== 0;
}

/** Whether a game leaves more behind than its own result, so that none may be skipped, cut short or run twice. */
export function outlivesGame(query: Query): boolean {
  return hasPersistent(query) || (effectsOf(query.body) & (Effect.files | Effect.reports)) !== 0;
}
