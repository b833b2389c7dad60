import { expect, onTestFinished } from 'vitest';
import { requireQuery } from '../../../engine/search/query-error.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import { CancelledError } from '../../../engine/threads/cancel.ts';
import { budgetOf, searchGames } from '../../support/search-games.ts';

export function searcherOf(library, options = { threads: 2 }) {
  const searcher = Searcher.open(library.path, options);
  onTestFinished(() => searcher.close());
  return searcher;
}

export const liveGames = (library) => [...library.select()].map((id) => library.game(id));

/**
 * The matches and messages of a query, or its error, must be those that the evaluator alone gives. Returns false,
 * having compared nothing, if the evaluator needs more than `polls`, as some random patterns would for ever.
 */
export async function expectEvaluatorsAnswer(searcher, library, games, text, polls = Infinity) {
  const messages = [];
  let expected;
  try {
    const host = { message: (line) => messages.push(line), cancel: budgetOf(polls) };
    const matches = searchGames(requireQuery(text).query, games, { detail: 'allMatches', host });
    expected = matches.map(({ gameNumber, positions, sortValues }) => [
      gameNumber,
      positions[0]?.ply ?? 0,
      ...sortValues,
    ]);
  } catch (error) {
    if (error instanceof CancelledError) return false;
    await expect(searcher.search({ text }), text).rejects.toThrow(
      error.name === 'QueryRunError' ? error.message.replace(/^.*\(line/s, '(line') : error.message,
    );
    return true;
  }
  const { ids, plies, sortValues, messages: printed } = await searcher.search({ text });
  const numbers = library.reader.numbers();
  expect(
    Array.from(ids, (id, index) => [numbers[id], plies[index], ...sortValues.map((values) => values[index])]),
    text,
  ).toEqual(expected);
  expect(printed.slice(0, messages.length), text).toEqual(messages);
  return true;
}
