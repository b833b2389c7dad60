import { Level } from './levels.ts';
import { acceptWholeDictionary, defining, expectName } from './parse-variables.ts';
import type { Parser } from './parser.ts';
import { BLACK_MASK, WHITE_MASK } from './piece-mask.ts';
import { fail, insertAt } from './problem.ts';
import type { Rules } from './rule.ts';
import type { Token } from './token.ts';
import type { Node, Slot } from './tree.ts';

/** Whether `◭x∊` or `◭x =` comes next, where `◭` stands for the word `piece`. */
export function isSymbolicPiece(parser: Parser): boolean {
  const { designator, text } = parser.peek();
  if (designator?.pieces !== (WHITE_MASK | BLACK_MASK) || designator.pieceLength < text.length) return false;
  const { kind, gap } = parser.peek(1);
  return kind === 'name' && gap === 'none' && ['[element]', '='].includes(parser.peek(2).symbol);
}

/** Reads the domain and the body. */
function parseBoardLoop(parser: Parser, first: Token, name: Token, piece: boolean, all: boolean): Node {
  const [domain, slot] = defining(parser, name, (): [Node, Slot] => [
    parser.operand(Level.dash, 'in', 'set'),
    parser.symbols.declare(name, 'set', piece),
  ]);
  const body = parser.filter();
  const kind = piece ? 'pieceLoop' : 'squareLoop';
  return { kind, type: all ? 'logical' : 'set', span: parser.spanFrom(first), slot, all, domain, body };
}

function parseDictionaryLoop(parser: Parser, first: Token, name: Token, dictionary: Slot): Node {
  const { keyType, name: dictionaryName } = parser.symbols.variables[dictionary];
  const slot = defining(parser, name, () => {
    if (!keyType)
      fail(
        'type-mismatch',
        parser.previous().span,
        `Nothing before this loop shows what keys \`${dictionaryName}\` has.`,
      );
    if (first.symbol === 'string' && keyType !== 'string')
      fail('type-mismatch', first.span, `The keys of \`${dictionaryName}\` are not strings.`);
    return parser.symbols.declare(name, keyType);
  });
  const body = parser.filter();
  return { kind: 'dictionaryLoop', type: 'logical', span: parser.spanFrom(first), slot, dictionary, body };
}

/** `x ∊ S body`, from just after the `∊`. */
export function parseElementLoop(parser: Parser, first: Token, name: Token): Node {
  const dictionary = acceptWholeDictionary(parser);
  if (dictionary === undefined) return parseBoardLoop(parser, first, name, false, false);
  return parseDictionaryLoop(parser, first, name, dictionary);
}

function expectIn(parser: Parser, name: Token): void {
  if (parser.accept('in') || parser.accept('[element]')) return;
  parser.symbols.broken.add(name.text);
  if (parser.peek().kind === 'invalid') parser.expected('`in`');
  fail(
    'expected',
    name.span,
    `Expected \`in\` and what to go through after \`${name.text}\`.`,
    insertAt(name.span.to, ' in'),
  );
}

function parseSquare(parser: Parser, word: Token): Node {
  const all = parser.accept('all');
  const name = expectName(parser);
  expectIn(parser, name);
  return parseBoardLoop(parser, word, name, false, all);
}

/** A piece loop or assignment, from just after `piece` or `◭`. */
export function parsePiece(parser: Parser, first: Token): Node {
  const all = parser.accept('all');
  const name = expectName(parser);
  if (all || !parser.accept('=')) {
    expectIn(parser, name);
    return parseBoardLoop(parser, first, name, true, all);
  }
  return defining(parser, name, () => {
    const value = parser.operand(Level.sum, '=', 'set');
    const slot = parser.symbols.declare(name, 'set', true);
    return { kind: 'assignPiece', type: 'logical', span: parser.spanFrom(first), slot, value };
  });
}

function parseForAll(parser: Parser, word: Token): Node {
  const piece = isSymbolicPiece(parser);
  if (piece) parser.next();
  const name = expectName(parser);
  expectIn(parser, name);
  return parseBoardLoop(parser, word, name, piece, true);
}

function parseStringLoop(parser: Parser, word: Token): Node {
  const name = expectName(parser);
  expectIn(parser, name);
  return parseDictionaryLoop(
    parser,
    word,
    name,
    acceptWholeDictionary(parser) ?? parser.expected('the name of a dictionary'),
  );
}

function parseWhile(parser: Parser, word: Token): Node {
  const condition = parser.parenthesised(word.text, () => parser.filter());
  const body = parser.filter();
  const span = parser.spanFrom(word);
  if (condition.kind !== 'regexMatch') return { kind: 'while', type: 'logical', span, condition, body };
  return { kind: 'regexLoop', type: 'logical', span, text: condition.text, pattern: condition.pattern, body };
}

export const LOOP_RULES: Rules = {
  square: parseSquare,
  piece: parsePiece,
  '[forall]': parseForAll,
  string: parseStringLoop,
  while: parseWhile,
  loop(parser, word) {
    const body = parser.filter();
    return { kind: 'loop', type: 'logical', span: parser.spanFrom(word), body };
  },
};
