// Writes clauses as one query.
import type { Clause } from './clauses.ts';
import { anyBlockOf, braced } from './cql-text.ts';
import { otherSide, SIDES, type QueryNames, type Side } from './meaning.ts';
import type { Term } from './terms.ts';
import type { ChipKind } from './types.ts';

/** Of several things on the board, the first of these is the match. The others may come anywhere in the game. */
const MARKED_FIRST: ChipKind[] = ['idea', 'move', 'material', 'position'];

export const isSided = (clause: Clause): boolean =>
  clause.some(({ role, meaning }) => (role === 'player' || role === 'opponent') && meaning.label !== 'draws');

export function markedClause(clauses: Clause[]): Clause | undefined {
  const markable = clauses.filter((clause) =>
    clause.every(({ meaning, isNegated }) => meaning.isPositional && !isNegated),
  );
  return MARKED_FIRST.flatMap((kind) => markable.filter(([{ meaning }]) => meaning.kind === kind))[0];
}

class QueryWriter {
  readonly names: QueryNames = { owners: new Map(), functions: new Set() };
  private readonly marked: Clause | undefined;

  constructor(marked: Clause | undefined) {
    this.marked = marked;
  }

  /** Tags come first, as they are the cheapest to test. `player` is undefined for either side. */
  lines(clauses: Clause[], player: Side | undefined): string[] {
    const order = (clause: Clause): number =>
      clause === this.marked
        ? 1
        : clause.some(({ meaning }) => meaning.isPositional || meaning.kind === 'length')
          ? 2
          : 0;
    return clauses.toSorted((a, b) => order(a) - order(b)).map((clause) => this.clause(clause, player));
  }

  /** The player's clauses hold for one side together. */
  sided(clauses: Clause[], color: Side | undefined): string[] {
    if (color || clauses.length === 0) return this.lines(clauses, color);
    const terms = clauses.flat();
    if (terms.length === 1 && terms[0].meaning.isPositional) return this.lines(clauses, undefined);
    const of = (side: Side): string => this.lines(clauses, side).join('\n');
    if (terms.some(({ meaning }) => meaning.isFixed)) return [anyBlockOf(SIDES.map(of))];
    return [`flipcolor ${braced(of('white'))}`];
  }

  private clause(clause: Clause, player: Side | undefined): string {
    const tests = clause.map((term) => {
      const test = this.term(term, player);
      return term.meaning.isPositional && clause !== this.marked ? `initialposition:find quiet ${braced(test)}` : test;
    });
    return clause[0].isNegated ? `not ${braced(anyBlockOf(tests))}` : anyBlockOf(tests);
  }

  private term({ meaning, role }: Term, player: Side | undefined): string {
    if (role === 'both') return SIDES.map((side) => meaning.cql(side, this.names)).join('  ');
    const side = role === 'player' ? player : role === 'opponent' ? player && otherSide(player) : undefined;
    return meaning.cql(side, this.names);
  }
}

export function writeQuery(clauses: Clause[], color: Side | undefined, inVariations: boolean): string {
  const marked = markedClause(clauses);
  const writer = new QueryWriter(marked);
  const free = clauses.filter((clause) => !isSided(clause));
  const sided = writer.sided(clauses.filter(isSided), color);
  const isEarly = (clause: Clause): boolean =>
    clause === marked || clause.every(({ meaning }) => !meaning.isPositional && meaning.kind !== 'length');
  const [early, late] = [free.filter(isEarly), free.filter((clause) => !isEarly(clause))];
  const body = [...writer.lines(early, undefined), ...sided, ...writer.lines(late, undefined)];
  const header = inVariations ? 'cql(variations)' : 'cql()';
  return [header, ...writer.names.functions, ...(marked ? [] : ['initial']), ...body, ''].join('\n');
}
