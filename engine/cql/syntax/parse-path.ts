import { Level } from './levels.ts';
import { Parameters } from './parameters.ts';
import { refuseArithmetic, SEARCH_WORDS, searchSettings } from './parse-line.ts';
import type { Parser } from './parser.ts';
import { fail, joinSpans } from './problem.ts';
import { canSkip, isSuffix, parseRepetition } from './repetition.ts';
import { atom, type Rules } from './rule.ts';
import type { Token } from './token.ts';
import type { Node, Path, Pattern } from './tree.ts';

const WORDS = [...SEARCH_WORDS, 'primary', 'secondary', 'keepallbest', 'verbose', 'piecepath', 'max', 'focus', 'title'];

type Operands = Pick<Path, 'max' | 'focus' | 'focusCapture' | 'title'>;

function parseParameters(parser: Parser, parameters: Parameters): Operands {
  const operands: Operands = { focusCapture: false };
  for (let word; (word = parameters.accept(WORDS)) !== undefined || parameters.acceptRange();) {
    if (word === 'max') operands.max = parser.operand(Level.or, word, 'number');
    if (word === 'title') operands.title = parser.expectKind('string', 'a title in quotes').text;
    if (word === 'focus') {
      operands.focusCapture = parser.accept('capture');
      operands.focus = parser.operand(Level.arrow, word, 'set');
    }
  }
  parameters.refuse('secondary', 'has no `secondary` parameter. Write `-- secondary` to test a move');
  parameters.forbid(['primary'], ['focus', 'singlecolor']);
  parameters.forbid(['focus'], ['singlecolor']);
  if (!parameters.first(['focus', 'singlecolor']))
    parameters.refuse('piecepath', 'takes `piecepath` only with `focus` or `singlecolor`');
  return operands;
}

function repeatLast(parser: Parser, items: Pattern[]): void {
  const { span } = parser.peek();
  const last = items.pop();
  if (last?.kind !== 'moveStep' && last?.kind !== 'group') {
    fail(
      'bad-repetition',
      span,
      'In a path this repeats the move or chain before it, and there is none. Arithmetic needs braces.',
    );
  }
  const repeated = parseRepetition(parser, last);
  if (repeated.max === Infinity && canSkip(last, 'moveStep')) {
    fail('bad-repetition', span, 'A chain that can match without a move would repeat for ever.');
  }
  items.push(repeated);
}

/** The filters after a dash, up to the next dash, chain or suffix, become its targets. */
function addFilter(items: Pattern[], filter: Node, isStep: boolean): void {
  const last = items.at(-1);
  if (filter.kind === 'dash' && isStep) {
    items.push({ kind: 'moveStep', span: filter.span, dash: filter });
    return;
  }
  refuseArithmetic(filter);
  if (last?.kind === 'moveStep') {
    last.dash.targets.push(filter);
    last.dash.type = filter.type;
    last.span = joinSpans(last.span, filter.span);
  } else items.push({ kind: 'testStep', span: filter.span, filter });
}

function parseConstituents(parser: Parser): Pattern[] {
  const items: Pattern[] = [];
  do {
    const first = parser.peek();
    if (isSuffix(first)) repeatLast(parser, items);
    else if (items.at(-1)?.kind !== 'moveStep' && parser.accept('(')) {
      const chain = parser.nested(() => parser.bracketed(')', () => parseConstituents(parser)));
      items.push({ kind: 'group', span: parser.spanFrom(first), items: chain });
    } else addFilter(items, parser.filter(), true);
  } while (!parser.atClose());
  return items;
}

function parsePath(parser: Parser, word: Token): Node {
  return parser.within({ inPath: true, blankLineEnds: true, afterDash: false }, () => {
    const parameters = new Parameters(parser, word);
    const operands = parseParameters(parser, parameters);
    const pattern = parseConstituents(parser);
    return {
      kind: 'path',
      span: parser.spanFrom(word),
      ...searchSettings(parameters),
      ...operands,
      pattern,
      primary: parameters.has('primary'),
      keepAllBest: parameters.has('keepallbest'),
      verbose: parameters.has('verbose'),
      piecePath: parameters.has('piecepath'),
      atomicSlots: [...parser.atomicSlots],
    };
  });
}

export const PATH_RULES: Rules = {
  path: parsePath,
  pathcount: atom({ kind: 'pathCount', type: 'number' }),
  pathcountunfocused: atom({ kind: 'pathCountUnfocused', type: 'number' }),
  pathstart: atom({ kind: 'pathStart', type: 'position' }),
  pathlastposition: atom({ kind: 'pathLastPosition', type: 'position' }),
};
