import type { Token } from '../token.ts';
import type { Node } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { atom, prefix, type Rules } from './rule.ts';

function parseMakeSquare(parser: Parser, word: Token): Node {
  const readArguments = (): Node[] => {
    const first = parser.operand(Level.sum, word.text, 'number', 'string');
    return first.type === 'string' ? [first] : [first, parser.operand(Level.sum, word.text, 'number')];
  };
  const [first, rank] = parser.accept('(')
    ? parser.bracketed(')', readArguments)
    : [parser.operand(Level.sum, word.text, 'string')];
  const span = parser.spanFrom(word);
  if (first.type === 'string') return { kind: 'namedSquare', type: 'set', span, operand: first };
  return { kind: 'makeSquare', type: 'set', span, file: first, rank };
}

export const SET_RULES: Rules = {
  '.': atom({ kind: 'allSquares', type: 'set' }),
  '[]': atom({ kind: 'noSquares', type: 'set' }),
  '~': prefix({ kind: 'complement', type: 'set' }, Level.attack, 'set'),
  light: prefix({ kind: 'shade', type: 'set', shade: 'light' }, Level.colon, 'set'),
  dark: prefix({ kind: 'shade', type: 'set', shade: 'dark' }, Level.colon, 'set'),
  makesquare: parseMakeSquare,
  power: prefix({ kind: 'power', type: 'number' }, Level.dash, 'set'),
  file: prefix({ kind: 'file', type: 'number' }, Level.dash, 'set'),
  rank: prefix({ kind: 'rank', type: 'number' }, Level.dash, 'set'),
  type: prefix({ kind: 'pieceType', type: 'number' }, Level.dash, 'set'),
  colortype: prefix({ kind: 'colorType', type: 'number' }, Level.dash, 'set'),
  pieceid: prefix({ kind: 'pieceId', type: 'number' }, Level.dash, 'set'),
  piecename: prefix({ kind: 'pieceName', type: 'string' }, Level.dash, 'set'),
  typename: prefix({ kind: 'typeName', type: 'string' }, Level.dash, 'set'),
};
