// What every phase must know of each kind of node. A new kind does not compile until it has its row, and no row can
// leave out a field that holds filters. The groups are the families, whose files have these names in every phase.
import { Effect, type Traits } from './kind-traits.ts';
import type { NodeKind, NodeOf } from './tree.ts';

const NONE = {};
const OPERAND = { operand: 'value' } as const;
const PAIR = { left: 'value', right: 'value' } as const;
const PARTS = { parts: 'value' } as const;
const VALUE = { value: 'value' } as const;
const BOTH_TESTS = { left: 'test', right: 'test' } as const;
const CHOICE = { condition: 'test', consequent: 'same', alternative: 'same' } as const;
const MOVE = { from: 'value', to: 'value', capture: 'value', enPassantSquare: 'value', comment: 'test' } as const;
const DASH = { from: 'value', to: 'value', promotionText: 'value', targets: 'chained' } as const;
const BOARD_LOOP = { domain: 'value', body: 'test' } as const;
const SLICE_ASSIGNMENT = { index: 'value', start: 'value', end: 'value', value: 'value' } as const;

const { none, comments, changes, writes, reports, files, evaluatorOnly, noCondition } = Effect;
const STOPS = changes | reports | evaluatorOnly;
const USES_FILES = changes | files | evaluatorOnly;
const banning =
  (effects: number) =>
  ({ nestBan }: { nestBan: boolean }): number =>
    nestBan ? effects | changes | writes : effects;

/** The cost of handing the game to the evaluator, which is worth trying everything else to avoid. */
const SLOW = 100_000;

