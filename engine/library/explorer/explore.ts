import { parseFen } from '../../chess/fen.ts';
import { BLOCK_GAMES, blockCount, firstIdOf } from '../blocks.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import type { TextTables } from '../listing/text-tables.ts';
import type { Exploration } from '../listing/types.ts';
import { markIds } from '../storage/id-lists.ts';
import { explorationOf, MoveCounter } from './move-counter.ts';
import { summarize, SUMMARY_WORDS } from './summaries.ts';

/** Counts on this thread, from the file. A `Searcher` runs the same counter on its threads, over blocks in memory. */
export async function explore(
  tables: TextTables,
  fen: string,
  ids: Uint32Array,
  options: JobOptions,
): Promise<Exploration> {
  const { reader } = tables;
  const position = parseFen(fen);
  const counter = new MoveCounter(position);
  const games = reader.read(() => reader.connection.games);
  const chosen = markIds(ids, games);
  const summaries = new Uint32Array(BLOCK_GAMES * SUMMARY_WORDS);
  for (let block = 0, blocks = blockCount(games); block < blocks; block++) {
    const wanted = chosen.subarray(firstIdOf(block), firstIdOf(block) + BLOCK_GAMES);
    if (!wanted.includes(1)) continue;
    reader.read(() =>
      counter.countBlock({ lines: reader.lines(block), footprints: reader.footprints(block) }, wanted, () => {
        summarize(tables, block, summaries);
        return summaries;
      }),
    );
    await finishStep(options, (block + 1) / blocks);
  }
  return explorationOf(position, counter.counts);
}
