// Which games of a batch are worth evaluating. Tracing a game's footprint costs more than one scan of its moves, so
// plain games are first scanned without one, and only those that are left get it.
import { BLACK, KING, makePiece, PAWN, WHITE } from '../../chess/piece.ts';
import { fewestAt, fewestMenAt, FOOTPRINT_BYTES, LINE_OFFSETS, mostAt } from '../../packed/layout.ts';
import { ScanBlockBuilder, type ScanBytes } from '../../packed/scan-block.ts';
import type { GameBatch } from '../../pgn/types.ts';
import type { GameScanner } from '../game-scanner.ts';

/** A footprint that claims everything, and so rules nothing out. */
const ANY_FOOTPRINT = new Uint8Array(FOOTPRINT_BYTES).fill(0xff);
for (const color of [WHITE, BLACK] as const) {
  ANY_FOOTPRINT[fewestMenAt(color)] = 0;
  for (let type = PAWN; type < KING; type++) {
    ANY_FOOTPRINT[fewestAt(makePiece(color, type))] = 0;
    ANY_FOOTPRINT[mostAt(makePiece(color, type))] = 64;
  }
}

function untraced({ moves, moveStarts }: GameBatch, games: number[]): ScanBytes {
  const wordsAt = LINE_OFFSETS + (games.length + 1) * 4;
  const lines = new Uint8Array(wordsAt + moves.byteLength);
  new DataView(lines.buffer).setUint32(0, games.length, true);
  const offsets = new Uint32Array(lines.buffer, LINE_OFFSETS, games.length + 1);
  const words = new Uint16Array(lines.buffer, wordsAt);
  games.forEach((game, slot) => {
    const line = moves.subarray(moveStarts[game], moveStarts[game + 1]);
    words.set(line, offsets[slot]);
    offsets[slot + 1] = offsets[slot] + line.length;
  });
  return { lines, footprints: Buffer.alloc(games.length * FOOTPRINT_BYTES, ANY_FOOTPRINT) };
}

function traced(batch: GameBatch, games: number[]): ScanBytes {
  const builder = new ScanBlockBuilder();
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
  const scan = (games: number[], pack: typeof traced): number[] =>
    scanner
      .candidates(
        pack(batch, games),
        (slot, name) => tagText(batch, games[slot], name),
        (slot) => numberOf(games[slot]),
      )
      .map((slot) => games[slot]);
  const plain: number[] = [];
  const others: number[] = [];
  for (let game = 0; game < batch.count; game++) (batch.isPlain(game) ? plain : others).push(game);
  const remaining = [...scan(plain, untraced), ...others].sort((left, right) => left - right);
  return scan(remaining, traced);
}
