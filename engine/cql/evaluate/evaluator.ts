import type { Game } from '../../chess/game.ts';
import { Effect } from '../syntax/kind-traits.ts';
import type { Interval, Query, Slot } from '../syntax/tree.ts';
import { annotate, changesOf } from './annotate.ts';
import type { LogLevel } from './comment-log.ts';
import { effectsOf, hasPersistent, outlivesGame } from './effects.ts';
import { summedSlots, takePersistent, type PersistentValues } from './persistent.ts';
import { isWithin, QueryRun } from './query-run.ts';
import type { RunState } from './run-state.ts';
import type { Detail, GameMatch, Host, MatchedPosition, RunOptions } from './types.ts';

const LOG_LEVELS: Record<Query['header']['commentLevel'], LogLevel> = { normal: 'all', quiet: 'user', silent: 'none' };

/** Runs one query on game after game. Make one for each query and thread. */
export class Evaluator {
  private readonly built: QueryRun;
  private readonly matchCount: Interval;
  private readonly summed: ReadonlySet<Slot>;
  /** Whether nothing after a game's first match can change what `firstMatch` reports. */
  private readonly firstMatchDecides: boolean;

  constructor(query: Query, options: RunOptions = {}, host: Host = {}) {
    this.built = new QueryRun(query, options, host);
    this.matchCount = query.header.matchCount ?? { min: 1, max: Infinity };
    this.summed = summedSlots(query);
    this.firstMatchDecides = !query.header.matchCount && query.sortKeys.length === 0 && !outlivesGame(query);
  }

  /** Whether a position that does not match leaves no trace, so that `run` may be told which ones do. */
  get takesMatches(): boolean {
    const { query, options } = this.state;
    return !options.alwaysComment && !hasPersistent(query) && (effectsOf(query.body) & Effect.changes) === 0;
  }

  /** Undefined if the game is not output. `matches` are position ids. Throws a QueryRunError or a CancelledError. */
  run(game: Game, gameNumber: number, detail: Detail, matches?: Uint16Array): GameMatch | undefined {
    const { built, matchCount } = this;
    const { state } = built;
    const { header } = state.query;
    if (!built.looksAt(gameNumber)) return undefined;
    const admitted = built.admits(game);
    if (!admitted && matchCount.min > 0) return undefined;

    const isAnnotated = detail === 'annotated' || detail === 'changes';
    state.beginGame(game, gameNumber, isAnnotated ? LOG_LEVELS[header.commentLevel] : 'none');
    if (state.log.recording && !state.options.noHeader) state.log.add(state.tree.root, `Game number ${gameNumber}`);
    const positions = admitted ? this.search(detail === 'firstMatch' && this.firstMatchDecides, matches) : [];
    if (!isWithin(positions.length, matchCount)) return undefined;

    if (header.matchCountKey !== undefined) state.record.offerSortValue(header.matchCountKey, positions.length);
    const { sortValues } = state.record;
    if (detail === 'changes') return { gameNumber, positions, sortValues, ...changesOf(state) };
    if (detail === 'annotated') return { gameNumber, positions, sortValues, ...annotate(state) };
    return { gameNumber, positions: detail === 'firstMatch' ? positions.slice(0, 1) : positions, sortValues };
  }

  /** A scan of the same run shares its options, host and variables. */
  get state(): Pick<RunState, 'query' | 'options' | 'host' | 'variables'> {
    return this.built.state;
  }

  /** For PersistentTotals. Sums then start again. */
  takePersistent(): PersistentValues {
    return takePersistent(this.state.query, this.summed, this.state.variables);
  }

  /** Whether the header and the command line let a game with these tags have matches. */
  admits(game: Game): boolean {
    return this.built.admits(game);
  }

  private search(stopAtFirst: boolean, known?: Uint16Array): MatchedPosition[] {
    const { state, matches } = this.built;
    const { tree, log } = state;
    const found: MatchedPosition[] = [];
    const mustRun = !known || (log.recording && (effectsOf(state.query.body) & Effect.comments) !== 0);
    for (let index = 0; index < (known?.length ?? tree.size); index++) {
      state.poll();
      const id = known ? known[index] : index;
      const at = tree.positions[id];
      if (mustRun && !matches(at)) continue;
      found.push({ id, ply: at.ply });
      if (stopAtFirst) break;
      if (log.automatic) log.add(at, state.query.header.matchString);
    }
    return found;
  }
}
