import { SquareSet } from '../../../chess/square-set.ts';
import { letterMask } from '../piece-mask.ts';
import { fail, joinSpans } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Dash, Node, Path, Pattern } from '../tree.ts';
import { Level } from './levels.ts';
import { refuseArithmetic, SEARCH_WORDS, searchSettings } from './line.ts';
import { Parameters } from './parameters.ts';
import type { Parser } from './parser.ts';
import { canSkip, isSuffix, parseRepetition } from './repetition.ts';
import { atom, type Rules } from './rule.ts';

const WORDS = [...SEARCH_WORDS, 'primary', 'secondary', 'keepallbest', 'verbose', 'piecepath', 'max', 'focus', 'title'];

type Operands = Pick<Path, 'max' | 'focus' | 'focusCapture' | 'title'>;

function parseParameters(parser: Parser, parameters: Parameters): Operands {
  const operands: Operands = { focusCapture: false };
  for (let word; (word = parameters.accept(WORDS)) !== undefined || parameters.acceptRange();) {
    if (word === 'max') operands.max = parser.operand(Level.or, word, 'number');
    if (word === 'title') operands.title = parser.expectKind('string', 'a title in quotes').text;
    if (operands.title === '') fail('expected', parser.previous().span, 'A title cannot be empty.');
    if (word === 'focus') {
      operands.focusCapture = parser.accept('capture');
      operands.focus = parser.operand(Level.arrow, word, 'set');
    }
  }
  parameters.refuse('secondary', 'has no `secondary` parameter. Write `-- secondary` to test a move');
  parameters.forbid(['primary'], ['focus', 'singlecolor']);
  parameters.forbid(['focus'], ['singlecolor']);
  if (!parameters.first(['focus', 'singlecolor'])) {
    parameters.refuse('piecepath', 'takes `piecepath` only with `focus` or `singlecolor`');
  }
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
function addTest(items: Pattern[], filter: Node): void {
  refuseArithmetic(filter);
  const last = items.at(-1);
  if (last?.kind === 'moveStep') {
    last.dash.targets.push(filter);
    last.dash.type = filter.type;
    last.span = joinSpans(last.span, filter.span);
  } else items.push({ kind: 'testStep', span: filter.span, filter });
}

/** In a path, the parentheses after a dash begin a filter of their own: `--(x) & y` has the one target `(x) & y`. */
function addMove(parser: Parser, items: Pattern[], dash: Dash, first: Token): void {
  const bracketed = dash.targets.pop();
  items.push({ kind: 'moveStep', span: dash.span, dash });
  if (!bracketed) return;
  dash.type = 'logical';
  const filter = parser.resume(bracketed, { ...first, symbol: '(', span: bracketed.span });
  if (filter.kind === 'dash') addMove(parser, items, filter, first);
  else addTest(items, filter);
}

/**
 * Reads a move or a test. A leading dash, one that no other dash comes directly before, is always a move.
 * Any other is a move only if no operator takes it as an operand.
 */
function parseStep(parser: Parser, items: Pattern[]): void {
  const first = parser.peek();
  const leading = items.at(-1)?.kind !== 'moveStep';
  const node = parser.within({ step: { first, leading } }, () => parser.filter(leading ? Level.dash : Level.or));
  if (node.kind !== 'dash') return addTest(items, leading ? parser.resume(node, first) : node);
  if (first.symbol === '{' && node.from?.span.from !== first.span.from) return addTest(items, node);

  addMove(parser, items, node, first);
}

function parseConstituents(parser: Parser): Pattern[] {
  const items: Pattern[] = [];
  do {
    const first = parser.peek();
    if (isSuffix(first)) repeatLast(parser, items);
    else if (items.at(-1)?.kind !== 'moveStep' && parser.accept('(')) {
      const chain = parser.nested(() => parser.bracketed(')', () => parseConstituents(parser)));
      items.push({ kind: 'group', span: parser.spanFrom(first), items: chain });
    } else parseStep(parser, items);
  } while (parser.atFilter() || isSuffix(parser.peek()));
  return items;
}

function parsePath(parser: Parser, word: Token): Node {
  return parser.within({ inPath: true, blankLineEnds: true, afterDash: false }, () => {
    const parameters = new Parameters(parser, word, ['title']);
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
      signature: parameters.has('singlecolor') ? [{ pieces: letterMask('K'), squares: SquareSet.ALL }] : undefined,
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
