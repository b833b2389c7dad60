import { parseFen } from '../../chess/fen.ts';
import type { Move } from '../../chess/move.ts';
import { WHITE } from '../../chess/piece.ts';
import { makeSan } from '../../chess/san.ts';
import { BLOCK_GAMES, blockCount, firstIdOf } from '../blocks.ts';
import { mayReach } from '../../packed/footprint.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import { addToTally, emptyTally, outcomeTable } from '../listing/tally.ts';
import type { TextTables } from '../listing/text-tables.ts';
import type { LibraryReader } from '../reader.ts';
import { BlockLines } from '../../packed/scan-block.ts';
import { markIds } from '../storage/id-lists.ts';
import { ratingOf } from '../tag-values.ts';
import type { Exploration, ExplorerMove, Tally } from '../types.ts';
import { PositionFinder } from './position-finder.ts';

interface MoveCount {
  tally: Tally;
  ratingSum: number;
  rated: number;
}

/** Counts what was played from a position in the main lines of some games. */
export async function explore(
  reader: LibraryReader,
  tables: TextTables,
  fen: string,
  ids: Uint32Array,
  options: JobOptions,
): Promise<Exploration> {
  const position = parseFen(fen);
  const finder = new PositionFinder(position);
  const isCandidate = mayReach(position);
  const ratingTag = position.turn === WHITE ? 'WhiteElo' : 'BlackElo';
  const { games, results, outcomes, ratingIds, ratings } = reader.read(() => ({
    games: reader.connection.games,
    results: reader.column('Result'),
    outcomes: outcomeTable(tables),
    ratingIds: reader.column(ratingTag),
    ratings: new Uint32Array(tables.map(ratingTag, (text) => ratingOf(text) ?? 0)),
  }));
  const chosen = markIds(ids, games);
  const total = emptyTally();
  const counts = new Map<Move, MoveCount>();

  const countGame = (id: number, move: Move | undefined): void => {
    const outcome = outcomes[results[id]];
    addToTally(total, outcome, 1);
    if (move === undefined) return;
    let count = counts.get(move);
    if (!count) counts.set(move, (count = { tally: emptyTally(), ratingSum: 0, rated: 0 }));
    addToTally(count.tally, outcome, 1);
    count.ratingSum += ratings[ratingIds[id]];
    if (ratings[ratingIds[id]] !== 0) count.rated++;
  };

  const countBlock = (block: number, slots: Uint8Array): void => {
    const { buffer, byteOffset, byteLength } = reader.footprints(block);
    const footprints = new DataView(buffer, byteOffset, byteLength);
    let lines: BlockLines | undefined;
    for (let slot = 0; slot < slots.length; slot++) {
      if (slots[slot] === 0 || !isCandidate(footprints, slot)) continue;
      lines ??= new BlockLines(reader.lines(block));
      const moves = lines.moves(slot);
      const ply = finder.plyIn(lines.start(slot), moves);
      if (ply >= 0) countGame(firstIdOf(block) + slot, ply < moves.length ? moves[ply] : undefined);
    }
  };

  for (let block = 0, blocks = blockCount(games); block < blocks; block++) {
    const slots = chosen.subarray(firstIdOf(block), firstIdOf(block) + BLOCK_GAMES);
    if (!slots.includes(1)) continue;
    reader.read(() => countBlock(block, slots));
    await finishStep(options, (block + 1) / blocks);
  }
  const moves = [...counts].map(([move, count]) => describeMove(makeSan(position, move), count));
  return { total, moves: moves.sort((a, b) => b.games - a.games || (a.san < b.san ? -1 : 1)) };
}

function describeMove(san: string, { tally, ratingSum, rated }: MoveCount): ExplorerMove {
  const finished = tally.whiteWins + tally.draws + tally.blackWins;
  return {
    san,
    ...tally,
    score: finished === 0 ? null : (tally.whiteWins + tally.draws / 2) / finished,
    averageRating: rated === 0 ? null : Math.round(ratingSum / rated),
  };
}
