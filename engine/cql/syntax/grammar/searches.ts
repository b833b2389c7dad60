// `find`, `echo` and `consecutivemoves`.
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import { warnOfCountedComparison } from '../traps.ts';
import type { Node, Slot } from '../tree.ts';
import { Level } from './levels.ts';
import { numberLiteral } from './numbers.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import type { Rules } from './rule.ts';
import { expectName } from './variables.ts';

const FIND_WORDS = ['quiet', '<--', 'all'];

function parseFind(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word, FIND_WORDS).readWithRange(FIND_WORDS);
  if (parameters.range) parameters.refuse('all', 'takes `all` or a range, not both');
  const range = parameters.has('all') ? { min: numberLiteral(1, word.span) } : parameters.range;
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

export const SEARCH_RULES: Rules = {
  find: parseFind,
  echo: parseEcho,
  consecutivemoves: parseConsecutiveMoves,
};
