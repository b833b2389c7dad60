import { someNode } from '../../engine/cql/syntax/children.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';

/** Whether the query uses the filter `eval`, as opposed to a name of its own that is spelt so. */
export function readsEvaluations(text: string): boolean {
  const { query } = parseQuery(text);
  return query !== undefined && someNode(query.body, ({ kind }) => kind === 'evaluation');
}
