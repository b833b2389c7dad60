// A filter that depends on tags alone is worked out by the evaluator, when the scan first needs it and once for each
// distinct tag value, and reaches the scan as one number a game.
import { childrenOf } from '../../syntax/children.ts';
import type { HhdbField, Node, NodeKind, Side, SortKeyIndex } from '../../syntax/tree.ts';

/** What else of a game an input can depend on. No tag has such a name. */
export const Source = {
  number: '#number',
  opening: '#opening',
  firstComment: '#firstComment',
  cooks: '#cooks',
} as const;

export interface TagInput {
  filter: Node;
  /** Its number or its string's id; 0 if it passes a test; or what that test offers to a sort key. */
  use: 'value' | 'test' | SortKeyIndex;
  /** Names of tags, and of Source. */
  sources: readonly string[];
}

/** The same for things that differ only in where they were written. */
export const keyOf = (thing: object): string =>
  JSON.stringify(thing, (field, value) => (field === 'span' ? undefined : value));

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

const SOURCE_OF: Partial<Record<NodeKind, string>> = {
  event: 'Event',
  site: 'Site',
  date: 'Date',
  year: 'Date',
  eventDate: 'EventDate',
  eco: 'ECO',
  result: 'Result',
  opening: Source.opening,
  gameNumber: Source.number,
  lastGameNumber: Source.number,
  hhdbAward: 'Event',
};

function fieldSources({ field }: HhdbField): string[] {
  if (field === 'composer' || field === 'search') return ['Event', 'White', 'Black', Source.firstComment];
  if (field === 'diagram') return ['Event'];
  return field.startsWith('gbr') ? ['Black'] : [Source.firstComment];
}

/** Undefined unless the filter itself reads the game as a whole. */
function ownSources(node: Node): string[] | undefined {
  switch (node.kind) {
    case 'player':
      return sideTags(node.side, '');
    case 'elo':
      return sideTags(node.side, 'Elo');
    case 'tag':
      return [node.name];
    case 'hhdbField':
      return fieldSources(node);
    case 'hhdbMark':
      return node.place === 'blackTag' ? ['Black'] : undefined;
    case 'hhdbTest':
      return node.test === 'variation' || node.test === 'mainline' ? undefined : ['Black', Source.cooks];
  }
  const source = SOURCE_OF[node.kind];
  return source ? [source] : undefined;
}

/** Undefined if it depends on anything else. */
function sourcesBehind(node: Node): string[] | undefined {
  if (!PURE.has(node.kind)) return ownSources(node);
  const sources = new Set<string>();
  for (const child of childrenOf(node)) {
    const more = sourcesBehind(child);
    if (!more) return undefined;
    for (const name of more) sources.add(name);
  }
  return [...sources];
}

export const dependsOnTagsAlone = (node: Node): boolean => sourcesBehind(node) !== undefined;

/** Undefined if it is no input. Arithmetic on tags is left to the scan, so that each input depends on as few as it can. */
export function sourcesOfInput(node: Node): string[] | undefined {
  if (PURE.has(node.kind) && !childrenOf(node).some((child) => child.type === 'string')) return undefined;
  const sources = sourcesBehind(node);
  return sources?.length ? sources : undefined;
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
