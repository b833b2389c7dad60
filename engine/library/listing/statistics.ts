import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { dateParts, ecoOf, isUnknown } from '../tag-values.ts';
import type { Statistics, Tally } from '../types.ts';
import { addToTally, emptyTally, OUTCOMES, outcomeTable } from './tally.ts';
import type { TextTables } from './text-tables.ts';

const TOP_PLAYERS = 50;

export function gatherStatistics(reader: LibraryReader, tables: TextTables, ids: Uint32Array): Statistics {
  const outcomes = outcomesOf(ids, reader.column('Result'), outcomeTable(tables));

  /** Tallies the games by what `keyOf` makes of a tag, leaving out those for which that is null. */
  const tallyBy = <Key>(tag: TagColumn, keyOf: (text: string) => Key | null): Map<Key, Tally> => {
    const pool = reader.pool(tag);
    const counts = countOutcomes(ids, outcomes, reader.column(tag), pool.size());
    const tallies = new Map<Key, Tally>();
    counts.forEach((games, cell) => {
      const key = games === 0 ? null : keyOf(pool.text(Math.floor(cell / OUTCOMES)));
      if (key === null) return;
      const tally = tallies.get(key) ?? emptyTally();
      addToTally(tally, cell % OUTCOMES, games);
      tallies.set(key, tally);
    });
    return tallies;
  };

  const knownName = (text: string): string | null => (isUnknown(text) ? null : text);
  return {
    total: tallyBy('Result', () => 'all').get('all') ?? emptyTally(),
    years: [...tallyBy('Date', (text) => dateParts(text)[0] || null)]
      .map(([year, tally]) => ({ year, ...tally }))
      .sort((a, b) => a.year - b.year),
    openings: [...tallyBy('ECO', ecoOf)]
      .map(([eco, tally]) => ({ eco, ...tally }))
      .sort((a, b) => (a.eco < b.eco ? -1 : 1)),
    players: topPlayers(tallyBy('White', knownName), tallyBy('Black', knownName)),
  };
}

function outcomesOf(ids: Uint32Array, results: WholeColumn, table: Uint8Array): Uint8Array {
  const outcomes = new Uint8Array(ids.length);
  for (let index = 0; index < ids.length; index++) outcomes[index] = table[results[ids[index]]];
  return outcomes;
}

/** The games with each text and outcome, at `text * OUTCOMES + outcome`. */
function countOutcomes(ids: Uint32Array, outcomes: Uint8Array, values: WholeColumn, texts: number): Uint32Array {
  const counts = new Uint32Array(texts * OUTCOMES);
  for (let index = 0; index < ids.length; index++) counts[values[ids[index]] * OUTCOMES + outcomes[index]]++;
  return counts;
}

function topPlayers(asWhite: Map<string, Tally>, asBlack: Map<string, Tally>): Statistics['players'] {
  const none = emptyTally();
  return [...new Set([...asWhite.keys(), ...asBlack.keys()])]
    .map((name) => {
      const white = asWhite.get(name) ?? none;
      const black = asBlack.get(name) ?? none;
      return {
        name,
        games: white.games + black.games,
        wins: white.whiteWins + black.blackWins,
        draws: white.draws + black.draws,
        losses: white.blackWins + black.whiteWins,
      };
    })
    .sort((a, b) => b.games - a.games || (a.name < b.name ? -1 : 1))
    .slice(0, TOP_PLAYERS);
}
