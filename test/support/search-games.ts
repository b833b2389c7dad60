import { Evaluator } from '../../engine/cql/evaluate/evaluator.ts';
import { compareMatches } from '../../engine/cql/evaluate/order.ts';

/** The matches of a parsed query in output order, by the evaluator alone. */
export function searchGames(query, games, { detail = 'annotated', options, host } = {}) {
  const evaluator = new Evaluator(query, options, { gameCount: () => games.length, ...host });
  return games.flatMap((game, index) => evaluator.run(game, index + 1, detail) ?? []).sort(compareMatches(query));
}
