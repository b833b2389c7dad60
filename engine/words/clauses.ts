// Groups terms into the conditions that must all hold, and gives those that it can to the list's filter.
import { isWithin } from '../library/listing/opening-names.ts';
import type { GameFilter } from '../library/listing/types.ts';
import type { Side } from './meaning.ts';
import { hasPlayer, type Term } from './terms.ts';

/** Any of its terms must hold, or if they are negated, none. */
export type Clause = Term[];

/** As the service allows in a filter. */
const MOST_NAMES = 100;

const openingsOf = ({ meaning }: Term): readonly string[] =>
  (meaning.kind === 'opening' && meaning.filter?.(undefined, false)?.openings) || [];

/** No game can have both, so "blitz and rapid" can only mean either. */
function areRivals(one: Term, other: Term): boolean {
  if (one.meaning.group) return one.meaning.group === other.meaning.group;
  const [own, theirs] = [one, other].map(openingsOf);
  const overlap = own.some((name) => theirs.some((whole) => isWithin(name, whole) || isWithin(whole, name)));
  return own.length > 0 && theirs.length > 0 && !overlap;
}

export function clausesOf(terms: Term[]): Clause[] {
  const clauses: Clause[] = [];
  let latest: Clause | undefined;
  for (const term of terms) {
    if (term.meaning.color || term.meaning.kind === 'option') continue;
    const fits = (clause: Clause): boolean =>
      clause[0].isNegated === term.isNegated &&
      ((term.isOption && clause === latest) || clause.every((other) => areRivals(term, other)));
    latest = clauses.findLast(fits) ?? clauses[clauses.push([]) - 1];
    latest.push(term);
  }
  return clauses;
}

/** Undefined if the player may have had either. */
export function colorOf(terms: Term[]): Side | undefined {
  const colors = new Set(terms.flatMap(({ color }) => color ?? []));
  return colors.size === 1 ? [...colors][0] : undefined;
}

function filterOfClause(clause: Clause, isPlayerNamed: boolean): GameFilter | undefined {
  if (clause[0].isNegated) return undefined;
  const filters = clause.map(({ meaning, role }) => meaning.filter?.(role, isPlayerNamed));
  if (filters.length === 1) return filters[0];
  const [field] = Object.keys(filters[0] ?? {}) as (keyof GameFilter)[];
  const lists = filters.map((filter) => filter?.[field]);
  const values = [...new Set(lists.flat())];
  return lists.every(Array.isArray) && values.length <= MOST_NAMES ? { [field]: values } : undefined;
}

/** `rest` has the clauses that need a query. */
export function splitClauses(terms: Term[], clauses: Clause[]): { filter: GameFilter; rest: Clause[] } {
  const color = colorOf(terms);
  const filter: GameFilter = color ? { color } : {};
  const isPlayerNamed = hasPlayer(terms);
  const rest = clauses.filter((clause) => {
    const own = filterOfClause(clause, isPlayerNamed);
    if (!own || Object.keys(own).some((field) => field in filter)) return true;
    Object.assign(filter, own);
    return false;
  });
  return { filter, rest };
}
