import type { StoredGame } from '../records/stored-game.ts';
import type { Entry, ListName } from '../storage/contents.ts';
import type { FoundRow } from './found-rows.ts';

/** What is left of a library of some format. */
export interface Remains {
  /** The highest id. */
  games: number;
  /** False if that is only the highest of which there is a trace. */
  isCountKnown: boolean;
  /** Throws if the game is not whole. Its main line is unproven unless `hasWholeLines` says so. */
  game(id: number): StoredGame;
  hasWholeLines(block: number): boolean;
  keyColumn(block: number, half: 'keyLow' | 'keyHigh'): ArrayLike<number>;
  /** The entries that are whole, and whether any are known to be lost. */
  list(name: ListName): { entries: Entry[]; isShort: boolean };
}

export const isUsable = (row: FoundRow): boolean => row.condition !== 'damaged';

/** Damaged lines are still of use, since the index can vouch for single games. Their count is put right. */
export function linesOf(row: FoundRow, games: number): Uint8Array {
  const bytes = row.data();
  if (bytes.length >= 4) new DataView(bytes.buffer).setUint32(0, games, true);
  return bytes;
}

export const countIn = (lines: FoundRow): number => new DataView(lines.data().buffer).getUint32(0, true);
