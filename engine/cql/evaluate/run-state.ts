import { makeNode, type Game } from '../../chess/game.ts';
import { NO_MOVE } from '../../chess/move.ts';
import { UserError } from '../../user-error.ts';
import type { Query, Span } from '../syntax/tree.ts';
import { CommentLog, type LogLevel } from './comment-log.ts';
import type { GamePosition } from './game-position.ts';
import { GameRecord } from './game-record.ts';
import { GameTree } from './game-tree.ts';
import { excessOf } from './limits.ts';
import { QueryRunError } from './run-error.ts';
import type { Host, RunOptions } from './types.ts';
import { Variables } from './variables.ts';

const STEPS_BETWEEN_POLLS = 32;

/** Everything that the filters of one query share while it runs. */
export class RunState {
  readonly query: Query;
  readonly options: RunOptions;
  readonly host: Host;
  readonly tree = new GameTree();
  readonly log: CommentLog;
  readonly variables: Variables;
  /** The files that `writefile` has begun in this run. */
  readonly writtenFiles = new Set<string>();
  writtenLength = 0;

  game: Game = { tags: new Map(), root: makeNode(NO_MOVE) };
  gameNumber = 0;
  record: GameRecord;
  /** Where the latest `line`, `path`, `find` or `echo` to match has led. */
  reached?: GamePosition;
  private stepsToPoll = 0;

  constructor(query: Query, options: RunOptions, host: Host) {
    this.query = query;
    this.options = options;
    this.host = host;
    this.log = new CommentLog(!options.alwaysComment);
    this.variables = new Variables(query.variables);
    this.record = new GameRecord(query.sortKeys);
  }

  beginGame(game: Game, gameNumber: number, level: LogLevel): void {
    this.game = game;
    this.gameNumber = gameNumber;
    this.record = new GameRecord(this.query.sortKeys);
    this.tree.load(game, this.query.header.variations);
    this.log.begin(level);
    this.variables.beginGame();
  }

  /** Gives a function whose value is made at most once a game, when it is first asked for. */
  oncePerGame<T>(make: () => T): () => T {
    let madeFor: GameRecord | undefined;
    let value: T;
    return () => {
      if (madeFor !== this.record) {
        value = make();
        madeFor = this.record;
      }
      return value;
    };
  }

  /** Called in every pass of a loop that can run long. */
  poll(): void {
    if (--this.stepsToPoll > 0) return;
    this.stepsToPoll = STEPS_BETWEEN_POLLS;
    this.host.cancel?.throwIfCancelled();
    this.limitComments(this.query.body);
  }

  limitComments(filter: { span: Span }): void {
    const excess = this.log.mark && excessOf(this.log.mark, 'comments');
    if (excess) this.fail(filter, `The query made more than ${excess} in one game`);
  }

  fail(filter: { span: Span }, cause: string): never {
    throw new QueryRunError(cause, this.query, filter.span, this.gameNumber);
  }

  /** Runs a request to the host, and ties a refusal to the filter that asked. */
  ask<T>(filter: { span: Span }, request: (host: Host) => T): T {
    try {
      return request(this.host);
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const failure = new QueryRunError(error.message.replace(/\.$/, ''), this.query, filter.span, this.gameNumber);
      // The refusal's own fields may tell the user interface what to ask leave for.
      throw Object.assign(failure, { ...error, name: failure.name });
    }
  }
}
