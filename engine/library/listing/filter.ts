import { UserError } from '../../user-error.ts';
import { collectionIds } from '../collections.ts';
import type { TagColumn } from '../columns.ts';
import type { LibraryReader } from '../reader.ts';
import { keepIds, markIds, trimIds } from '../storage/id-lists.ts';
import type { WholeColumn } from '../storage/parts.ts';
import { dateNumber, ecoOf, searchWords } from '../tag-values.ts';
import type { GameFilter } from '../types.ts';
import { filterPlayers } from './player-filter.ts';
import type { TextTables } from './text-tables.ts';

/** The games that pass the filter, in their order. */
export function filterIds(
  reader: LibraryReader,
  tables: TextTables,
  ids: Uint32Array,
  filter: GameFilter,
): Uint32Array {
  let kept = ids;
  if (filter.collection !== undefined) {
    const members = markIds(collectionIds(reader, filter.collection), reader.connection.games);
    kept = keepIds(kept, (id) => members[id] === 1);
  }
  kept = filterPlayers(reader, tables, kept, filter);
  for (const [tag, accepted] of tagConditions(tables, filter)) kept = narrow(kept, reader.column(tag), accepted);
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

function* tagConditions(tables: TextTables, filter: GameFilter): Generator<[TagColumn, Uint8Array]> {
  const { event, site, dateFrom, dateTo, results, eco } = filter;
  if (event?.trim()) yield ['Event', tables.containing('Event', searchWords(event))];
  if (site?.trim()) yield ['Site', tables.containing('Site', searchWords(site))];
  if (dateFrom?.trim() || dateTo?.trim()) yield ['Date', tables.accepting('Date', dateTest(dateFrom, dateTo))];
  if (eco?.trim()) yield ['ECO', tables.accepting('ECO', ecoTest(eco))];
  if (results?.length) yield ['Result', tables.accepting('Result', (text) => results.includes(text || '*'))];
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
