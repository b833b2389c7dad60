import { childrenOf } from '../syntax/children.ts';
import { Effect } from '../syntax/kind-traits.ts';
import { ownEffects } from '../syntax/traits.ts';
import type { Node, Query } from '../syntax/tree.ts';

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

/** Whether one game's result can depend on those before it, so that one evaluator must see them all in order. */
export function needsGamesInOrder(query: Query): boolean {
  return query.variables.some(({ persistent }) => persistent) || (effectsOf(query.body) & Effect.files) !== 0;
}

/** Whether a game leaves more behind than its own result, so that none may be skipped, cut short or run twice. */
export function outlivesGame(query: Query): boolean {
  return needsGamesInOrder(query) || (effectsOf(query.body) & Effect.reports) !== 0;
}
