import type { Span } from '../../engine/cql/syntax/tree.ts';

/** The filter that the user points at in the explanation, which the editor marks in the query's text. */
export const pointedFilter = $state<{ span?: Span }>({});
