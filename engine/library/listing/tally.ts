import type { Meaning, TextTables } from './text-tables.ts';
import type { Score, Tally } from './types.ts';

const RESULTS = ['*', '1-0', '1/2-1/2', '0-1'];

/** A game is unfinished (0), won by White (1), drawn (2) or won by Black (3). */
export const OUTCOMES = RESULTS.length;

const outcomeOf: Meaning = (text) => Math.max(0, RESULTS.indexOf(text));

/** The outcome that each text id of the Result tag stands for. */
export function outcomeTable(tables: TextTables): Uint32Array {
  return tables.meanings('Result', outcomeOf);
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

export function scoreOf({ games, whiteWins, draws, blackWins }: Tally, side: 'white' | 'black'): Score {
  const [wins, losses] = side === 'white' ? [whiteWins, blackWins] : [blackWins, whiteWins];
  return { games, wins, draws, losses };
}
