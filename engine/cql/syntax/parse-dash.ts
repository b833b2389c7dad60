/** `L--R=T(targets)` and `L[x]R=T(targets)`, and the words that take such a move. */
import { SquareSet } from '../../chess/square-set.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';
import { BLACK_MASK, swapColors, WHITE_MASK, type PieceMask } from './piece-mask.ts';
import { fail, insertAt, replaceWith, surround } from './problem.ts';
import { parseList, type Rules } from './rule.ts';
import type { Token } from './token.ts';
import type { Dash, MoveFilter, Node } from './tree.ts';

/** After anything else, a dash with no space before it must have a left side. */
const NO_LEFT_SIDE = /[({:+\-*/<>,~=|&]$/;
const NO_RIGHT_SIDE = /^[})*+?:(=]/;

export const isDash = ({ symbol }: Token): boolean => symbol === '--' || symbol === '[x]';

/** The kinds of piece that a promotion's designator names, in both colours. */
export function promotionMask(node: Node): PieceMask {
  if (node.kind === 'designator' && node.squares.equals(SquareSet.ALL)) {
    return (node.pieces | swapColors(node.pieces)) & (WHITE_MASK | BLACK_MASK);
  }
  fail('bad-promotion', node.span, 'A promotion needs a piece with no squares, such as `Q` or `[RBN]`.');
}

function parsePromotion(parser: Parser): Pick<Dash, 'promotion' | 'promotionText'> {
  if (!parser.at('=') || parser.peek().gap !== 'none') return {};
  parser.next();
  const node = parser.filter();
  if (node.type === 'string') return { promotionText: node };
  return { promotion: node.kind === 'allSquares' ? WHITE_MASK | BLACK_MASK : promotionMask(node) };
}

function parseTargets(parser: Parser): Node[] {
  const open = parser.peek();
  if (open.symbol !== '(' || (parser.context.inPath && open.gap !== 'none')) return [];
  if (open.gap !== 'none') {
    const fix = replaceWith({ from: parser.previous().span.to, to: open.span.from }, '', 'Remove the space');
    fail('detached-target', open.span, 'No space may come between a move and the `(` of its targets.', fix);
  }
  parser.next();
  const targets = parser.bracketed(')', () => parseList(parser, () => parser.filter()));
  if (targets.length === 0)
    fail('expected', parser.spanFrom(open), 'The parentheses after a move need at least one filter.');
  if (parser.at('(') && !parser.context.inPath)
    fail('detached-target', parser.peek().span, 'A move takes one list of targets. Put the move in braces to end it.');
  return targets;
}

/** Reads on from just after the `--` or `[x]`. */
export function parseDash(parser: Parser, first: Token, from?: Node): Dash {
  const operator = parser.previous();
  const after = parser.peek();
  const hasRight = after.gap === 'none' && !parser.atClose() && !NO_RIGHT_SIDE.test(after.symbol);
  const to = hasRight
    ? parser.within({ afterDash: true }, () => parser.operand(Level.arrow, operator.text, 'set'))
    : undefined;
  const promotion = parsePromotion(parser);
  const targets = parseTargets(parser);
  const type = targets.at(-1)?.type ?? 'logical';
  const capture = operator.symbol === '[x]';
  return { kind: 'dash', type, span: parser.spanFrom(first), capture, from, to, ...promotion, targets };
}

function parseBareDash(parser: Parser, operator: Token): Node {
  const before = parser.tokens[parser.index - 2];
  if (operator.gap === 'none' && !NO_LEFT_SIDE.test(before.symbol)) {
    const message = `\`${operator.text}\` touches what comes before it, which must then be a set of squares.`;
    const negative = operator.symbol === '--' && before.kind === 'number';
    const fix = negative ? replaceWith(operator.span, ' - -') : insertAt(operator.span.from, ' ', 'Add a space');
    fail('type-mismatch', operator.span, message, fix);
  }
  return parseDash(parser, operator);
}

function expectDash(parser: Parser, word: Token): Dash {
  const node = parser.filter(Level.dash);
  if (node.kind === 'dash') return node;
  fail('expected', node.span, `\`${word.text}\` needs a move, such as \`K--\` or \`--e4\`.`);
}

/** Reads the dash after `legal` or `pseudolegal`. */
function parseGenerated(parser: Parser, word: Token): MoveFilter {
  const { from, to, targets, capture, promotion, promotionText, span } = expectDash(parser, word);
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
  if (parser.at('legal') || parser.at('pseudolegal')) {
    const move = parseGenerated(parser, parser.next());
    return { ...move, type: 'number', span: parser.spanFrom(word), result: 'count' };
  }
  const dash = expectDash(parser, word);
  return { kind: 'countMoves', type: 'number', span: parser.spanFrom(word), dash };
}

/** In a path, a dash is a step of that path, so a filter that takes one must be in braces. */
function outsidePath(read: (parser: Parser, word: Token) => Node): Rules[string] {
  return (parser, word) => {
    const node = read(parser, word);
    if (!parser.context.inPath) return node;
    const fix = surround(node.span, '{', '}', 'Put it in braces');
    fail('needs-braces', word.span, `In a path, \`${word.text}\` must be inside braces.`, fix);
  };
}

function parsePrevious(parser: Parser, word: Token): Node {
  const dash = expectDash(parser, word);
  return { kind: 'previousDash', type: dash.type, span: parser.spanFrom(word), dash };
}

export const DASH_RULES: Rules = {
  '--': parseBareDash,
  '[x]': parseBareDash,
  currentmove: parsePrevious,
  previous: parsePrevious,
  countmoves: outsidePath(parseCount),
  legal: outsidePath(parseGenerated),
  pseudolegal: outsidePath(parseGenerated),
};
