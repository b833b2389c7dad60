import type { GameFilter } from '../../electron/service/api.ts';

const isWithin = (name: string, whole: string): boolean =>
  name === whole || name.startsWith(`${whole}: `) || name.startsWith(`${whole}, `);

function codesOf(range: string): [string, string] {
  const [first, last = first] = range.split('-');
  return [first.padEnd(3, '0'), last.padEnd(3, '9')];
}

const later = (one: string, other: string): string => (one > other ? one : other);
/** Of two ends of ranges, where `1972` reaches further than `1972.07`. */
const earlier = (one: string, other: string): string => (`${one}~` < `${other}~` ? one : other);

/** The games of the search that a chart's bar has. A bar for a decade or a family may reach beyond the search. */
export function narrowed(search: GameFilter = {}, bar: GameFilter): GameFilter {
  const both = { ...search, ...bar };
  if (search.dateFrom && bar.dateFrom) both.dateFrom = later(search.dateFrom, bar.dateFrom);
  if (search.dateTo && bar.dateTo) both.dateTo = earlier(search.dateTo, bar.dateTo);
  if (search.eco && bar.eco) {
    const [one, other] = [search.eco, bar.eco].map(codesOf);
    both.eco = `${later(one[0], other[0])}-${earlier(one[1], other[1])}`;
  }
  const inner = search.openings?.filter((name) => bar.openings?.some((whole) => isWithin(name, whole)));
  if (inner?.length) both.openings = inner;
  return both;
}
