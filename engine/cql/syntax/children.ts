import type { Node, NodeKind, NodeOf, Pattern } from './tree.ts';

type ChildField<Parent> = {
  [Field in keyof Parent]-?: NonNullable<Parent[Field]> extends Node | Node[] ? Field : never;
}[keyof Parent];

/** What a child field holds. */
type Children = Node | Node[] | undefined;

const OPERAND = ['operand'] as const;
const PAIR = ['left', 'right'] as const;
const BODY = ['body'] as const;

/** The fields that hold a node's filters, in the order in which they run. Leaves have no entry. */
const CHILD_FIELDS: { [Kind in NodeKind]?: readonly ChildField<NodeOf<Kind>>[] } = {
  union: PAIR,
  intersection: PAIR,
  attacks: PAIR,
  attackedBy: PAIR,
  between: PAIR,
  subset: PAIR,
  complement: OPERAND,
  shade: OPERAND,
  direction: OPERAND,
  ray: ['sets'],
  pin: ['from', 'through', 'to'],
  makeSquare: ['file', 'rank'],
  namedSquare: OPERAND,
  count: OPERAND,
  power: OPERAND,
  file: OPERAND,
  rank: OPERAND,
  pieceType: OPERAND,
  colorType: OPERAND,
  pieceId: OPERAND,
  pieceName: OPERAND,
  typeName: OPERAND,

  arithmetic: PAIR,
  negate: OPERAND,
  abs: OPERAND,
  sqrt: OPERAND,
  length: OPERAND,
  toInt: OPERAND,
  charCode: OPERAND,
  lowercase: OPERAND,
  uppercase: OPERAND,
  character: OPERAND,
  max: ['operands'],
  min: ['operands'],
  compare: PAIR,
  sameSet: PAIR,
  equal: PAIR,
  concatenate: PAIR,
  characterAt: ['text', 'index'],
  slice: ['text', 'start', 'end'],
  substring: PAIR,
  indexOf: PAIR,
  regexMatch: ['text'],
  str: ['parts'],
  sequence: ['filters'],
  and: PAIR,
  or: PAIR,
  not: OPERAND,
  assert: OPERAND,
  if: ['condition', 'consequent', 'alternative'],

  child: OPERAND,
  positionById: OPERAND,
  ancestry: PAIR,
  lca: PAIR,
  distance: PAIR,
  sameContent: PAIR,
  at: ['position', 'body'],
  move: ['from', 'to', 'capture', 'enPassantSquare', 'comment'],
  dash: ['from', 'to', 'promotionText', 'targets'],
  previousDash: ['dash'],
  countMoves: ['dash'],
  path: ['focus', 'max'],
  find: BODY,
  echo: BODY,

  assign: ['value'],
  assignPiece: ['value'],
  assignSlice: ['index', 'start', 'end', 'value'],
  dictionaryRead: ['key'],
  dictionaryWrite: ['key', 'value'],
  dictionaryRemove: ['key'],
  dictionaryLoop: BODY,
  squareLoop: ['domain', 'body'],
  pieceLoop: ['domain', 'body'],
  while: ['condition', 'body'],
  regexLoop: ['text', 'body'],
  loop: BODY,
  call: ['values', 'body'],
  transform: ['copies'],
  noTransform: OPERAND,

  setTag: ['value'],
  comment: ['parts'],
  message: ['parts'],
  sort: BODY,
  readFile: ['name'],
  writeFile: ['name', 'text'],
};

const NO_FIELDS: readonly string[] = [];

/** The names of the fields that hold a node's filters, apart from `range` and `pattern`. */
export function childFieldsOf(node: Node): readonly string[] {
  return CHILD_FIELDS[node.kind] ?? NO_FIELDS;
}

/** Gives access to the fields that `childFieldsOf` names. */
export function childSlots(node: Node): Record<string, Children> {
  return node as unknown as Record<string, Children>;
}

/** Every filter directly inside a node: range bounds, operands, and the steps of a pattern. */
export function childrenOf(node: Node): Node[] {
  const children: Node[] = [];
  if ('range' in node && node.range) {
    if (node.range.min) children.push(node.range.min);
    if (node.range.max) children.push(node.range.max);
  }
  for (const field of childFieldsOf(node)) {
    const held = childSlots(node)[field];
    if (Array.isArray(held)) for (const child of held) children.push(child);
    else if (held) children.push(held);
  }
  if (node.kind === 'line' || node.kind === 'path') {
    for (const item of node.pattern) collectSteps(item, children);
  }
  return children;
}

function collectSteps(pattern: Pattern, into: Node[]): void {
  if (pattern.kind === 'testStep') into.push(pattern.filter);
  else if (pattern.kind === 'moveStep') into.push(pattern.dash);
  else if (pattern.kind === 'repeat') collectSteps(pattern.item, into);
  else for (const item of pattern.items) collectSteps(item, into);
}

/** Whether a node, or any filter within it, passes the test. */
export function someNode(node: Node, test: (node: Node) => boolean): boolean {
  return test(node) || childrenOf(node).some((child) => someNode(child, test));
}
