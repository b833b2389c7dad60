import type { Game } from '../../chess/game.ts';
import { UserError } from '../../user-error.ts';
import type { Interval, Query, Side } from '../syntax/tree.ts';
import { Builder, type Observer, type Run } from './builder.ts';
import { RULES } from './filters/families.ts';
import { playerName, resultOf, yearOf } from './game-tags.ts';
import { RunState } from './run-state.ts';
import type { Host, RunOptions } from './types.ts';

export const isWithin = (value: number, { min, max }: Interval): boolean => value >= min && value <= max;

function playerPattern(pattern: string): RegExp {
  try {
    return new RegExp(pattern);
  } catch {
    throw new UserError(`The player "${pattern}" is not a valid regular expression.`);
  }
}

/** A query built into closures, with the state that they share. */
export class QueryRun {
  readonly state: RunState;
  readonly matches: Run<boolean>;
  private readonly player?: RegExp;

  constructor(query: Query, options: RunOptions, host: Host, observer?: Observer) {
    this.state = new RunState(query, options, host);
    const build = new Builder({ rules: RULES, state: this.state, observer });
    this.matches = build.retracting(query.body, build.test(query.body));
    if (options.player !== undefined) this.player = playerPattern(options.player);
  }

  looksAt(gameNumber: number): boolean {
    const range = this.state.query.header.gameNumber;
    return !range || isWithin(gameNumber, range);
  }

  /** The tests that the header and the command line make on a game as a whole. */
  admits(game: Game): boolean {
    const { query, options } = this.state;
    const { player } = this;
    if (query.header.result && resultOf(game) !== query.header.result) return false;
    if (options.year && !isWithin(yearOf(game) ?? NaN, options.year)) return false;
    const fits = (side: Side): boolean =>
      [false, true].some((asWritten) => player?.test(playerName(game, side, asWritten) ?? ''));
    return !player || fits('white') || fits('black');
  }
}
