import type { Diagnostic } from '../cql/syntax/diagnostic.ts';
import { parseQuery } from '../cql/syntax/parse.ts';
import type { Query } from '../cql/syntax/tree.ts';
import { UserError } from '../user-error.ts';

/** A query that cannot run. The message is that of its first error. */
export class QueryError extends UserError {
  override name = 'QueryError';
  readonly diagnostics: Diagnostic[];

  constructor(diagnostics: Diagnostic[]) {
    const { message, line, column } = diagnostics.find(({ severity }) => severity === 'error') ?? diagnostics[0];
    super(`Line ${line}, column ${column}: ${message}`);
    this.diagnostics = diagnostics;
  }
}

export function requireQuery(text: string): { query: Query; diagnostics: Diagnostic[] } {
  const { query, diagnostics } = parseQuery(text);
  if (!query) throw new QueryError(diagnostics);
  return { query, diagnostics };
}
