// Which games of a batch are worth evaluating. Tracing a game's footprint costs more than one scan of its moves, so
// games are first scanned without one, and only those that are left get it.
import type { Evaluator } from '../../cql/evaluate/evaluator.ts';
import type { GameBatch } from '../../packed/game-batch.ts';
import { footprintsOf, ScanBlockBuilder, type ScanBytes } from '../../packed/scan-block.ts';
import { GameScanner, type Visit } from '../game-scanner.ts';

/** Visits indexes in the batch, in ascending order. Each visit must run the evaluator at once. */
export type CandidateFinder = (batch: GameBatch, numberOf: (game: number) => number, visit: Visit) => void;

/** Footprints that rule out none of so many games are not worth tracing for a while: the first scan decides. */
const TELLING_GAMES = 100;
const BATCHES_BETWEEN_TRIES = 15;

function tagText(batch: GameBatch, game: number, name: string): string | undefined {
  for (let at = batch.tagStarts[game]; at < batch.tagStarts[game + 1]; at++) {
    if (batch.tagName(batch.tags[at]) === name) return batch.tagValue(batch.tags[at]);
  }
  return undefined;
}

function traced({ packed }: GameBatch, games: number[]): ScanBytes {
  const builder = new ScanBlockBuilder();
  for (let first = 0, end = 1; first < games.length; first = end++) {
    while (games[end] === games[first] + end - first) end++;
    builder.copy(packed, games[first], end - first);
  }
  return builder.finish();
}

export function compileFinder(evaluator: Evaluator): CandidateFinder {
  const scanner = new GameScanner(evaluator);
  let untracedBatches = 0;
  return (batch, numberOf, visit) => {
    const scan = (bytes: ScanBytes, gameAt: (slot: number) => number, found: Visit): void =>
      scanner.eachCandidate(
        bytes,
        { text: (slot, name) => tagText(batch, gameAt(slot), name), number: (slot) => numberOf(gameAt(slot)) },
        (slot, matches) => found(gameAt(slot), matches),
      );
    const untraced = { ...batch.packed, footprints: footprintsOf(batch.packed, false) };
    if (scanner.leavesTraces || untracedBatches-- > 0) return scan(untraced, (slot) => slot, visit);
    const left: number[] = [];
    scan(
      untraced,
      (slot) => slot,
      (game) => left.push(game),
    );
    if (left.length === 0) return;
    let ruledOut = left.length;
    scan(
      traced(batch, left),
      (slot) => left[slot],
      (game, matches) => (ruledOut--, visit(game, matches)),
    );
    if (ruledOut === 0 && left.length >= TELLING_GAMES) untracedBatches = BATCHES_BETWEEN_TRIES;
  };
}
