import type { GameFilter } from '../../electron/service/api.ts';
import { capitalised, formatResult, formatTimeControl } from '../ui/format.ts';

interface Chip {
  text: string;
  /** The change to the filter that takes this condition away. */
  removal: GameFilter;
}

export const OUTCOME_NAMES = { win: 'Wins', draw: 'Draws', loss: 'Losses' };

function movesOf(plies: number | undefined): number | undefined {
  return plies === undefined ? undefined : Math.ceil(plies / 2);
}

function span(name: string, from: string | number | undefined, to: string | number | undefined): string | undefined {
  if (from === undefined) return to === undefined ? undefined : `${name} up to ${to}`;
  if (to === undefined) return `${name} from ${from}`;
  return from === to ? `${name} ${from}` : `${name} ${from} to ${to}`;
}

/** The filter in words, one chip for each condition. */
export function chipsOf(filter: GameFilter, collectionName: (id: number) => string | undefined): Chip[] {
  const { collection, player, color, opponent, exactPlayer, event, site, results, eco } = filter;
  const { people, opening, openings, timeControl, speeds, outcomes } = filter;
  const who = people?.join(' or ') ?? player;
  const against = filter.opponents?.join(' or ') ?? opponent;
  const side = color && (color === 'white' ? ' as White' : ' as Black');
  const conditions: [string | undefined, ...(keyof GameFilter)[]][] = [
    [collection === undefined ? undefined : `In ${collectionName(collection) ?? 'a deleted collection'}`, 'collection'],
    [who && `${who}${side ?? ''}`, 'player', 'people', 'color'],
    [who ? undefined : side?.trim(), 'color'],
    [exactPlayer, 'exactPlayer'],
    [against && `Against ${against}`, 'opponent', 'opponents'],
    [event && `Event ${event}`, 'event'],
    [site && `Site ${site}`, 'site'],
    [span('Date', filter.dateFrom, filter.dateTo), 'dateFrom', 'dateTo'],
    [span('Rating', filter.minRating, filter.maxRating), 'minRating', 'maxRating'],
    [results && `Result ${results.map(formatResult).join(' or ')}`, 'results'],
    [outcomes?.map((outcome) => OUTCOME_NAMES[outcome]).join(' or '), 'outcomes'],
    [opening && `Opening ${opening}`, 'opening'],
    [openings?.join(' or '), 'openings'],
    [eco && `ECO ${eco}`, 'eco'],
    [timeControl && `Time control ${formatTimeControl(timeControl)}`, 'timeControl'],
    [speeds?.map(capitalised).join(' or '), 'speeds'],
    [span('Moves', movesOf(filter.minPlies), movesOf(filter.maxPlies)), 'minPlies', 'maxPlies'],
  ];
  return conditions.flatMap(([text, ...fields]) =>
    text ? { text, removal: Object.fromEntries(fields.map((field) => [field, undefined])) } : [],
  );
}
