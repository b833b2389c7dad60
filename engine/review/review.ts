import { availableParallelism } from 'node:os';
import { mainLine, startPosition } from '../chess/game.ts';
import { isNullMove } from '../chess/move.ts';
import type { Library } from '../library/library.ts';
import type { GameIds } from '../library/types.ts';
import { CancelledError } from '../threads/cancel.ts';
import { UserError } from '../user-error.ts';
import { addEvaluations, evaluateGame, lineKey, type Evaluations } from './evaluations.ts';
import { Stockfish, type StockfishOptions } from './stockfish.ts';
import { survey } from './survey.ts';
import type { ReviewProgress, ReviewReport } from './types.ts';
import { isFit } from './uci.ts';

export const DEFAULT_NODES = 20_000;
export const REVIEW_LABEL = 'Review with Stockfish';

/** Each takes about 100 MB. */
const MOST_THREADS = 16;
/** A save rewrites whole blocks, and makes every list start afresh. */
const SAVE_MILLISECONDS = 5000;

export interface ReviewOptions extends StockfishOptions {
  nodes?: number;
  /** By default, one for each core. */
  threads?: number;
  onProgress?: (progress: ReviewProgress) => void;
}

/** Stores evaluations as they come, all in one edit. */
class Recorder {
  private readonly library: Library;
  private readonly report: ReviewReport;
  private waiting = new Map<number, { line: string; evaluations: Evaluations }>();
  private saving: Promise<void> = Promise.resolve();
  private savedAt = performance.now();

  constructor(library: Library, report: ReviewReport) {
    this.library = library;
    this.report = report;
  }

  async add(id: number, line: string, evaluations: Evaluations): Promise<void> {
    this.waiting.set(id, { line, evaluations });
    if (performance.now() - this.savedAt > SAVE_MILLISECONDS) await this.save();
  }

  save(): Promise<void> {
    this.savedAt = performance.now();
    return (this.saving = this.saving.then(() => this.write()));
  }

  private async write(): Promise<void> {
    const { library, report, waiting } = this;
    if (waiting.size === 0) return;
    this.waiting = new Map();
    const counts = { reviewed: 0, positions: 0, complete: 0, changed: 0 };
    // If the edit has been undone meanwhile, the rest makes a new one.
    const edit = library.edits.list().find(({ id }) => id === report.edit?.id);
    report.edit = await library.edits.editGames(edit?.id ?? REVIEW_LABEL, [...waiting.keys()], (game, id) => {
      const found = waiting.get(id);
      if (library.reader.numbers()[id] === 0 || found?.line !== lineKey(game)) return void counts.changed++;
      const added = addEvaluations(game, found.evaluations);
      counts.positions += added;
      counts[added > 0 ? 'reviewed' : 'complete']++;
    });
    for (const name of ['reviewed', 'positions', 'complete', 'changed'] as const) report[name] += counts[name];
  }
}

/** Gives the main lines the evaluations that they lack, in the order of `ids`. Only a library that takes no change throws. */
export async function reviewGames(library: Library, ids: GameIds, options: ReviewOptions = {}): Promise<ReviewReport> {
  const { nodes = DEFAULT_NODES, threads = availableParallelism(), onProgress } = options;
  const { reader } = library;
  library.requireWritable();
  const isTaken = new Uint8Array(reader.numbers().length);
  const games = library.select({ within: ids }).filter((id) => !isTaken[id] && (isTaken[id] = 1));
  const { lacking, unfit } = await survey(reader, games);
  const total = lacking.length;
  const report: ReviewReport = {
    reviewed: 0,
    positions: 0,
    complete: games.length - total - unfit,
    unfit,
    changed: 0,
    left: 0,
    cancelled: false,
    edit: null,
  };
  const recorder = new Recorder(library, report);
  const failures: unknown[] = [];
  const failed = new AbortController();
  const signal = AbortSignal.any([failed.signal, ...(options.signal ? [options.signal] : [])]);
  let [next, done] = [0, 0];

  const naming = (id: number) => (error: unknown) => {
    if (error instanceof UserError) error.message = `Game ${reader.numbers()[id]}: ${error.message}`;
    throw error;
  };

  async function work(stockfish: Stockfish): Promise<void> {
    while (next < total) {
      const id = lacking[next++];
      const game = reader.read(() => (reader.numbers()[id] === 0 ? undefined : reader.game(id)));
      if (!game || !isFit(startPosition(game)) || mainLine(game).some(isNullMove)) report.changed++;
      else await recorder.add(id, lineKey(game), await evaluateGame(game, stockfish, nodes).catch(naming(id)));
      onProgress?.({ done: ++done, total });
    }
  }

  function fail(error: unknown): void {
    if (error instanceof CancelledError) return;
    failures.push(error);
    failed.abort();
  }

  onProgress?.({ done, total });
  const engines = Array.from(
    { length: Math.min(threads, MOST_THREADS, total) },
    () => new Stockfish({ ...options, signal }),
  );
  await Promise.all(engines.map((stockfish) => work(stockfish).catch(fail)));
  await Promise.all([recorder.save().catch(fail), ...engines.map((stockfish) => stockfish.close())]);

  const [failure] = failures;
  if (failure instanceof UserError) report.failure = failure.message;
  else if (failure) throw failure;
  report.left = games.length - report.reviewed - report.complete - report.unfit - report.changed;
  report.cancelled = report.left > 0 && !failure;
  return report;
}
