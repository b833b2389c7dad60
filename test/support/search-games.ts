import { Evaluator } from '../../engine/cql/evaluate/evaluator.ts';
import { compareMatches } from '../../engine/cql/evaluate/order.ts';
import { CancelledError } from '../../engine/threads/cancel.ts';

/** Cancels after so many polls, which unlike a time limit is the same on every machine. */
export const budgetOf = (polls) => ({
  throwIfCancelled() {
    if (polls-- === 0) throw new CancelledError();
  },
});

/** The matches of a parsed query in output order, by the evaluator alone. */
export function searchGames(query, games, { detail = 'annotated', options, host } = {}) {
  const evaluator = new Evaluator(query, options, { gameCount: () => games.length, ...host });
  return games.flatMap((game, index) => evaluator.run(game, index + 1, detail) ?? []).sort(compareMatches(query));
}
