import type { Diagnostic, Fix } from './diagnostic.ts';
import type { Span } from './tree.ts';

/** A diagnostic before its line and column are known. */
export type Problem = Omit<Diagnostic, 'line' | 'column'>;

/** Abandons the filter being read. It has no problem if the cause has been reported already. */
export class ParseFault extends Error {
  readonly problem?: Problem;

  constructor(problem?: Problem) {
    super(problem?.message);
    this.problem = problem;
  }
}

/** The code of the errors that end parsing, as reading on would only be slow. */
export const LIMIT_CODE = 'limit';

export function error(code: string, span: Span, message: string, fix?: Fix): Problem {
  return { severity: 'error', code, span, message, fix };
}

export function warning(code: string, span: Span, message: string, fix?: Fix): Problem {
  return { severity: 'warning', code, span, message, fix };
}

export function fail(code: string, span: Span, message: string, fix?: Fix): never {
  throw new ParseFault(error(code, span, message, fix));
}

export function joinSpans(first: Span, last: Span): Span {
  const { from, prepended } = first;
  return prepended === undefined ? { from, to: last.to } : { from, to: last.to, prepended };
}

export function replaceWith({ from, to }: Span, insert: string, label = `Write \`${insert.trim()}\``): Fix {
  return { label, edits: [{ from, to, insert }] };
}

export function insertAt(offset: number, insert: string, label = `Add \`${insert.trim()}\``): Fix {
  return { label, edits: [{ from: offset, to: offset, insert }] };
}

export function surround({ from, to }: Span, before: string, after: string, label: string): Fix {
  return {
    label,
    edits: [
      { from, to: from, insert: before },
      { from: to, to, insert: after },
    ],
  };
}
