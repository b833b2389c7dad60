import type { Game } from '../chess/game.ts';
import { needsGamesInOrder } from '../cql/evaluate/effects.ts';
import { Evaluator } from '../cql/evaluate/evaluator.ts';
import { explain } from '../cql/evaluate/explain.ts';
import type { Detail, Explanation, GameMatch, Host } from '../cql/evaluate/types.ts';
import type { Query } from '../cql/syntax/tree.ts';
import type { LibraryReader } from '../library/reader.ts';
import { parsePgn } from '../pgn/read.ts';
import { writeGame } from '../pgn/write.ts';
import type { CancelFlag } from '../threads/cancel.ts';
import { fileHost } from './file-host.ts';
import { requireQuery } from './query-error.ts';
import type { Annotations, Inspection, QuerySource } from './types.ts';

/** A game's id, or its PGN: a long game's tree is too deep to post to a thread. */
export type PostedGame = number | string;

/** Runs a query again on single games, to show them. It prints nothing and writes no file. */
export class GameInspector {
  private readonly query: Query;
  private readonly reader: LibraryReader;
  private readonly host: Host;
  private readonly evaluator: Evaluator;
  private readonly numbers: Uint32Array;

  constructor(source: QuerySource, reader: LibraryReader, cancel: CancelFlag) {
    this.query = requireQuery(source.text).query;
    this.reader = reader;
    this.numbers = reader.numbers();
    this.host = { ...fileHost(source.files, { dropWrites: true }), cancel, gameCount: () => reader.liveIds().length };
    this.evaluator = new Evaluator(this.query, {}, this.host);
  }

  inspect(games: PostedGame[]): Inspection[] {
    return this.inLibraryOrder(games, (posted) => ({
      positions: this.run(posted, 'allMatches').match?.positions ?? [],
    }));
  }

  annotate(posted: PostedGame): Annotations {
    const { match } = this.run(posted, 'annotated');
    return {
      positions: match?.positions ?? [],
      comments: match?.addedComments?.flatMap((texts, position) => ({ position, texts })) ?? [],
    };
  }

  explain(posted: PostedGame, path: number[]): Explanation {
    return explain(this.query, this.load(posted), this.numberOf(posted), path, this.host);
  }

  /** A game that does not match is written as it is. If games depend on those before them, all of those run too. */
  annotatedPgn(ids: Uint32Array): string[] {
    let next = 1;
    const catchesUp = needsGamesInOrder(this.query);
    return this.inLibraryOrder([...ids], (id) => {
      for (; catchesUp && next < id; next++) if (this.numbers[next] !== 0) this.run(next, 'allMatches');
      next = id + 1;
      const { game, match } = this.run(id, 'annotated');
      return writeGame(match?.annotated ?? game);
    });
  }

  /** Like `map`, but visits the games by id, so that each block is opened once. */
  private inLibraryOrder<G extends PostedGame, T>(games: G[], visit: (game: G) => T): T[] {
    const idOf = (index: number): number => (typeof games[index] === 'number' ? games[index] : 0);
    const results = new Array<T>(games.length);
    for (const index of [...games.keys()].sort((first, second) => idOf(first) - idOf(second)))
      results[index] = visit(games[index]);
    return results;
  }

  private run(posted: PostedGame, detail: Detail): { game: Game; match?: GameMatch } {
    const game = this.load(posted);
    return { game, match: this.evaluator.run(game, this.numberOf(posted), detail) };
  }

  private load(posted: PostedGame): Game {
    return typeof posted === 'number' ? this.reader.game(posted) : parsePgn(posted).games[0];
  }

  /** A game that is not saved would come last. */
  private numberOf(posted: PostedGame): number {
    return typeof posted === 'number' ? this.numbers[posted] : this.reader.liveIds().length + 1;
  }
}
