/** `L--R=T(targets)` and `L[x]R=T(targets)`, and the words that take such a move. */
import { SquareSet } from '../../../chess/square-set.ts';
import { BLACK_MASK, swapColors, WHITE_MASK } from '../piece-mask.ts';
import { fail, insertAt, replaceWith } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Dash, MoveFilter, Node } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { parseList, type Rules } from './rule.ts';

/** After anything else, a dash with no space before it must have a left side. */
const NO_LEFT_SIDE = /[({:+\-*/<>,~=|&]$/;

export const isDash = ({ symbol }: Token): boolean => symbol === '--' || symbol === '[x]';

/** The colours in a promotion's designator mean nothing. */
export function promotionTo(node: Node): Pick<Dash, 'promotion' | 'signature'> {
  if (node.kind === 'designator' && node.squares.equals(SquareSet.ALL)) {
    return { promotion: (node.pieces | swapColors(node.pieces)) & (WHITE_MASK | BLACK_MASK), signature: [node] };
  }
  fail('bad-promotion', node.span, 'A promotion needs a piece with no squares, such as `Q` or `[RBN]`.');
}

function parsePromotion(parser: Parser): Pick<Dash, 'promotion' | 'promotionText' | 'signature'> {
  const node = parser.filter();
  if (node.type === 'string') return { promotionText: node };
  return node.kind === 'allSquares' ? { promotion: WHITE_MASK | BLACK_MASK } : promotionTo(node);
}

function parseTargets(parser: Parser, first: Token): Node[] {
  const open = parser.peek();
  const { step } = parser.context;
  const isStep = step?.first === first;
  if (open.symbol !== '(' || (isStep && (step.leading || open.gap !== 'none'))) return [];
  if (open.gap !== 'none') {
    const fix = replaceWith({ from: parser.previous().span.to, to: open.span.from }, '', 'Remove the space');
    fail('detached-target', open.span, 'No space may come between a move and the `(` of its targets.', fix);
  }
  parser.next();
  const targets = parser.bracketed(')', () => parseList(parser, () => parser.filter()));
  if (targets.length === 0) {
    fail('expected', parser.spanFrom(open), 'The parentheses after a move need at least one filter.');
  }
  if (parser.at('(') && !isStep) {
    fail('detached-target', parser.peek().span, 'A move takes one list of targets. Put the move in braces to end it.');
  }
  return targets;
}

/** Reads on from just after the `--` or `[x]`. */
export function parseDash(parser: Parser, first: Token, from?: Node): Dash {
  const operator = parser.previous();
  const after = parser.peek();
  const touches = after.gap === 'none';
  const hasRight = touches && parser.atFilter() && after.symbol !== '(';
  const to = hasRight
    ? parser.within({ afterDash: true }, () => parser.operand(Level.arrow, operator.text, 'set'))
    : undefined;
  const promotion = touches && parser.accept('=') ? parsePromotion(parser) : {};
  const targets = parseTargets(parser, first);
  const type = targets.at(-1)?.type ?? 'logical';
  const capture = operator.symbol === '[x]';
  return { kind: 'dash', type, span: parser.spanFrom(first), capture, from, to, ...promotion, targets };
}

function parseBareDash(parser: Parser, operator: Token): Node {
  const before = parser.tokens[parser.index - 2];
  const { step } = parser.context;
  const leadsStep = step?.first === operator && step.leading;
  if (operator.gap === 'none' && !leadsStep && !NO_LEFT_SIDE.test(before.symbol)) {
    const message = `\`${operator.text}\` touches what comes before it, which must then be a set of squares.`;
    const negative = operator.symbol === '--' && before.kind === 'number';
    const fix = negative ? replaceWith(operator.span, ' - -') : insertAt(operator.span.from, ' ', 'Add a space');
    fail('type-mismatch', operator.span, message, fix);
  }
  return parseDash(parser, operator);
}

function requireDash(node: Node, word: Token): Dash {
  if (node.kind === 'dash') return node;
  fail('expected', node.span, `\`${word.text}\` needs a move, such as \`K--\` or \`--e4\`.`);
}

/** In a path, the dash after such a word could be mistaken for the next move. */
export function refuseInPath(parser: Parser, { symbol, span }: Token): void {
  if (parser.context.inPath && (symbol === 'legal' || symbol === 'countmoves')) {
    fail('needs-braces', span, `In a path, a filter with \`${symbol}\` must be inside braces.`);
  }
}

function parseGenerated(parser: Parser, word: Token): MoveFilter {
  refuseInPath(parser, word);
  const { from, to, targets, capture, promotion, promotionText, span } = requireDash(parser.filter(Level.dash), word);
  const special = targets.at(0);
  const castling = special?.kind === 'castled' ? special.castling : undefined;
  const enPassant = special?.kind === 'enPassant';
  if (capture || promotion !== undefined || promotionText) {
    fail(
      'bad-parameter',
      span,
      `\`${word.text}\` takes \`--\` with no promotion. For captures, name the piece: \`--a\`.`,
    );
  }
  if (targets.length > (castling || enPassant ? 1 : 0)) {
    fail(
      'bad-parameter',
      span,
      `After \`${word.text}\`, the only target is one of \`castle\`, \`o-o\`, \`o-o-o\` and \`enpassant\`.`,
    );
  }
  const source = word.symbol === 'legal' ? 'legal' : 'pseudolegal';
  const rest = { from, to, castling, enPassant, nullMove: false };
  return { kind: 'move', type: 'set', span: parser.spanFrom(word), source, result: 'to', ...rest };
}

function parseCount(parser: Parser, word: Token): Node {
  refuseInPath(parser, word);
  const node = parser.filter(Level.dash);
  const span = parser.spanFrom(word);
  const isGenerated = node.kind === 'move' && node.result === 'to' && node.source.endsWith('legal');
  if (isGenerated) return { ...node, type: 'number', span, result: 'count' };
  return { kind: 'countMoves', type: 'number', span, dash: requireDash(node, word) };
}

function parsePrevious(parser: Parser, word: Token): Node {
  const dash = requireDash(parser.filter(Level.dash), word);
  return { kind: 'previousDash', type: dash.type, span: parser.spanFrom(word), dash };
}

export const DASH_RULES: Rules = {
  '--': parseBareDash,
  '[x]': parseBareDash,
  currentmove: parsePrevious,
  previous: parsePrevious,
  countmoves: parseCount,
  legal: parseGenerated,
  pseudolegal: parseGenerated,
};
