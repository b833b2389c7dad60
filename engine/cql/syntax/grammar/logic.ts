import { explainUnexpected } from '../hints/unexpected.ts';
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import { warnIfPointless } from '../traps.ts';
import type { Node } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { atom, pair, type Rules } from './rule.ts';
import { enclosed, parseBraces } from './sequence.ts';
import { DATA_TYPES } from './type-check.ts';

function parseParentheses(parser: Parser, open: Token): Node {
  const node = parser.bracketed(')', () => {
    const only = parser.filter();
    if (!parser.atClose()) throw explainUnexpected(parser) ?? refuseSecondFilter(parser, open);
    return only;
  });
  return enclosed(node, parser.spanFrom(open));
}

function refuseSecondFilter(parser: Parser, open: Token): never {
  let depth = 0;
  const close = parser.tokens
    .slice(parser.index)
    .find(({ symbol }) => (depth += Number(symbol === '(') - Number(symbol === ')')) < 0);
  const edits = close && [
    { from: open.span.from, to: open.span.to, insert: '{' },
    { from: close.span.from, to: close.span.to, insert: '}' },
  ];
  const message = 'Parentheses hold exactly one filter. Braces hold several.';
  fail('two-filters', parser.peek().span, message, edits && { label: 'Use braces', edits });
}

function parseNot(parser: Parser, word: Token): Node {
  const operand = parser.filter(Level.in);
  warnIfPointless(parser, operand);
  return { kind: 'not', type: 'logical', span: parser.spanFrom(word), operand };
}

function parseAssert(parser: Parser, word: Token): Node {
  const read = parser.filter();
  const operand: Node =
    read.kind === 'variable' ? { kind: 'isBound', type: 'logical', span: read.span, slot: read.slot } : read;
  return { kind: 'assert', type: 'logical', span: parser.spanFrom(word), operand };
}

function parseIf(parser: Parser, word: Token): Node {
  const condition = parser.filter();
  warnIfPointless(parser, condition);
  parser.accept('then');
  const consequent = parser.filter();
  const alternative = parser.accept('else') ? parser.filter() : undefined;
  const type = alternative?.type === consequent.type ? consequent.type : 'logical';
  return { kind: 'if', type, span: parser.spanFrom(word), condition, consequent, alternative };
}

function parseWhile(parser: Parser, word: Token): Node {
  const condition = parser.parenthesised(word.text, () => parser.filter());
  const body = parser.filter();
  const span = parser.spanFrom(word);
  if (condition.kind !== 'regexMatch') return { kind: 'while', type: 'logical', span, condition, body };
  return { kind: 'regexLoop', type: 'logical', span, text: condition.text, pattern: condition.pattern, body };
}

export const LOGIC_RULES: Rules = {
  '(': parseParentheses,
  '{': parseBraces,
  true: atom({ kind: 'boolean', type: 'logical', value: true }),
  false: atom({ kind: 'boolean', type: 'logical', value: false }),
  not: parseNot,
  assert: parseAssert,
  if: parseIf,
  while: parseWhile,
  loop(parser, word) {
    const body = parser.filter();
    return { kind: 'loop', type: 'logical', span: parser.spanFrom(word), body };
  },
  equal: pair({ kind: 'equal', type: 'logical' }, Level.or, ...DATA_TYPES, 'logical'),

  // CQL's own aids to debugging, which a query may still contain.
  extension: atom({ kind: 'boolean', type: 'logical', value: false }),
  pathdebug: atom({ kind: 'boolean', type: 'logical', value: true }),
  cql_abort: atom({ kind: 'abort', type: 'logical' }),
};
