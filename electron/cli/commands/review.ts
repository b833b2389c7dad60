import type { Library } from '../../../engine/library/library.ts';
import { DEFAULT_NODES, REVIEW_LABEL, reviewGames } from '../../../engine/review/review.ts';
import type { ReviewProgress, ReviewReport } from '../../../engine/review/types.ts';
import { Searcher } from '../../../engine/search/searcher.ts';
import { UserError } from '../../../engine/user-error.ts';
import { readArguments, threadCount, UsageError, wholeNumber } from '../command.ts';
import { watchForInterrupt } from '../interrupt.ts';
import { job, withLibrary } from '../library-job.ts';
import { placeError, printWarnings, readQueryFile, type QueryFile } from '../query-file.ts';
import { count, print, printError, showProgress } from '../terminal.ts';

export const help = `Usage: motif review LIBRARY [QUERY.cql] [--nodes N] [--json] [--threads N]
       motif review LIBRARY --undo [--json]

Has Stockfish evaluate the main lines of all games, or of the query's matches,
and stores the results as [%eval] comments. Evaluations that are there stay.
After Ctrl+C the games so far are kept, and the same command does the rest.

  --nodes N    Search N nodes a position (default: ${DEFAULT_NODES})
  --json       Print {"reviewed", "positions", "complete", "unfit", "changed",
               "left"}
  --threads N  Use N threads (default: one for each core)
  --undo       Take back the latest review`;

const [FEWEST_NODES, MOST_NODES] = [1000, 100_000_000];

export async function run(args: string[]): Promise<number> {
  const { values, positionals } = readArguments(args, ['LIBRARY', '[QUERY.cql]'], {
    nodes: { type: 'string' },
    json: { type: 'boolean' },
    threads: { type: 'string' },
    undo: { type: 'boolean' },
  });
  const [path, name] = positionals;
  if (values.undo) {
    if ((name ?? values.nodes ?? values.threads) !== undefined) throw new UsageError('--undo goes only with --json');
    return withLibrary(path, (library) => undo(library, values.json));
  }
  const threads = threadCount(values.threads);
  const nodes = values.nodes === undefined ? undefined : wholeNumber(values.nodes, '--nodes', FEWEST_NODES, MOST_NODES);
  const query = name === undefined ? undefined : readQueryFile(name);

  const report = await withLibrary(path, async (library) => {
    library.requireWritable();
    const ids = query ? await matchesOf(query, path, threads) : library.select();
    const onProgress = ({ done, total }: ReviewProgress): void =>
      showProgress(done / total, `${done} of ${count(total, 'game')}`);
    return reviewGames(library, ids, { nodes, threads, onProgress, signal: watchForInterrupt().signal });
  });
  await print(values.json ? jsonOf(report) : summaryOf(report));
  const stop = report.failure ?? (report.cancelled ? 'Interrupted.' : undefined);
  if (stop) printError(`motif: ${stop} The games reviewed so far are kept, and the same command does the rest.`);
  return stop ? 1 : 0;
}

async function matchesOf(file: QueryFile, path: string, threads?: number): Promise<Uint32Array> {
  const searcher = Searcher.open(path, { threads });
  try {
    const source = { text: file.text, files: { anyFileFrom: process.cwd(), inputs: [path, file.name] } };
    const { ids, diagnostics } = await searcher.search(source, { signal: watchForInterrupt().signal });
    printWarnings(file, diagnostics);
    return ids;
  } catch (error) {
    throw placeError(file, error);
  } finally {
    await searcher.close();
  }
}

async function undo(library: Library, json = false): Promise<number> {
  const latest = library.edits.list().find(({ label }) => label === REVIEW_LABEL);
  if (!latest) throw new UserError(`${library.path} has no review to undo.`);
  const report = await library.edits.undo(latest.id, job('Undoing the review'));
  const kept = report.kept > 0 ? `\n${count(report.kept, 'game')} left alone, as edited since` : '';
  await print(json ? JSON.stringify(report) : `${count(report.restored, 'game')} restored${kept}`);
  return 0;
}

function jsonOf({ reviewed, positions, complete, unfit, changed, left }: ReviewReport): string {
  return JSON.stringify({ reviewed, positions, complete, unfit, changed, left });
}

function summaryOf({ reviewed, positions, complete, unfit, changed, left }: ReviewReport): string {
  const lines = [
    `${count(reviewed, 'game')} reviewed, ${count(positions, 'position')} evaluated`,
    complete > 0 && `${count(complete, 'game')} needed no evaluations`,
    unfit > 0 && `${count(unfit, 'game')} skipped for a null move or an impossible position`,
    changed > 0 && `${count(changed, 'game')} skipped as changed meanwhile`,
    left > 0 && `${count(left, 'game')} not reached`,
  ];
  return lines.filter(Boolean).join('\n');
}
