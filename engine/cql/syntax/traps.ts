/** Warnings about queries that are valid, but seldom do what their author meant. */
import type { Parser } from './parser.ts';
import { error, insertAt, joinSpans, replaceWith, surround, warning } from './problem.ts';
import type { Token } from './token.ts';
import type { Node, NodeKind, NumberLiteral } from './tree.ts';

const POINTLESS_KINDS: ReadonlySet<NodeKind> = new Set<NodeKind>([
  'number',
  'string',
  'sideValue',
  'sideToMove',
  'abs',
  'sqrt',
  'max',
  'min',
  'pieceType',
  'typeName',
  'pieceName',
  'str',
  'concatenate',
  'length',
  'fen',
  'currentTransform',
  'lastGameNumber',
  'positionId',
  'lca',
  'distance',
  'sameContent',
  'dictionarySize',
  'readFile',
]);

/** Whether CQL stops with an error when it has to test this filter for a match. */
export function isPointlessTest(node: Node): boolean {
  if (node.kind === 'variable') return node.type !== 'set';
  return node.kind === 'player' ? node.side === undefined : POINTLESS_KINDS.has(node.kind);
}

function isPlainCount(node: Node): boolean {
  return node.kind === 'move' ? node.result === 'count' : node.kind === 'count' || node.kind === 'power';
}

/** For a filter that will be tested for a match. */
export function warnIfPointless(parser: Parser, node: Node): void {
  if (node.kind === 'sequence') return warnIfPointless(parser, node.filters[node.filters.length - 1]);
  if (isPointlessTest(node)) {
    const message =
      'This is a value and not a test, so the search stops with an error if it gets here. Compare it with something.';
    parser.report(warning('pointless-test', node.span, message));
  } else if (isPlainCount(node)) {
    const fix = insertAt(node.span.to, ' > 0', 'Compare it with 0');
    parser.report(
      warning('always-matches', node.span, 'A number matches even when it is 0, so this always does.', fix),
    );
  }
}

/** `x in S` holds for an empty `x`, and a piece variable is empty once its piece is captured. */
export function warnOfCapturedPiece(parser: Parser, left: Node, operator: Token, right: Node): void {
  if (left.kind !== 'variable' || !parser.symbols.variables[left.slot].piece) return;
  const { name } = parser.symbols.variables[left.slot];
  const fix = replaceWith(operator.span, '&', `Write \`${name} & …\``);
  if (['union', 'ray', 'attacks', 'attackedBy', 'dash'].includes(right.kind)) {
    const { from, to } = right.span;
    fix.edits.push({ from, to: from, insert: '(' }, { from: to, to, insert: ')' });
  }
  const message = `\`${name} in …\` also matches once this piece is captured, as \`${name}\` is then empty. \`&\` needs it on the board.`;
  parser.report(warning('captured-piece', joinSpans(left.span, right.span), message, fix));
}

/** The body of a counting filter reaches as far as it can, and so takes in a comparison that was meant for the count. */
export function warnOfCountedComparison(parser: Parser, word: Token, body: Node): void {
  if (body.kind !== 'compare' || body.left.kind !== 'count' || body.left.span !== body.left.operand.span) return;
  if (body.span.from !== body.left.span.from || body.right.kind !== 'number') return;
  const fix = surround(joinSpans(word.span, body.left.span), '(', ')', 'Compare the count instead');
  const message = `This comparison is part of what \`${word.text}\` counts. It does not test the count.`;
  parser.report(warning('counted-comparison', body.span, message, fix));
}

/** Before CQL 6, a filter was followed by the one or two numbers that its value had to lie between. */
function reportOldRange(parser: Parser, subject: Node, low: NumberLiteral, high?: NumberLiteral): void {
  const { from, to } = subject.span;
  const edits = high
    ? [
        { from, to: from, insert: `${low.value} <= ` },
        { from: to, to: high.span.to, insert: ` <= ${high.value}` },
      ]
    : [{ from: to, to: low.span.to, insert: ` == ${low.value}` }];
  const example = high ? `${low.value} <= … <= ${high.value}` : `… == ${low.value}`;
  const message = `A range after a filter belongs to CQL 5. Write a comparison: \`${example}\`.`;
  // These two hold for nearly every game, so the run would certainly stop at the number.
  const make = subject.kind === 'year' || subject.kind === 'elo' ? error : warning;
  parser.report(
    make('old-syntax', joinSpans(subject.span, (high ?? low).span), message, { label: `Write \`${example}\``, edits }),
  );
}

/** Looks at filters in a row, of which the first `tested` have to match and give no value. */
export function warnOfPointlessTests(parser: Parser, filters: readonly Node[], tested: number): void {
  for (let index = 0; index < tested; index++) {
    const [node, next, third] = [0, 1, 2].map((ahead) => filters.at(index + ahead));
    const isCountable =
      (node?.type === 'number' || node?.type === 'set') && node.kind !== 'compare' && node.kind !== 'number';
    const isRange = next?.kind === 'number' && (index + 1 < tested || third?.kind === 'number');
    if (node && isCountable && isRange) {
      const high = third?.kind === 'number' ? third : undefined;
      reportOldRange(parser, node, next, high);
      index += high ? 2 : 1;
    } else if (node) warnIfPointless(parser, node);
  }
}
