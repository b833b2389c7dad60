import { allOpenings } from '../../openings/openings.ts';
import type { People } from '../people/people.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { ecoOf } from '../tag-values.ts';
import { Busiest } from './busiest.ts';
import { groupingOf } from './opening-names.ts';
import { countValues } from './order.ts';
import { AS_WHITE, namesAPlayer, readingsOf, withReadings } from './player-filter.ts';
import { addToTally, emptyTally, OUTCOMES, outcomeTable, scoreOf } from './tally.ts';
import { dateOrZero, type TextTables } from './text-tables.ts';
import { speedColumn } from './time-controls.ts';
import { SPEEDS, type GameFilter, type SideScores, type Statistics, type Tally } from './types.ts';

const TOP_PLAYERS = 50;

/** Counts some games by one column after another. */
class Counter {
  private readonly tables: TextTables;
  private readonly ids: Uint32Array;
  /** Beside `ids`. */
  private readonly outcomes: Uint8Array;

  constructor(tables: TextTables, ids: Uint32Array) {
    this.tables = tables;
    this.ids = ids;
    this.outcomes = outcomesOf(ids, tables.reader.column('Result'), outcomeTable(tables));
  }

  total(): Tally {
    const { reader } = this.tables;
    return this.by(reader.column('Result'), reader.tagTextCount('Result'), () => 'all').get('all') ?? emptyTally();
  }

  /** Tallies by what `keyOf` makes of a column's values, which are below `size`. A null key is left out. */
  by<Key>(values: WholeColumn, size: number, keyOf: (value: number) => Key | null): Map<Key, Tally> {
    return tallyCounts(countOutcomes(this.ids, this.outcomes, values, size), keyOf);
  }

  namedOpenings(): Statistics['namedOpenings'] {
    const openings = allOpenings();
    const counts = countOutcomes(this.ids, this.outcomes, this.tables.reader.column('opening'), openings.length + 1);
    const nameOf = (number: number): string | null => (number === 0 ? null : openings[number - 1].name);
    const groupOf = groupingOf([...tallyCounts(counts, nameOf).keys()]);
    return [...tallyCounts(counts, (number) => (number === 0 ? null : groupOf(openings[number - 1].name)))]
      .map(([name, tally]) => ({ name, ...tally }))
      .sort((a, b) => b.games - a.games);
  }

  /** Only the busiest names are ever made into strings, or counted by result. */
  topPlayers(): Statistics['players'] {
    const { tables, ids, outcomes } = this;
    const texts = tables.folded('White');
    const [white, black] = [tables.reader.column('White'), tables.reader.column('Black')];
    const games = countValues(ids, black, countValues(ids, white, new Uint32Array(texts.size)));
    const busiest = new Busiest(texts, tables.repeated('White').merge(games), TOP_PLAYERS);
    for (let id = 1; id < texts.size; id++) busiest.offer(id);

    const places = new Uint8Array(texts.size);
    busiest.ids.forEach((id, index) => (places[id] = index + 1));
    tables.repeated('White').spread(places);
    const [asWhite, asBlack] = [white, black].map((values) =>
      tallyCounts(countPlaces(ids, outcomes, values, places), (place) => place),
    );
    const players = busiest.ids.map((id, index) => {
      const one = scoreOf(asWhite.get(index + 1) ?? emptyTally(), 'white');
      const other = scoreOf(asBlack.get(index + 1) ?? emptyTally(), 'black');
      return {
        name: texts.text(id),
        games: games[id],
        wins: one.wins + other.wins,
        draws: one.draws + other.draws,
        losses: one.losses + other.losses,
      };
    });
    return players.sort((a, b) => b.games - a.games || (a.name < b.name ? -1 : 1));
  }
}

/** `ids` are games that pass `filter`. */
export function gatherStatistics(tables: TextTables, people: People, ids: Uint32Array, filter: GameFilter): Statistics {
  const { reader } = tables;
  const counter = new Counter(tables, ids);
  const dates = tables.meanings('Date', dateOrZero);
  const bySpeed = counter.by(speedColumn(tables), SPEEDS.length + 1, (number) => SPEEDS[number - 1] ?? null);
  const readings = namesAPlayer(filter) && readingsOf(tables, people, ids, filter);
  return {
    total: counter.total(),
    years: [...counter.by(tables.dates(), dates.length, (id) => Math.floor(dates[id] / 10_000) || null)]
      .map(([year, tally]) => ({ year, ...tally }))
      .sort((a, b) => a.year - b.year),
    openings: [
      ...counter.by(reader.column('ECO'), reader.tagTextCount('ECO'), (id) => ecoOf(reader.pool('ECO').text(id))),
    ]
      .map(([eco, tally]) => ({ eco, ...tally }))
      .sort((a, b) => (a.eco < b.eco ? -1 : 1)),
    players: counter.topPlayers(),
    namedOpenings: counter.namedOpenings(),
    speeds: [...bySpeed].map(([speed, tally]) => ({ speed, ...tally })),
    ...(readings && { asPlayer: scoresBySide(tables, ids, readings) }),
  };
}

/** A game in which both players fit counts as White's. */
function scoresBySide(tables: TextTables, ids: Uint32Array, readings: Uint8Array): Statistics['asPlayer'] {
  const scoresAs = (side: 'white' | 'black'): SideScores => {
    const isOwn = (left: number): boolean => ((left & AS_WHITE) !== 0) === (side === 'white');
    const counter = new Counter(tables, withReadings(ids, readings, isOwn));
    return {
      total: scoreOf(counter.total(), side),
      openings: counter.namedOpenings().map((tally) => ({ name: tally.name, ...scoreOf(tally, side) })),
    };
  };
  return { white: scoresAs('white'), black: scoresAs('black') };
}

function outcomesOf(ids: Uint32Array, results: WholeColumn, table: Uint32Array): Uint8Array {
  const outcomes = new Uint8Array(ids.length);
  for (let index = 0; index < ids.length; index++) outcomes[index] = table[results[ids[index]]];
  return outcomes;
}

/** The games with each value and outcome, at `value * OUTCOMES + outcome`. */
function countOutcomes(ids: Uint32Array, outcomes: Uint8Array, values: WholeColumn, size: number): Uint32Array {
  const counts = new Uint32Array(size * OUTCOMES);
  for (let index = 0; index < ids.length; index++) counts[values[ids[index]] * OUTCOMES + outcomes[index]]++;
  return counts;
}

/** As `countOutcomes`, by each value's place among the top players. */
function countPlaces(ids: Uint32Array, outcomes: Uint8Array, values: WholeColumn, places: Uint8Array): Uint32Array {
  const counts = new Uint32Array((TOP_PLAYERS + 1) * OUTCOMES);
  for (let index = 0; index < ids.length; index++) counts[places[values[ids[index]]] * OUTCOMES + outcomes[index]]++;
  return counts;
}

function tallyCounts<Key>(counts: Uint32Array, keyOf: (value: number) => Key | null): Map<Key, Tally> {
  const tallies = new Map<Key, Tally>();
  counts.forEach((games, cell) => {
    const key = games === 0 ? null : keyOf(Math.floor(cell / OUTCOMES));
    if (key === null) return;
    const tally = tallies.get(key) ?? emptyTally();
    addToTally(tally, cell % OUTCOMES, games);
    tallies.set(key, tally);
  });
  return tallies;
}
