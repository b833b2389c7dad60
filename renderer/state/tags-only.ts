import { someNode } from '../../engine/cql/syntax/children.ts';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import type { Node, NodeKind } from '../../engine/cql/syntax/tree.ts';

/** Filters whose value is the same all through a game, as long as that of their parts is. */
const STEADY_KINDS = new Set<NodeKind>([
  ...(['player', 'elo', 'event', 'site', 'date', 'eventDate', 'eco', 'year', 'result', 'tag'] as const),
  ...(['gameNumber', 'lastGameNumber', 'hhdbField', 'hhdbAward'] as const),
  ...(['number', 'string', 'boolean', 'sideValue', 'arithmetic', 'negate', 'abs', 'sqrt', 'max', 'min'] as const),
  ...(['length', 'toInt', 'lowercase', 'uppercase', 'concatenate', 'characterAt', 'slice', 'str'] as const),
  ...(['substring', 'indexOf', 'regexMatch', 'regexGroup', 'compare', 'equal'] as const),
  ...(['sequence', 'and', 'or', 'not', 'if', 'sort', 'transform', 'noTransform', 'declaration', 'call'] as const),
]);

function isSteady(node: Node): boolean {
  return STEADY_KINDS.has(node.kind) || (node.kind === 'hhdbMark' && node.place === 'blackTag');
}

/** Such a query matches every position of a game or none, so no move is worth a mark. */
export function asksOnlyAboutTags(text: string): boolean {
  const { query } = parseQuery(text);
  return query !== undefined && !someNode(query.body, (node) => !isSteady(node));
}
