/** Filters about the game tree, and the searches `find`, `echo` and `consecutivemoves`. */
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import { warnOfCountedComparison } from '../traps.ts';
import type { Node, NumberLiteral, Slot, Span } from '../tree.ts';
import { Level } from './levels.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { atom, pair, prefix, type Rules } from './rule.ts';
import { expectName } from './variables.ts';

const literal = (value: number, span: Span): NumberLiteral => ({ kind: 'number', type: 'number', span, value });

function parseChild(parser: Parser, word: Token): Node {
  const operand = parser.accept('(')
    ? parser.bracketed(')', () => parser.operand(Level.sum, word.text, 'number'))
    : literal(0, word.span);
  return { kind: 'child', type: 'position', span: parser.spanFrom(word), operand };
}

const FIND_WORDS = ['quiet', '<--', 'all'];

function parseFind(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word, FIND_WORDS).readWithRange(FIND_WORDS);
  if (parameters.range) parameters.refuse('all', 'takes `all` or a range, not both');
  const range = parameters.has('all') ? { min: literal(1, word.span) } : parameters.range;
  const body = parser.filter();
  if (parameters.has('all') || (range && !range.min)) warnOfCountedComparison(parser, word, body);
  return {
    kind: 'find',
    type: range ? 'number' : 'position',
    span: parser.spanFrom(word),
    backward: parameters.has('<--'),
    quiet: parameters.has('quiet'),
    range,
    body,
  };
}

function parseVariablePair(parser: Parser, word: Token, readOne: () => Slot): [Slot, Slot] {
  return parser.parenthesised(word.text, () => {
    const [first, second] = [readOne(), readOne()];
    if (first === second) {
      fail('same-variable', parser.previous().span, `\`${word.text}\` needs two different variables.`);
    }
    return [first, second];
  });
}

function parseEcho(parser: Parser, word: Token): Node {
  const quiet = parser.accept('quiet');
  const [source, target] = parseVariablePair(parser, word, () =>
    parser.symbols.declare(expectName(parser), 'position'),
  );
  const includeSource = parser.accept('in');
  if (includeSource) parser.expect('all', 'after `in`');
  const body = parser.filter();
  const type = body.type === 'number' ? 'number' : 'logical';
  return { kind: 'echo', type, span: parser.spanFrom(word), source, target, includeSource, quiet, body };
}

function parseConsecutiveMoves(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word).readWithRange(['quiet']);
  const [first, second] = parseVariablePair(parser, word, () => {
    const node = parser.operand(Level.sum, word.text, 'position');
    if (node.kind === 'variable') return node.slot;
    fail('expected', node.span, '`consecutivemoves` takes variables. Assign this position to one first.');
  });
  const { range } = parameters;
  const quiet = parameters.has('quiet');
  return { kind: 'consecutiveMoves', type: 'number', span: parser.spanFrom(word), first, second, range, quiet };
}

const currentPosition = atom({ kind: 'currentPosition', type: 'position' });

export const POSITION_RULES: Rules = {
  currentposition: currentPosition,
  curpos: currentPosition,
  initialposition: atom({ kind: 'initialPosition', type: 'position' }),
  parent: atom({ kind: 'parent', type: 'position' }),
  child: parseChild,
  position: prefix({ kind: 'positionById', type: 'position' }, Level.sum, 'number'),

  initial: atom({ kind: 'initial', type: 'logical' }),
  terminal: atom({ kind: 'terminal', type: 'logical' }),
  mainline: atom({ kind: 'mainline', type: 'logical' }),
  variation: atom({ kind: 'variation', type: 'logical' }),
  virtualmainline: atom({ kind: 'virtualMainline', type: 'logical' }),
  positionid: atom({ kind: 'positionId', type: 'number' }),
  ply: atom({ kind: 'ply', type: 'number' }),
  movenumber: atom({ kind: 'moveNumber', type: 'number' }),
  depth: atom({ kind: 'depth', type: 'number' }),
  try: atom({ kind: 'try', type: 'number' }),

  ancestor: pair({ kind: 'ancestry', type: 'logical', operator: '<' }, Level.or, 'position'),
  descendant: pair({ kind: 'ancestry', type: 'logical', operator: '>' }, Level.or, 'position'),
  lca: pair({ kind: 'lca', type: 'position' }, Level.or, 'position'),
  distance: pair({ kind: 'distance', type: 'number' }, Level.or, 'position'),

  find: parseFind,
  echo: parseEcho,
  consecutivemoves: parseConsecutiveMoves,
};
