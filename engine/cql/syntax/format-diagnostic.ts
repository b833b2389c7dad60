import type { Diagnostic } from './diagnostic.ts';

const SHOWN_BEFORE = 60;
const SHOWN_WIDTH = 120;

/** The source line, cut down if it is long, over a row of carets. */
function excerpt(source: string, { span, column }: Diagnostic): string[] {
  const hidden = Math.max(0, column - 1 - SHOWN_BEFORE);
  const start = span.from - (column - 1) + hidden;
  const [line] = source.slice(start, start + SHOWN_WIDTH).split(/[\r\n]/);
  // Control characters would act on the terminal, and tabs would misplace the carets.
  const shown = line.replace(/\p{Cc}/gu, ' ');
  const indent = span.from - start;
  const width = Math.max(1, Math.min(span.to - span.from, shown.length - indent));
  return [shown, ' '.repeat(indent) + '^'.repeat(width)];
}

/**
 * Several lines for a terminal, with no final newline. `prepend` is that of the parse options,
 * since a diagnostic may lie in one of those texts.
 */
export function formatDiagnostic(
  diagnostic: Diagnostic,
  text: string,
  fileName: string,
  prepend: readonly string[] = [],
): string {
  const { severity, span, line, column, message, fix } = diagnostic;
  const [origin, source] = span.prepended === undefined ? [fileName, text] : ['command line', prepend[span.prepended]];
  const details = [...excerpt(source, diagnostic), ...(fix ? [`fix: ${fix.label}`] : [])];
  return [`${origin}:${line}:${column}: ${severity}: ${message}`, ...details].join('\n  ');
}
