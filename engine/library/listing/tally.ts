import type { Tally } from '../types.ts';
import type { TextTables } from './text-tables.ts';

const RESULTS = ['*', '1-0', '1/2-1/2', '0-1'];

/** A game is unfinished (0), won by White (1), drawn (2) or won by Black (3). */
export const OUTCOMES = RESULTS.length;

/** The outcome that each text id of the Result tag stands for. */
export function outcomeTable(tables: TextTables): Uint8Array {
  return new Uint8Array(tables.map('Result', (text) => Math.max(0, RESULTS.indexOf(text))));
}

export function emptyTally(): Tally {
  return { games: 0, whiteWins: 0, draws: 0, blackWins: 0 };
}

export function addToTally(tally: Tally, outcome: number, games: number): void {
  tally.games += games;
  if (outcome === 1) tally.whiteWins += games;
  else if (outcome === 2) tally.draws += games;
  else if (outcome === 3) tally.blackWins += games;
}
