// The scan knows no strings. A filter that depends on tags alone is worked out beforehand, once for each distinct tag
// value, and reaches the scan as one number a game.
import { childrenOf } from '../../syntax/children.ts';
import type { Node, NodeKind, Side } from '../../syntax/tree.ts';

export interface TagInput {
  /** Its number is the input; any other type gives 0 if it matches. */
  filter: Node;
  tags: string[];
  /** The same for filters that differ only in where they were written. */
  readonly key: string;
}

const PURE: ReadonlySet<NodeKind> = new Set([
  'number',
  'string',
  'arithmetic',
  'negate',
  'length',
  'toInt',
  'charCode',
  'lowercase',
  'uppercase',
  'compare',
  'concatenate',
  'characterAt',
  'slice',
  'substring',
  'indexOf',
  'regexMatch',
]);

const SIDES: Side[] = ['white', 'black'];
const sideTags = (side: Side | undefined, suffix: string): string[] =>
  (side ? [side] : SIDES).map((each) => (each === 'white' ? 'White' : 'Black') + suffix);

const TAG_OF: Partial<Record<NodeKind, string>> = {
  event: 'Event',
  site: 'Site',
  date: 'Date',
  year: 'Date',
  eco: 'ECO',
  result: 'Result',
};

/** Undefined if it depends on anything else. */
function tagsBehind(node: Node): string[] | undefined {
  if (node.kind === 'player') return sideTags(node.side, '');
  if (node.kind === 'elo') return sideTags(node.side, 'Elo');
  const tag = TAG_OF[node.kind];
  if (tag) return [tag];
  if (!PURE.has(node.kind)) return undefined;
  const tags = new Set<string>();
  for (const child of childrenOf(node)) {
    const more = tagsBehind(child);
    if (!more) return undefined;
    for (const name of more) tags.add(name);
  }
  return [...tags];
}

/** Arithmetic on tags is left to the scan, so that each input depends on as few tags as it can. */
export function asTagInput(node: Node): TagInput | undefined {
  const isTag = node.kind === 'gameNumber' || node.kind === 'player' || node.kind === 'elo' || node.kind in TAG_OF;
  if (!isTag && !(PURE.has(node.kind) && childrenOf(node).some((child) => child.type === 'string'))) return undefined;
  const tags = node.kind === 'gameNumber' ? [] : tagsBehind(node);
  if (!tags) return undefined;
  return {
    filter: node,
    tags,
    get key() {
      return JSON.stringify(node, (field, value) => (field === 'span' ? undefined : value));
    },
  };
}

/** `elo` and `player "Tal"` restated a side at a time, since names and ratings repeat far more than their pairs do. */
export function splitBySide(node: Node): Node | undefined {
  if (node.kind === 'elo' && !node.side) {
    return { kind: 'max', type: 'number', span: node.span, operands: SIDES.map((side) => ({ ...node, side })) };
  }
  if (node.kind !== 'substring' || node.left.kind !== 'string' || node.left.value.includes('\n')) return undefined;
  const { right: player } = node;
  if (player.kind !== 'player' || player.side) return undefined;
  const [left, right] = SIDES.map((side) => ({ ...node, right: { ...player, side } }));
  return { kind: 'or', type: 'logical', span: node.span, left, right };
}