export const KINDS: { readonly [Kind in NodeKind]: Traits<NodeOf<Kind>> } = {
  // sets
  designator: [NONE, 'position', none, [1, 1], 'placement'],
  allSquares: [NONE, 'nothing', none, [1, 1], 'inOrder'],
  noSquares: [NONE, 'nothing', none, [1, 1], 'inOrder'],
  union: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  intersection: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  complement: [OPERAND, 'nothing', none, [1, 1], 'inOrder'],
  subset: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  sameSet: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  shade: [OPERAND, 'nothing', none, [1, 1], 'shade'],
  makeSquare: [{ file: 'value', rank: 'value' }, 'nothing', none, [1, 1], 'inOrder'],
  namedSquare: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  count: [OPERAND, 'nothing', none, [1, 1], 'inOrder'],
  power: [OPERAND, 'position', none, [4, 1], 'inOrder'],
  file: [OPERAND, 'nothing', none, [1, 1], 'inOrder'],
  rank: [OPERAND, 'nothing', none, [1, 1], 'inOrder'],
  pieceType: [OPERAND, 'position', noCondition, [1, 1], 'inOrder'],
  colorType: [OPERAND, 'position', none, [1, 1], 'inOrder'],
  pieceId: [OPERAND, 'position', none, [8, 1], 'inOrder'],
  pieceName: [OPERAND, 'position', noCondition, [6, 1], 'inOrder'],
  typeName: [OPERAND, 'position', noCondition, [6, 1], 'inOrder'],

  // geometry
  attacks: [PAIR, 'position', none, [12, 1], 'inOrder'],
  attackedBy: [PAIR, 'position', none, [16, 1], 'lastFieldFirst'],
  between: [PAIR, 'nothing', none, [12, 1], 'inOrder'],
  direction: [OPERAND, 'nothing', none, [3, 1], 'steps'],
  ray: [{ sets: 'value' }, 'position', none, [50, 1], 'steps'],
  pin: [{ from: 'value', through: 'value', to: 'value' }, 'position', none, [20, 1], 'inOrder'],

  // board
  pawnStructure: [NONE, 'position', none, [12, 1], 'inOrder'],
  matePicture: [NONE, 'position', none, [1, 1], 'inOrder'],
  check: [NONE, 'position', none, [12, 1], 'inOrder'],
  mate: [NONE, 'position', none, [1, 1], 'inOrder'],
  stalemate: [NONE, 'position', none, [1, 1], 'inOrder'],
  toMove: [NONE, 'position', none, [1, 1], 'side'],
  sideValue: [NONE, 'nothing', noCondition, [1, 1], 'side'],
  sideToMove: [NONE, 'position', noCondition, [1, 1], 'inOrder'],
  halfmoveClock: [NONE, 'position', none, [30, 1], 'inOrder'],
  fen: [NONE, 'position', noCondition, [400, 1], 'inOrder'],
  fenPattern: [NONE, 'position', none, [1, 1], 'cells'],

  // numbers
  number: [NONE, 'nothing', noCondition, [1, 1], 'inOrder'],
  arithmetic: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  negate: [OPERAND, 'nothing', none, [1, 1], 'inOrder'],
  abs: [OPERAND, 'nothing', noCondition, [1, 1], 'inOrder'],
  sqrt: [OPERAND, 'nothing', noCondition, [1, 1], 'inOrder'],
  max: [{ operands: 'value' }, 'nothing', noCondition, [1, 1], 'inOrder'],
  min: [{ operands: 'value' }, 'nothing', noCondition, [1, 1], 'inOrder'],
  compare: [PAIR, 'nothing', none, [1, 1], 'inOrder'],
  equal: [PAIR, 'nothing', none, [1, 1], 'inOrder'],

  // strings
  string: [NONE, 'nothing', noCondition, [0, 1], 'inOrder'],
  str: [PARTS, 'nothing', comments | noCondition, [60, 1], 'inOrder'],
  concatenate: [PAIR, 'nothing', noCondition, [40, 1], 'inOrder'],
  length: [OPERAND, 'nothing', noCondition, [1, 1], 'inOrder'],
  toInt: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  charCode: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  character: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  lowercase: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  uppercase: [OPERAND, 'nothing', none, [10, 1], 'inOrder'],
  characterAt: [{ text: 'value', index: 'value' }, 'nothing', none, [10, 1], 'inOrder'],
  slice: [{ text: 'value', start: 'value', end: 'value' }, 'nothing', none, [10, 1], 'inOrder'],
  substring: [PAIR, 'nothing', none, [10, 1], 'inOrder'],
  indexOf: [PAIR, 'nothing', none, [10, 1], 'inOrder'],
  regexMatch: [{ text: 'value' }, 'nothing', changes, [20, 1], 'inOrder'],
  regexGroup: [NONE, 'run', none, [10, 1], 'inOrder'],
  regexOffset: [NONE, 'run', none, [10, 1], 'inOrder'],
  regexLoop: [{ text: 'value', body: 'test' }, 'run', changes, [20, 8], 'inOrder'],

  // logic
  boolean: [NONE, 'nothing', none, [1, 1], 'inOrder'],
  declaration: [NONE, 'nothing', none, [0, 1], 'inOrder'],
  sequence: [{ filters: 'chained' }, 'nothing', none, [1, 1], 'inOrder'],
  and: [BOTH_TESTS, 'nothing', none, [1, 1], 'inOrder'],
  or: [BOTH_TESTS, 'nothing', none, [1, 1], 'inOrder'],
  not: [{ operand: 'test' }, 'nothing', none, [1, 1], 'inOrder'],
  if: [CHOICE, 'nothing', none, [1, 1], 'inOrder'],
  noTransform: [{ operand: 'same' }, 'nothing', none, [1, 1], 'noTransform'],
  assert: [{ operand: 'test' }, 'run', changes | reports, [1, 1], 'inOrder'],
  abort: [NONE, 'run', STOPS, [1, 1], 'inOrder'],
  while: [{ condition: 'test', body: 'test' }, 'run', none, [1, 8], 'inOrder'],
  loop: [{ body: 'test' }, 'run', none, [1, 8], 'inOrder'],

  // game-tree
  currentPosition: [NONE, 'position', none, [1, 1], 'inOrder'],
  initialPosition: [NONE, 'position', none, [1, 1], 'inOrder'],
  parent: [NONE, 'position', none, [1, 1], 'inOrder'],
  child: [OPERAND, 'position', none, [1, 1], 'inOrder'],
  positionById: [OPERAND, 'position', none, [1, 1], 'inOrder'],
  positionId: [NONE, 'position', noCondition, [1, 1], 'inOrder'],
  ply: [NONE, 'position', none, [1, 1], 'inOrder'],
  moveNumber: [NONE, 'position', none, [1, 1], 'inOrder'],
  depth: [NONE, 'position', none, [1, 1], 'inOrder'],
  try: [NONE, 'position', none, [1, 1], 'inOrder'],
  initial: [NONE, 'position', none, [1, 1], 'inOrder'],
  terminal: [NONE, 'position', none, [1, 1], 'inOrder'],
  mainline: [NONE, 'position', none, [1, 1], 'inOrder'],
  variation: [NONE, 'position', none, [1, 1], 'inOrder'],
  virtualMainline: [NONE, 'position', none, [1, 1], 'inOrder'],
  primary: [NONE, 'position', none, [1, 1], 'inOrder'],
  secondary: [NONE, 'position', none, [1, 1], 'inOrder'],
  ancestry: [PAIR, 'position', none, [1, 1], 'inOrder'],
  lca: [PAIR, 'position', noCondition, [1, 1], 'inOrder'],
  distance: [PAIR, 'position', noCondition, [1, 1], 'inOrder'],
  sameContent: [PAIR, 'position', noCondition, [1, 1], 'inOrder'],
  at: [{ position: 'value', body: 'same' }, 'elsewhere', none, [1, 1], 'inOrder'],

  // moves
  move: [MOVE, 'elsewhere', none, [4, 1], 'inOrder'],

  // speculation
  speculation: [{ move: 'value', target: 'test' }, 'elsewhere', none, [100, 30], 'inOrder'],

  // dashes
  dash: [DASH, 'elsewhere', none, [4, 1], 'inOrder'],
  previousDash: [{ dash: 'same' }, 'elsewhere', none, [1, 1], 'inOrder'],
  countMoves: [{ dash: 'test' }, 'elsewhere', none, [1, 1], 'inOrder'],
  lastFrom: [NONE, 'position', none, [1, 1], 'inOrder'],
  lastTo: [NONE, 'position', none, [1, 1], 'inOrder'],
  enPassantSquare: [NONE, 'position', none, [1, 1], 'inOrder'],
  castled: [NONE, 'position', none, [1, 1], 'inOrder'],
  enPassant: [NONE, 'position', none, [1, 1], 'inOrder'],
  nullMove: [NONE, 'position', none, [1, 1], 'inOrder'],

  // line
  line: [NONE, 'elsewhere', banning(comments), [1, 2], 'inOrder'],

  // path
  path: [{ focus: 'value', max: 'value' }, 'elsewhere', banning(comments | changes), [1, 2], 'stepsFirst'],
  pathCount: [NONE, 'run', none, [1, 1], 'inOrder'],
  pathCountUnfocused: [NONE, 'run', none, [1, 1], 'inOrder'],
  pathStart: [NONE, 'run', none, [1, 1], 'inOrder'],
  // It changes nothing, but sees the order of a search, which must then not be cut short.
  pathLastPosition: [NONE, 'run', changes, [1, 1], 'inOrder'],

  // searches
  find: [{ body: 'test' }, 'elsewhere', comments, [1, 40], 'inOrder'],
  echo: [{ body: 'same' }, 'elsewhere', comments, [1, 80], 'inOrder'],
  consecutiveMoves: [NONE, 'variables', comments | changes, [300, 1], 'inOrder'],

  // board-loops
  squareLoop: [BOARD_LOOP, 'variables', none, [1, 8], 'lastFieldFirst'],
  pieceLoop: [BOARD_LOOP, 'variables', none, [1, 6], 'lastFieldFirst'],

  // variables
  variable: [NONE, 'variables', none, [1, 1], 'inOrder'],
  assign: [VALUE, 'variables', changes | writes, [1, 1], 'inOrder'],
  assignPiece: [VALUE, 'variables', changes | writes, [8, 1], 'inOrder'],
  assignSlice: [SLICE_ASSIGNMENT, 'variables', changes | writes, [60, 1], 'inOrder'],
  isBound: [NONE, 'variables', none, [1, 1], 'inOrder'],
  unbind: [NONE, 'variables', changes | writes, [1, 1], 'inOrder'],
  call: [{ values: 'value', body: 'same' }, 'variables', none, [1, 1], 'lastFieldFirst'],

  // dictionaries
  dictionaryRead: [{ key: 'value' }, 'variables', none, [10, 1], 'inOrder'],
  dictionaryWrite: [{ key: 'value', value: 'value' }, 'variables', changes | writes, [10, 1], 'inOrder'],
  dictionaryRemove: [{ key: 'value' }, 'variables', changes | writes, [10, 1], 'inOrder'],
  dictionarySize: [NONE, 'variables', noCondition, [1, 1], 'inOrder'],
  dictionaryText: [NONE, 'variables', comments, [SLOW, 1], 'inOrder'],
  dictionaryLoop: [{ body: 'test' }, 'variables', none, [100, 8], 'inOrder'],

  // transforms
  transform: [{ copies: 'same' }, 'nothing', none, [1, 1], 'transform'],
  currentTransform: [NONE, 'nothing', noCondition, [0, 1], 'currentTransform'],

  // tags
  player: [NONE, 'tags', none, [1, 1], 'side'],
  elo: [NONE, 'tags', none, [1, 1], 'side'],
  event: [NONE, 'tags', none, [1, 1], 'inOrder'],
  site: [NONE, 'tags', none, [1, 1], 'inOrder'],
  date: [NONE, 'tags', none, [1, 1], 'inOrder'],
  eventDate: [NONE, 'tags', none, [1, 1], 'inOrder'],
  eco: [NONE, 'tags', none, [1, 1], 'inOrder'],
  opening: [NONE, 'tags', none, [1, 1], 'inOrder'],
  tag: [NONE, 'tags', none, [1, 1], 'inOrder'],
  year: [NONE, 'tags', none, [1, 1], 'inOrder'],
  result: [NONE, 'tags', none, [1, 1], 'result'],
  gameNumber: [NONE, 'tags', none, [1, 1], 'inOrder'],
  lastGameNumber: [NONE, 'tags', noCondition, [1, 1], 'inOrder'],
  setTag: [VALUE, 'run', changes, [1, 1], 'inOrder'],
  originalComment: [NONE, 'position', none, [8, 1], 'inOrder'],
  evaluation: [NONE, 'position', none, [8, 1], 'inOrder'],
  clock: [NONE, 'position', none, [8, 1], 'inOrder'],
  hasNag: [NONE, 'position', none, [8, 1], 'inOrder'],
  removeComment: [NONE, 'run', changes, [1, 1], 'inOrder'],

  // hhdb
  hhdbMark: [NONE, 'position', none, [30, 1], 'inOrder'],
  hhdbTest: [NONE, 'position', none, [100, 1], 'inOrder'],
  hhdbField: [NONE, 'position', none, [1, 1], 'inOrder'],
  hhdbAward: [NONE, 'tags', changes, [1, 1], 'inOrder'],

  // output
  comment: [PARTS, 'run', comments, [0, 0], 'inOrder'],
  message: [PARTS, 'run', comments | STOPS, [1, 1], 'inOrder'],
  sort: [{ body: 'value' }, 'run', comments | changes | writes, [1, 1], 'inOrder'],
  readFile: [{ name: 'value' }, 'run', USES_FILES | noCondition, [SLOW, 1], 'inOrder'],
  writeFile: [{ name: 'value', text: 'value' }, 'run', USES_FILES, [1, 1], 'inOrder'],

  // similar-position
  similarPosition: [NONE, 'run', comments | changes | evaluatorOnly, [1, 1], 'similarPosition'],
};
