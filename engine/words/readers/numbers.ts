// Ratings and the lengths of games.
import { within } from '../cql-text.ts';
import { tagMeaning, type Meaning } from '../meaning.ts';
import { rule, type Rule } from '../sentence.ts';

type Bounds = [least: number | undefined, most: number | undefined];

/** Each form of a range, with `#` for a number. */
const RANGES: [string, (first: number, second: number) => Bounds][] = [
  ['(?:over|above|(?:more|longer|higher|greater) than|>) #', (number) => [number + 1, undefined]],
  ['(?:under|below|sub|(?:less|fewer|shorter|lower) than|<) #', (number) => [undefined, number - 1]],
  ['(?:at least|min|minimum|> =|≥) #', (number) => [number, undefined]],
  ['(?:at most|up to|within|max|maximum|no more than|< =|≤) #', (number) => [undefined, number]],
  ['#(?: moves)? (?:\\+|plus|(?:or|and) (?:more|over|above|higher|longer|up))', (number) => [number, undefined]],
  ['#(?: moves)? (?:or|and) (?:less|fewer|under|below|lower|shorter)', (number) => [undefined, number]],
  ['(?:between|from) # (?:and|to|-) #', (one, other) => [Math.min(one, other), Math.max(one, other)]],
  ['# (?:to|-) #', (one, other) => [Math.min(one, other), Math.max(one, other)]],
];

function described([least, most]: Bounds): string {
  if (least === undefined) return most !== undefined && most % 5 === 4 ? `under ${most + 1}` : `at most ${most}`;
  if (most === undefined) return least % 5 === 1 ? `over ${least - 1}` : `at least ${least}`;
  return least === most ? String(least) : `${least}–${most}`;
}

function rating(bounds: Bounds): Meaning {
  const [minRating, maxRating] = bounds;
  return {
    kind: 'rating',
    label: `rated ${described(bounds)}`,
    roles: ['player', 'both', 'either', 'opponent'],
    cql: (side) => (side ? [side] : ['white', 'black']).map((each) => within(`elo ${each}`, ...bounds)).join(' or '),
    filter: (role, hasPlayer) =>
      role === (hasPlayer ? 'player' : 'both')
        ? { ...(minRating !== undefined && { minRating }), ...(maxRating !== undefined && { maxRating }) }
        : undefined,
  };
}

/** A game's last move counts as a whole one, even if Black did not reply. */
function length(bounds: Bounds): Meaning {
  const [least, most] = bounds;
  const minPlies = least === undefined ? undefined : Math.max(0, least * 2 - 1);
  const maxPlies = most === undefined ? undefined : most * 2;
  const test = `initialposition:find quiet {terminal  mainline  ${within('ply', minPlies, maxPlies)}}`;
  const filter = { ...(minPlies !== undefined && { minPlies }), ...(maxPlies !== undefined && { maxPlies }) };
  return tagMeaning('length', `${described(bounds)} moves`, () => test, filter);
}

const RATED = '(?:rated|ratings?|elo)';
const RATING = '([1-3]\\d{3}|[1-9]\\d\\d)';
const MOVES = '([1-9]\\d{0,3})';

export const NUMBER_RULES: Rule[] = [
  ...RANGES.flatMap(([form, bound]) => {
    const boundsOf = ([, first, second]: string[]): Bounds => bound(Number(first), Number(second));
    const ratings = form.replace('(?: moves)?', '').replaceAll('#', RATING);
    return [
      rule(`(?:both (?:players |sides )?)?(?:${RATED} (?:of )?)?${ratings}(?: ${RATED})?`, (groups) => {
        const meaning = rating(boundsOf(groups));
        return groups[0].startsWith('both') ? { ...meaning, roles: ['both'] } : meaning;
      }),
      rule(`${form.replaceAll('#', MOVES)}(?: moves?)?(?: long)?`, (groups) =>
        groups[0].includes('move') ? length(boundsOf(groups)) : undefined,
      ),
    ];
  }),
  rule(`${RATED} ${RATING}|${RATING} ${RATED}|(2[1-9]\\d\\d)s?`, (groups) =>
    rating([Number(groups.slice(1).find(Boolean)), undefined]),
  ),
  rule(`u${RATING}`, ([, limit]) => rating([undefined, Number(limit) - 1])),
  rule(`(?:exactly )?${MOVES} moves?`, ([, count]) => [
    length([Number(count), Number(count)]),
    length([undefined, Number(count)]),
  ]),
  rule('miniatures?|quick|short(?= games?| draws?)', () => length([undefined, 25])),
  rule('long(?= games?| draws?| wins)', () => length([60, undefined])),
];
