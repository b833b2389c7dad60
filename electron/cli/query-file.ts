import { readFileSync } from 'node:fs';
import type { Diagnostic } from '../../engine/cql/syntax/diagnostic.ts';
import { formatDiagnostic } from '../../engine/cql/syntax/format-diagnostic.ts';
import { locate } from '../../engine/cql/syntax/locate.ts';
import type { ParseOptions } from '../../engine/cql/syntax/options.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import type { Query, Span } from '../../engine/cql/syntax/tree.ts';
import { explainFileError } from '../../engine/files/file-errors.ts';
import { decodeText } from '../../engine/pgn/text.ts';
import { UserError } from '../../engine/user-error.ts';
import { printError } from './terminal.ts';

export interface QueryFile {
  name: string;
  text: string;
  options?: ParseOptions;
}

/** A fault at a place in a query. The message shows that place. */
export class QueryFault extends UserError {
  override name = 'QueryFault';
  readonly place: { line: number; column: number };

  constructor(file: QueryFile, diagnostics: Diagnostic[]) {
    const errors = diagnostics.filter(({ severity }) => severity === 'error');
    super(errors.map((error) => describe(file, error)).join('\n'));
    this.place = errors[0];
  }
}

function describe({ name, text, options }: QueryFile, diagnostic: Diagnostic): string {
  return formatDiagnostic(diagnostic, text, name, options?.prepend);
}

export function readQueryFile(name: string): QueryFile {
  try {
    return { name, text: decodeText(readFileSync(name)) };
  } catch (error) {
    throw explainFileError(error, 'read', name);
  }
}

/** Prints the query's warnings, and throws its errors. */
export function checkQuery(file: QueryFile): Query {
  const { query, diagnostics } = parseQuery(file.text, file.options);
  if (!query) throw new QueryFault(file, diagnostics);
  printWarnings(file, diagnostics);
  return query;
}

export function printWarnings(file: QueryFile, diagnostics: Diagnostic[]): void {
  for (const diagnostic of diagnostics) printError(describe(file, diagnostic));
}

/** Shows an error of the engine's at its place in the query. Any other error is returned as it is. */
export function placeError(file: QueryFile, error: unknown): unknown {
  if (!(error instanceof UserError)) return error;
  if ('diagnostics' in error) return new QueryFault(file, error.diagnostics as Diagnostic[]);
  if (!('span' in error)) return error;
  const span = error.span as Span;
  const source = span.prepended === undefined ? file.text : (file.options?.prepend?.[span.prepended] ?? '');
  const { message } = error;
  return new QueryFault(file, [{ severity: 'error', code: 'run-time', span, message, ...locate(source, span.from) }]);
}
