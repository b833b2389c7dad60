// Which games of a batch are worth evaluating. Tracing a game's footprint costs more than one scan of its moves, so
// games are first scanned without one, and only those that are left get it.
import type { RunOptions } from '../../cql/evaluate/types.ts';
import type { Query } from '../../cql/syntax/tree.ts';
import type { GameBatch } from '../../packed/game-batch.ts';
import { footprintsOf, ScanBlockBuilder, type ScanBytes } from '../../packed/scan-block.ts';
import { GameScanner } from '../game-scanner.ts';

/** Gives indexes in the batch, in ascending order. */
export type CandidateFinder = (batch: GameBatch, numberOf: (game: number) => number) => number[];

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

export function compileFinder(query: Query, runOptions?: RunOptions): CandidateFinder {
  const scanner = new GameScanner(query, runOptions);
  return (batch, numberOf) => {
    const scan = (bytes: ScanBytes, gameAt: (slot: number) => number): number[] =>
      scanner
        .candidates(
          bytes,
          (slot, name) => tagText(batch, gameAt(slot), name),
          (slot) => numberOf(gameAt(slot)),
        )
        .map(gameAt);
    const left = scan({ ...batch.packed, footprints: footprintsOf(batch.packed, false) }, (slot) => slot);
    return scan(traced(batch, left), (slot) => left[slot]);
  };
}
