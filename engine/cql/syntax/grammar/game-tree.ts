import type { Token } from '../token.ts';
import type { Node } from '../tree.ts';
import { Level } from './levels.ts';
import { numberLiteral } from './numbers.ts';
import type { Parser } from './parser.ts';
import { atom, pair, prefix, type Rules } from './rule.ts';

function parseChild(parser: Parser, word: Token): Node {
  const operand = parser.accept('(')
    ? parser.bracketed(')', () => parser.operand(Level.sum, word.text, 'number'))
    : numberLiteral(0, word.span);
  return { kind: 'child', type: 'position', span: parser.spanFrom(word), operand };
}

const currentPosition = atom({ kind: 'currentPosition', type: 'position' });

export const GAME_TREE_RULES: Rules = {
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
};
