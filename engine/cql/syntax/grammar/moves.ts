import type { Token } from '../token.ts';
import type { Castling, MoveFilter, Node } from '../tree.ts';
import { promotionTo, refuseInPath } from './dashes.ts';
import { Level } from './levels.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { atom, type Rules } from './rule.ts';
import { parseSpeculation } from './speculation.ts';

const CASTLINGS: Record<string, Castling> = { castle: 'any', 'o-o': 'short', 'o-o-o': 'long' };
const CASTLING = Object.keys(CASTLINGS);
const CAPTURE = ['capture', 'captures'];
const EN_PASSANT = ['enpassant', 'enpassantsquare'];
const GENERATED = ['legal', 'pseudolegal'] as const;
const BRANCHES = ['primary', 'secondary'] as const;

const SET_FIELDS: Partial<Record<string, 'from' | 'to' | 'capture' | 'enPassantSquare'>> = {
  from: 'from',
  to: 'to',
  capture: 'capture',
  captures: 'capture',
  enpassantsquare: 'enPassantSquare',
};

const WORDS = [
  'from',
  'to',
  'promote',
  'null',
  'previous',
  'count',
  'all',
  ...CAPTURE,
  ...EN_PASSANT,
  ...CASTLING,
  ...GENERATED,
  ...BRANCHES,
];

const REPEATABLE = ['null', 'previous', 'count', ...CAPTURE, ...GENERATED, ...BRANCHES];

function checkCombination(parameters: Parameters, hasTarget: boolean): void {
  parameters.forbid(GENERATED, [
    ...GENERATED,
    ...BRANCHES,
    'previous',
    'null',
    ...(hasTarget ? [] : [...CAPTURE, 'promote']),
  ]);
  parameters.forbid(['null'], ['promote', ...EN_PASSANT]);
  parameters.forbid(['promote'], EN_PASSANT);
  for (const family of [BRANCHES, CASTLING, EN_PASSANT]) parameters.forbid(family, family);
  if (hasTarget) return;
  parameters.refuse('all', 'takes `all` only before a target, as in `move legal all : check`');
  if (!parameters.first(GENERATED)) parameters.refuse('count', 'takes `count` only with `legal` or `pseudolegal`');
}

/** The first parameter decides the value. */
function resultOf(parameters: Parameters): Pick<MoveFilter, 'result' | 'type'> {
  if (parameters.has('count')) return { result: 'count', type: 'number' };
  const field = SET_FIELDS[parameters.first(WORDS.filter((word) => word !== 'all')) ?? ''];
  return field && field !== 'enPassantSquare' ? { result: field, type: 'set' } : { result: 'test', type: 'logical' };
}

function parseMove(parser: Parser, word: Token): Node {
  const parameters = new Parameters(parser, word, REPEATABLE);
  const operands: Pick<MoveFilter, 'from' | 'to' | 'capture' | 'enPassantSquare' | 'promotion'> = {};
  for (let parameter; (parameter = parameters.accept(WORDS));) {
    const field = SET_FIELDS[parameter];
    if (field) operands[field] = parser.operand(Level.colon, parameter, 'set');
    else if (parameter === 'promote') Object.assign(operands, promotionTo(parser.filter(Level.colon)));
    else refuseInPath(parser, parser.previous());
  }
  const hasTarget = parser.at(':') && !parser.context.beforeSliceColon;
  checkCombination(parameters, hasTarget);

  const generated = parameters.first(GENERATED);
  const comment = !generated && parser.at('comment') ? parser.filter(Level.colon) : undefined;
  const move: MoveFilter = {
    kind: 'move',
    ...resultOf(parameters),
    span: parser.spanFrom(word),
    source: generated ?? (parameters.has('previous') ? 'previous' : 'next'),
    ...operands,
    enPassant: parameters.first(EN_PASSANT) !== undefined,
    castling: CASTLINGS[parameters.first(CASTLING) ?? ''],
    nullMove: parameters.has('null'),
    branch: parameters.first(BRANCHES),
    comment,
  };
  return hasTarget ? parseSpeculation(parser, word, move, parameters.has('all')) : move;
}

export const MOVE_RULES: Rules = {
  move: parseMove,
  ...Object.fromEntries(
    CASTLING.map((word) => [word, atom({ kind: 'castled', type: 'logical', castling: CASTLINGS[word] })]),
  ),
  from: atom({ kind: 'lastFrom', type: 'set' }),
  to: atom({ kind: 'lastTo', type: 'set' }),
  enpassantsquare: atom({ kind: 'enPassantSquare', type: 'set' }),
  enpassant: atom({ kind: 'enPassant', type: 'logical' }),
  nullmove: atom({ kind: 'nullMove', type: 'logical' }),
  primary: atom({ kind: 'primary', type: 'logical' }),
  secondary: atom({ kind: 'secondary', type: 'logical' }),
};
