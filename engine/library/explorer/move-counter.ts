import { NO_MOVE, type Move } from '../../chess/move.ts';
import type { Position } from '../../chess/position.ts';
import { makeSanAndPlay } from '../../chess/san.ts';
import { openingOfPosition } from '../../openings/openings.ts';
import { BlockLines } from '../../packed/lines.ts';
import type { ScanBytes } from '../../packed/scan-block.ts';
import { addToTally, emptyTally, OUTCOMES } from '../listing/tally.ts';
import type { Exploration, ExplorerMove, Tally } from '../listing/types.ts';
import { PositionFinder } from './position-finder.ts';
import { dateIn, outcomeIn, ratingIn } from './summaries.ts';

/** The games that went on with one move. Plain data. */
export interface MoveCount {
  /** NO_MOVE for those that ended in the position. */
  move: Move;
  /** By outcome. */
  games: number[];
  ratingSum: number;
  rated: number;
  /** As YYYYMMDD, or 0. */
  lastDate: number;
}

/** Counts what was played from a position, in some of a library's blocks. */
export class MoveCounter {
  readonly counts: MoveCount[] = [];
  private readonly finder: PositionFinder;
  private readonly turn: number;
  /** By move, its place in `counts` plus 1. */
  private readonly places = new Uint16Array(1 << 16);

  constructor(position: Position) {
    this.finder = new PositionFinder(position);
    this.turn = position.turn;
  }

  /** `wanted` has a 1 for each slot to count. `readSummaries` is called only if one of them reaches the position. */
  countBlock(
    block: Pick<ScanBytes, 'lines' | 'footprints'>,
    wanted: Uint8Array,
    readSummaries: () => Uint32Array,
  ): void {
    const { finder, counts, places, turn } = this;
    const lines = new BlockLines(block.lines);
    const { words, offsets } = lines;
    const footprints = new DataView(block.footprints.buffer, block.footprints.byteOffset, block.footprints.length);
    let summaries: Uint32Array | undefined;
    for (let slot = 0; slot < wanted.length; slot++) {
      const at = wanted[slot] === 0 ? -1 : finder.find(lines, footprints, slot);
      if (at < 0) continue;
      summaries ??= readSummaries();
      const move = at < offsets[slot + 1] ? words[at] : NO_MOVE;
      const count = counts[(places[move] ||= counts.push(emptyCount(move))) - 1];
      const rating = ratingIn(summaries, slot, turn);
      count.games[outcomeIn(summaries, slot)]++;
      count.ratingSum += rating;
      count.rated += (rating + 0xffff) >> 16;
      count.lastDate = Math.max(count.lastDate, dateIn(summaries, slot));
    }
  }
}

function emptyCount(move: Move): MoveCount {
  return { move, games: new Array<number>(OUTCOMES).fill(0), ratingSum: 0, rated: 0, lastDate: 0 };
}

/** Puts the counts of any number of counters together. */
export function explorationOf(position: Position, counts: MoveCount[]): Exploration {
  const moves = [...Map.groupBy(counts, ({ move }) => move)]
    .filter(([move]) => move !== NO_MOVE)
    .map(([move, parts]) => describeMove(position, move, parts))
    .sort((a, b) => b.games - a.games || (a.san < b.san ? -1 : 1));
  return { total: tallyOf(counts), moves, opening: openingOfPosition(position) };
}

function tallyOf(counts: MoveCount[]): Tally {
  const tally = emptyTally();
  for (const { games } of counts) games.forEach((count, outcome) => addToTally(tally, outcome, count));
  return tally;
}

function describeMove(position: Position, move: Move, counts: MoveCount[]): ExplorerMove {
  const tally = tallyOf(counts);
  const finished = tally.whiteWins + tally.draws + tally.blackWins;
  const sum = (field: 'ratingSum' | 'rated'): number => counts.reduce((total, count) => total + count[field], 0);
  const lastDate = Math.max(...counts.map((count) => count.lastDate));
  const after = position.clone();
  return {
    san: makeSanAndPlay(after, move),
    ...tally,
    score: finished === 0 ? null : (tally.whiteWins + tally.draws / 2) / finished,
    averageRating: sum('rated') === 0 ? null : Math.round(sum('ratingSum') / sum('rated')),
    lastPlayed: lastDate === 0 ? null : dateText(lastDate),
    opening: openingOfPosition(after),
  };
}

const dateText = (date: number): string =>
  String(date)
    .padStart(8, '0')
    .replace(/(..)(..)$/, '.$1.$2')
    .replaceAll('.00', '.??');
