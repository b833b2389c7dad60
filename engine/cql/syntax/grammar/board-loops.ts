import { PIECE_MARKS } from '../keywords.ts';
import { fail, insertAt, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, Slot } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import type { Rules } from './rule.ts';
import { acceptWholeDictionary, defining, expectName } from './variables.ts';

/** Whether `◭x` comes next, where `◭` stands for the word `piece`. */
export function isSymbolicPiece(parser: Parser): boolean {
  const { kind, gap } = parser.peek(1);
  return PIECE_MARKS.includes(parser.peek().text) && kind === 'name' && gap === 'none';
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
    if (!keyType) {
      fail(
        'type-mismatch',
        parser.previous().span,
        `Nothing before this loop shows what keys \`${dictionaryName}\` has.`,
      );
    }
    if (first.symbol === 'string' && keyType !== 'string') {
      fail('type-mismatch', first.span, `The keys of \`${dictionaryName}\` are not strings.`);
    }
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

/** Loops that begin with a word go on with `in`, and the others with `∊`. */
function expectIn(parser: Parser, first: Token, name: Token): void {
  const [wanted, other] = first.kind === 'keyword' ? ['in', '[element]'] : ['[element]', 'in'];
  if (parser.accept(wanted)) return;
  parser.symbols.broken.add(name.text);
  const { kind, symbol, span } = parser.peek();
  if (kind === 'invalid') parser.expected(wanted);
  const fix = symbol === other ? replaceWith(span, ` ${wanted} `) : insertAt(name.span.to, ` ${wanted}`);
  fail('expected', name.span, `Expected \`${wanted}\` and what to go through after \`${name.text}\`.`, fix);
}

function parseSquare(parser: Parser, word: Token): Node {
  const all = parser.accept('all');
  const name = expectName(parser);
  expectIn(parser, word, name);
  return parseBoardLoop(parser, word, name, false, all);
}

/** A piece loop or assignment, from just after `piece` or `◭`. */
export function parsePiece(parser: Parser, first: Token): Node {
  const all = parser.accept('all');
  const name = expectName(parser);
  if (all || !parser.accept('=')) {
    expectIn(parser, first, name);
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
  expectIn(parser, word, name);
  return parseBoardLoop(parser, word, name, piece, true);
}

function parseStringLoop(parser: Parser, word: Token): Node {
  const name = expectName(parser);
  expectIn(parser, word, name);
  return parseDictionaryLoop(
    parser,
    word,
    name,
    acceptWholeDictionary(parser) ?? parser.expected('the name of a dictionary'),
  );
}

export const LOOP_RULES: Rules = {
  square: parseSquare,
  piece: parsePiece,
  '[forall]': parseForAll,
  string: parseStringLoop,
};
