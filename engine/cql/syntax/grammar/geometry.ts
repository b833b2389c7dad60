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
import { pair, parseList, type Rule, type Rules } from './rule.ts';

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

export const GEOMETRY_RULES: Rules = {
  ...Object.fromEntries([...DIRECTION_WORDS].map(([word, steps]) => [word, direction(steps)])),
  between: pair({ kind: 'between', type: 'set' }, Level.dash, 'set'),
  ray: parseRay,
  xray: parseRay,
  pin: parsePin,
};
