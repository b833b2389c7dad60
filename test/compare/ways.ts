// Motif's three ways to answer a parsed query. Each gives the games in output order, and the lines that are printed.
import { Evaluator } from '../../engine/cql/evaluate/evaluator.ts';
import { compareMatches } from '../../engine/cql/evaluate/order.ts';
import { PersistentTotals } from '../../engine/cql/evaluate/persistent.ts';
import { parseBatch } from '../../engine/pgn/batch.ts';
import { parsePgn } from '../../engine/pgn/read.ts';
import { compileFinder } from '../../engine/search/file/candidates.ts';
import { ChunkSearch } from '../../engine/search/file/chunk-search.ts';
import { scannerOf } from '../engine/cql/compile/support.ts';

export function waysFor(text) {
  const { games } = parsePgn(text);
  const batch = parseBatch({ file: 'in.pgn', line: 1, bytes: new TextEncoder().encode(text), bytesRead: 0 });
  const scan = scannerOf(games);
  const totals = (query, values) => new PersistentTotals(query).add(values).lines();
  return {
    evaluator(query, runOptions) {
      const messages = [];
      const host = { gameCount: () => games.length, message: (line) => messages.push(line) };
      const evaluator = new Evaluator(query, runOptions, host);
      const matches = games.flatMap((game, index) => evaluator.run(game, index + 1, 'annotated') ?? []);
      return {
        games: matches.sort(compareMatches(query)).map(({ annotated }) => annotated),
        printed: [...messages, ...totals(query, evaluator.takePersistent())],
      };
    },

    /** As `motif cql` on a large file: the scan picks the games and positions, and the evaluator annotates them. */
    file(query, runOptions) {
      const setup = { runOptions, directory: '.', inputs: [], gameCount: games.length };
      const search = new ChunkSearch(query, setup, () => {});
      search.findCandidates = compileFinder(search.evaluator);
      const { games: found, pgn, persistent } = search.run(batch, 1);
      const written = parsePgn(pgn).games;
      const matches = found.map((match, index) => ({ ...match, game: written[index] }));
      return { games: matches.sort(compareMatches(query)).map(({ game }) => game), printed: totals(query, persistent) };
    },

    /** As in a library, which has no flags: the scan alone decides where it can, and makes no comments. */
    library(query) {
      const { answer, undecided } = scan(query);
      const matches = answer.rows.map(([gameNumber, , ...sortValues]) => ({ gameNumber, sortValues }));
      return {
        games: matches.sort(compareMatches(query)).map(({ gameNumber }) => games[gameNumber - 1]),
        printed: answer.printed,
        undecided: undecided.length,
      };
    },
  };
}
