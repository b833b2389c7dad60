// Which games of a batch are worth evaluating. Tracing a game's footprint costs more than one scan of its moves, so
// plain games are first scanned without one, and only those that are left get it.
import { ScanBlockBuilder, type ScanBytes } from '../../packed/scan-block.ts';
import type { GameBatch } from '../../pgn/types.ts';
import type { GameScanner } from '../game-scanner.ts';

function pack(batch: GameBatch, games: number[], traced: boolean): ScanBytes {
  const builder = new ScanBlockBuilder({ traced });
  for (const game of games) {
    if (batch.isPlain(game)) builder.addLine(batch.moves, batch.moveStarts[game], batch.moveStarts[game + 1]);
    else builder.addGame(batch.game(game));
  }
  return builder.finish();
}

function tagText(batch: GameBatch, game: number, name: string): string | undefined {
  for (let at = batch.tagStarts[game]; at < batch.tagStarts[game + 1]; at++) {
    if (batch.tagName(batch.tags[at]) === name) return batch.tagValue(batch.tags[at]);
  }
  return undefined;
}

/** Their indexes in the batch, in ascending order. */
export function findCandidates(scanner: GameScanner, batch: GameBatch, numberOf: (game: number) => number): number[] {
  const scan = (games: number[], traced: boolean): number[] =>
    scanner
      .candidates(
        pack(batch, games, traced),
        (slot, name) => tagText(batch, games[slot], name),
        (slot) => numberOf(games[slot]),
      )
      .map((slot) => games[slot]);
  const plain: number[] = [];
  const others: number[] = [];
  for (let game = 0; game < batch.count; game++) (batch.isPlain(game) ? plain : others).push(game);
  const remaining = [...scan(plain, false), ...others].sort((left, right) => left - right);
  return scan(remaining, true);
}
