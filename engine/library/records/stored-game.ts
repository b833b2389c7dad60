import type { Game } from '../../chess/game.ts';
import { BlockGames, unpackGame, type PackedGames } from '../../packed/block-games.ts';
import { SETUP_BYTES, SETUP_MARK } from '../../packed/layout.ts';
import { ScanBlockBuilder } from '../../packed/scan-block.ts';
import { crcOf } from '../crc.ts';

/** One game's words of each packed part, see packed/layout.ts. */
export interface Movetext {
  lines: Uint16Array;
  branches: Uint16Array;
  notes: Uint16Array;
}

export const MOVETEXT_PARTS = ['lines', 'branches', 'notes'] as const;

/** A game as it is stored, with its tags put back together. The words may be views of cached blocks. */
export interface StoredGame extends Movetext {
  tags: Map<string, string>;
}

export const NO_WORDS = new Uint16Array(0);

export function mainLineOf({ lines }: Movetext): Uint16Array {
  return lines[0] === SETUP_MARK ? lines.subarray(SETUP_BYTES / 2) : lines;
}

export function buildGame(stored: StoredGame): Game {
  return unpackGame(stored.tags, mainLineOf(stored), stored.branches, stored.notes);
}

export function movetextOf(packed: PackedGames, slot: number): Movetext {
  const games = new BlockGames(packed);
  return { lines: games.lines.of(slot), branches: games.branchWords(slot), notes: games.noteWords(slot) };
}

export function storedForm(game: Game): StoredGame {
  const builder = new ScanBlockBuilder();
  builder.addGame(game);
  return { tags: game.tags, ...movetextOf(builder.finishGames(), 0) };
}

export function movetextHash(movetext: Movetext): number {
  return MOVETEXT_PARTS.reduce((hash, part) => crcOf(movetext[part], crcOf(`${movetext[part].length}`, hash)), 0);
}

export function gameHash(stored: StoredGame): number {
  return crcOf(JSON.stringify([...stored.tags]), movetextHash(stored));
}
