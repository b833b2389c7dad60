import { UserError } from '../../user-error.ts';
import { collectionIds } from '../collections.ts';
import type { People } from '../people/people.ts';
import { keepIds, markIds, trimIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { dateNumber, ecoOf } from '../tag-values.ts';
import { acceptingOpenings, isWithin, openingTest } from './opening-names.ts';
import { filterPlayers } from './player-filter.ts';
import type { TextTables } from './text-tables.ts';
import { speedColumn, timeControlTest } from './time-controls.ts';
import { SPEEDS, type GameFilter } from './types.ts';

/** The games that pass the filter, in their order. */
export function filterIds(tables: TextTables, people: People, ids: Uint32Array, filter: GameFilter): Uint32Array {
  const { reader } = tables;
  let kept = ids;
  if (filter.collection !== undefined) {
    const members = markIds(collectionIds(reader, filter.collection), reader.connection.games);
    kept = keepIds(kept, (id) => members[id] === 1);
  }
  for (const [values, accepted] of conditionsOf(tables, filter)) kept = narrow(kept, values, accepted);
  kept = filterPlayers(tables, people, kept, filter);
  if (filter.minPlies !== undefined || filter.maxPlies !== undefined) {
    const { minPlies = 0, maxPlies = Infinity } = filter;
    const plies = reader.column('plies');
    kept = keepIds(kept, (id) => plies[id] >= minPlies && plies[id] <= maxPlies);
  }
  return kept;
}

/** The games whose value in a column has a 1 in `accepted`. */
function narrow(ids: Uint32Array, values: WholeColumn, accepted: Uint8Array): Uint32Array {
  const kept = new Uint32Array(ids.length);
  let count = 0;
  for (let index = 0; index < ids.length; index++) {
    // Writing every id and stepping over the good ones spares a branch that cannot be predicted.
    kept[count] = ids[index];
    count += accepted[values[ids[index]]];
  }
  return trimIds(kept, count);
}

function* conditionsOf(tables: TextTables, filter: GameFilter): Generator<[WholeColumn, Uint8Array]> {
  const { event, site, dateFrom, dateTo, results, eco, opening, openings, openingCode, timeControl, speeds } = filter;
  const { reader } = tables;
  const byText = (
    tag: 'ECO' | 'Result' | 'TimeControl',
    passes: (text: string) => boolean,
  ): [WholeColumn, Uint8Array] => [reader.column(tag), tables.accepting(tag, passes)];
  if (event?.trim()) yield [reader.column('Event'), tables.containing('Event', event)];
  if (site?.trim()) yield [reader.column('Site'), tables.containing('Site', site)];
  if (dateFrom?.trim() || dateTo?.trim()) yield [tables.dates(), tables.accepting('Date', dateTest(dateFrom, dateTo))];
  if (eco?.trim()) yield byText('ECO', ecoTest(eco));
  if (results?.length) yield byText('Result', (text) => results.includes(text || '*'));
  if (timeControl?.trim()) yield byText('TimeControl', timeControlTest(timeControl));
  if (speeds?.length) yield [speedColumn(tables), Uint8Array.of(0, ...SPEEDS.map((speed) => +speeds.includes(speed)))];
  if (opening?.trim()) {
    const passes = openingTest(opening);
    yield [reader.column('opening'), acceptingOpenings(({ name }) => passes(name))];
  }
  if (openings?.length) {
    yield [reader.column('opening'), acceptingOpenings(({ name }) => openings.some((whole) => isWithin(name, whole)))];
  }
  if (openingCode?.trim()) {
    const passes = ecoTest(openingCode);
    yield [reader.column('opening'), acceptingOpenings((named) => passes(named.eco))];
  }
}

/** A game whose month or day is unknown passes if it may lie in the range. */
function dateTest(from: string | undefined, to: string | undefined): (text: string) => boolean {
  const bound = (text: string, unknown: number): number => {
    const date = dateNumber(text, unknown);
    if (date === null) throw new UserError(`"${text}" is not a date. Write it like 1972, 1972.07 or 1972.07.11.`);
    return date;
  };
  const first = from?.trim() ? bound(from, 0) : 0;
  const last = to?.trim() ? bound(to, 99) : Infinity;
  return (text) => (dateNumber(text, 99) ?? -1) >= first && (dateNumber(text) ?? -1) <= last;
}

function ecoTest(range: string): (text: string) => boolean {
  const ends = /^([A-E])(\d{0,2})[A-Z]?(?:\s*[-–]\s*([A-E]?)(\d{0,2}))?$/.exec(range.trim().toUpperCase());
  if (!ends) throw new UserError(`"${range}" is not an opening code. Write it like B90, B9 or B20-B99.`);
  const [, letter, digits, lastLetter, lastDigits] = ends;
  const first = (letter + digits).padEnd(3, '0');
  const last = (lastLetter || lastDigits ? (lastLetter || letter) + lastDigits : letter + digits).padEnd(3, '9');
  return (text) => {
    const code = ecoOf(text);
    return code !== null && code >= first && code <= last;
  };
}
