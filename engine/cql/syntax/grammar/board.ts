import { SquareSet } from '../../../chess/square-set.ts';
import { ALL_STEPS, DIRECTION_WORDS } from '../directions.ts';
import { letterMask } from '../piece-mask.ts';
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, Pin, Step } from '../tree.ts';
import { Level } from './levels.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { parseRange } from './range.ts';
import { atom, pair, parseList, prefix, type Rule, type Rules } from './rule.ts';

function direction(steps: readonly Step[]): Rule {
  return (parser, word) => {
    const range = parseRange(parser, true);
    const operand = parser.operand(Level.colon, word.text, 'set');
    return { kind: 'direction', type: 'set', span: parser.spanFrom(word), steps, range, operand };
  };
}

function parseRaySteps(parser: Parser): readonly Step[] {
  const steps: Step[] = [];
  for (let more; (more = DIRECTION_WORDS.get(parser.peek().symbol));) {
    const word = parser.next();
    if (more.some((step) => steps.includes(step))) {
      fail('repeated-parameter', word.span, `\`${word.text}\` overlaps a direction that this ray already has.`);
    }
    steps.push(...more);
  }
  return steps.length > 0 ? steps : ALL_STEPS;
}

function parseRay(parser: Parser, word: Token): Node {
  const attack = word.symbol === 'xray' || parser.accept('attack') || parser.accept('attacks');
  const steps = attack ? ALL_STEPS : parseRaySteps(parser);
  const sets = parser.parenthesised(word.text, () =>
    parseList(parser, () => parser.operand(Level.dash, word.text, 'set')),
  );
  const span = parser.spanFrom(word);
  if (sets.length < 2) fail('argument-count', span, `\`${word.text}\` needs two or more sets of squares.`);
  return { kind: 'ray', type: 'set', span, steps, attack, sets, result: 'last' };
}

const PIN_ROLES = ['from', 'through', 'to'] as const;

function parsePin(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word);
  const given: Partial<Record<string, Node>> = {};
  for (let role; (role = parameters.accept(PIN_ROLES));) given[role] = parser.operand(Level.colon, role, 'set');
  const anywhere = (): Node => ({ kind: 'allSquares', type: 'set', span: word.span });
  const pieces = letterMask('K') | letterMask('k');
  const pin: Pin = {
    kind: 'pin',
    type: 'set',
    span: parser.spanFrom(word),
    from: given.from ?? anywhere(),
    through: given.through ?? anywhere(),
    to: given.to ?? { kind: 'designator', type: 'set', span: word.span, pieces, squares: SquareSet.ALL },
    result: parameters.first(PIN_ROLES) ?? 'through',
  };
  return pin;
}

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

export const BOARD_RULES: Rules = {
  ...Object.fromEntries([...DIRECTION_WORDS].map(([word, steps]) => [word, direction(steps)])),
  '.': atom({ kind: 'allSquares', type: 'set' }),
  '[]': atom({ kind: 'noSquares', type: 'set' }),
  '~': prefix({ kind: 'complement', type: 'set' }, Level.attack, 'set'),
  light: prefix({ kind: 'shade', type: 'set', shade: 'light' }, Level.colon, 'set'),
  dark: prefix({ kind: 'shade', type: 'set', shade: 'dark' }, Level.colon, 'set'),
  between: pair({ kind: 'between', type: 'set' }, Level.dash, 'set'),
  ray: parseRay,
  xray: parseRay,
  pin: parsePin,
  makesquare: parseMakeSquare,

  power: prefix({ kind: 'power', type: 'number' }, Level.dash, 'set'),
  file: prefix({ kind: 'file', type: 'number' }, Level.dash, 'set'),
  rank: prefix({ kind: 'rank', type: 'number' }, Level.dash, 'set'),
  type: prefix({ kind: 'pieceType', type: 'number' }, Level.dash, 'set'),
  colortype: prefix({ kind: 'colorType', type: 'number' }, Level.dash, 'set'),
  pieceid: prefix({ kind: 'pieceId', type: 'number' }, Level.dash, 'set'),
  piecename: prefix({ kind: 'pieceName', type: 'string' }, Level.dash, 'set'),
  typename: prefix({ kind: 'typeName', type: 'string' }, Level.dash, 'set'),

  connectedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'connected' }),
  isolatedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'isolated' }),
  doubledpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'doubled' }),
  passedpawns: atom({ kind: 'pawnStructure', type: 'set', feature: 'passed' }),

  check: atom({ kind: 'check', type: 'logical' }),
  mate: atom({ kind: 'mate', type: 'logical' }),
  stalemate: atom({ kind: 'stalemate', type: 'logical' }),
  puremate: atom({ kind: 'matePicture', type: 'set', quality: 'pure', ending: 'mate' }),
  modelmate: atom({ kind: 'matePicture', type: 'set', quality: 'model', ending: 'mate' }),
  idealmate: atom({ kind: 'matePicture', type: 'set', quality: 'ideal', ending: 'mate' }),
  purestalemate: atom({ kind: 'matePicture', type: 'set', quality: 'pure', ending: 'stalemate' }),
  modelstalemate: atom({ kind: 'matePicture', type: 'set', quality: 'model', ending: 'stalemate' }),
  idealstalemate: atom({ kind: 'matePicture', type: 'set', quality: 'ideal', ending: 'stalemate' }),

  wtm: atom({ kind: 'toMove', type: 'logical', side: 'white' }),
  btm: atom({ kind: 'toMove', type: 'logical', side: 'black' }),
  white: atom({ kind: 'sideValue', type: 'number', side: 'white' }),
  black: atom({ kind: 'sideValue', type: 'number', side: 'black' }),
  sidetomove: atom({ kind: 'sideToMove', type: 'number' }),
};
