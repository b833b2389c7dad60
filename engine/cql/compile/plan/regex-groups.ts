// `\1` reads what the latest `~~` left behind, which would pin both to their places. Where the text shows which `~~`
// that is, the group becomes a match of its own on the same string, and both are as free to move as any other filter.
import { childFieldsOf, childrenOf, childSlots, someNode } from '../../syntax/children.ts';
import type { Dash, Node, Pattern, Query, RegexMatch, Variable } from '../../syntax/tree.ts';
import { dependsOnTagsAlone } from './tag-inputs.ts';

const searches = ({ kind }: Node): boolean => kind === 'regexMatch' || kind === 'regexLoop';
const readsMatch = ({ kind }: Node): boolean => kind === 'regexGroup' || kind === 'regexOffset';

/** With the empty alternative it matches, and so shows its groups. */
const groupCount = ({ pattern }: RegexMatch): number => (new RegExp(`${pattern}|`).exec('')?.length ?? 1) - 1;

/** The `~~` that each group reads. Undefined unless that is certain for all. */
function findSources(body: Node): Map<Node, RegexMatch> | undefined {
  const sources = new Map<Node, RegexMatch>();
  let isCertain = true;
  /** Gives the latest match once the node has matched. */
  const walk = (node: Node, latest: RegexMatch | undefined): RegexMatch | undefined => {
    if (node.kind === 'regexGroup' && latest && node.group <= groupCount(latest)) sources.set(node, latest);
    else if (readsMatch(node)) isCertain = false;
    switch (node.kind) {
      case 'regexMatch':
        walk(node.text, latest);
        return node;
      case 'sequence':
      case 'and':
      case 'noTransform':
        return childrenOf(node).reduce((sofar, child) => walk(child, sofar), latest);
    }
    const kept = someNode(node, searches) ? undefined : latest;
    if (node.kind === 'if') {
      walk(node.consequent, walk(node.condition, latest));
      if (node.alternative) walk(node.alternative, kept);
    } else for (const child of childrenOf(node)) walk(child, kept);
    return kept;
  };
  walk(body, undefined);
  return isCertain ? sources : undefined;
}

function mapPattern(item: Pattern, change: (node: Node) => Node): Pattern {
  if (item.kind === 'testStep') return { ...item, filter: change(item.filter) };
  if (item.kind === 'moveStep') return { ...item, dash: change(item.dash) as Dash };
  if (item.kind === 'repeat') return { ...item, item: mapPattern(item.item, change) };
  return { ...item, items: item.items.map((inner) => mapPattern(inner, change)) };
}

function mapChildren(original: Node, change: (node: Node) => Node): Node {
  const node = { ...original };
  const slots = childSlots(node);
  for (const field of childFieldsOf(node)) {
    const held = slots[field];
    if (held) slots[field] = Array.isArray(held) ? held.map(change) : change(held);
  }
  if (node.kind === 'line' || node.kind === 'path') node.pattern = node.pattern.map((item) => mapPattern(item, change));
  return node;
}

/** A query with the same answers that reads no latest match, or else the query itself. */
export function restateGroups(query: Query): Query {
  const sources = someNode(query.body, readsMatch) && findSources(query.body);
  if (!sources) return query;
  const variables = [...query.variables];
  const isRead = new Set<Node>(sources.values());
  const restated = new Map<Node | undefined, RegexMatch>();
  const restate = (original: Node): Node => {
    const { span } = original;
    const source = restated.get(sources.get(original));
    if (source && original.kind === 'regexGroup')
      return { ...source, span, text: { ...source.text }, group: original.group };
    const node = mapChildren(original, restate);
    if (node.kind !== 'regexMatch' || !isRead.has(original)) return node;
    restated.set(original, node);
    if (dependsOnTagsAlone(node.text)) return node;

    const variable: Variable = {
      name: '~~',
      type: 'string',
      span,
      piece: false,
      persistent: false,
      quiet: true,
      atomic: false,
    };
    const slot = variables.push(variable) - 1;
    const keep: Node = { kind: 'assign', type: 'logical', span, slot, operator: '=', value: node.text };
    node.text = { kind: 'variable', type: 'string', span, slot };
    return { kind: 'sequence', type: 'string', span, filters: [keep, node] };
  };
  return { ...query, body: restate(query.body) as Query['body'], variables };
}
