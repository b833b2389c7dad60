import type { Diagnostic } from './diagnostic.ts';
import type { Header, Query } from './tree.ts';

export type TransformWord =
  | 'flip'
  | 'flipcolor'
  | 'flipvertical'
  | 'fliphorizontal'
  | 'reversecolor'
  | 'rotate90'
  | 'rotate45'
  | 'shift'
  | 'shifthorizontal'
  | 'shiftvertical';

export interface ParseOptions {
  /**
   * True for a query that runs on a PGN file, as in CQL itself. Otherwise the `cql()` header may
   * be left out, and its `input` and `output` get a notice that they are ignored.
   */
  headerRequired?: boolean;
  /** Settings that win over the query's own header. */
  header?: Partial<Omit<Header, 'matchCountKey'>>;
  /** Pieces of CQL text that go before the query's own filters, each as if it stood in braces. */
  prepend?: readonly string[];
  /** Wrapped round everything, the first outermost. */
  transforms?: readonly TransformWord[];
}

export interface ParseResult {
  /** Absent when there is an error. */
  query?: Query;
  /** In text order. */
  diagnostics: Diagnostic[];
  /** What the text defines, for completion; also filled in when there are errors. */
  names: DefinedName[];
}

export interface DefinedName {
  name: string;
  kind: 'variable' | 'function';
  /** A variable's type, or a function's parameter list. */
  detail: string;
}
