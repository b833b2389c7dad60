import { UserError } from '../../user-error.ts';
import { locate } from '../syntax/locate.ts';
import type { Query, Span } from '../syntax/tree.ts';

/** A fault in a query that shows only when it runs. */
export class QueryRunError extends UserError {
  override name = 'QueryRunError';
  readonly span: Span;
  readonly gameNumber: number;

  constructor(cause: string, query: Query, span: Span, gameNumber: number) {
    const { line, column } = locate(query.source, span.from);
    const place = span.prepended === undefined ? `line ${line}, column ${column}` : 'a filter on the command line';
    super(`${cause} (${place}; game ${gameNumber})`);
    this.span = span;
    this.gameNumber = gameNumber;
  }
}
