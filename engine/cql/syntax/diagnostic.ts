import type { Span } from './nodes/base.ts';

/** Replaces the text from `from` up to `to`. */
export interface TextEdit {
  from: number;
  to: number;
  insert: string;
}

export interface Fix {
  label: string;
  /** In text order, without overlaps; all offsets refer to the text before any edit. */
  edits: TextEdit[];
}

export interface Diagnostic {
  /** Only an error keeps a query from running. */
  severity: 'error' | 'warning' | 'notice';
  /** Stable, such as `unknown-name`. */
  code: string;
  span: Span;
  /** Of the span's start, from 1. */
  line: number;
  column: number;
  message: string;
  fix?: Fix;
}
