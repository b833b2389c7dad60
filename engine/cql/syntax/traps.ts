/** Warnings about queries that are valid, but seldom do what their author meant. */
import { SquareSet } from '../../chess/square-set.ts';
import type { Parser } from './grammar/parser.ts';
import { Effect } from './kind-traits.ts';
import { ANY_MASK } from './piece-mask.ts';
import { error, insertAt, joinSpans, replaceWith, surround, warning } from './problem.ts';
import type { Token } from './token.ts';
import { ownEffects } from './traits.ts';
import type { Node, NumberLiteral } from './tree.ts';

/** Whether CQL stops with an error when it has to test this filter for a match. */
export function isPointlessTest(node: Node): boolean {
  if (node.kind === 'variable') return node.type !== 'set';
  return node.kind === 'player' ? node.side === undefined : (ownEffects(node) & Effect.noCondition) !== 0;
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
  const text = parser.excerptOf(subject.span);
  const example = high ? `${low.value} <= ${text} <= ${high.value}` : `${text} == ${low.value}`;
  const message = `A range after a filter belongs to CQL 5. Write a comparison: \`${example}\`.`;
  // These two hold for nearly every game, so the run would certainly stop at the number.
  const make = subject.kind === 'year' || subject.kind === 'elo' ? error : warning;
  parser.report(
    make('old-syntax', joinSpans(subject.span, (high ?? low).span), message, { label: `Write \`${example}\``, edits }),
  );
}

const isBareSquares = (node?: Node): boolean => node?.kind === 'designator' && node.pieces === ANY_MASK;

/** Spaces split a designator or a move into several filters, each of which is then tested alone. */
function warnOfSplitFilter(parser: Parser, [first, second, third]: readonly (Node | undefined)[]): boolean {
  if (first?.kind !== 'designator' || !second) return false;
  const isMove = second.kind === 'dash' && !second.from && !second.to && third?.kind === 'designator';
  const isPlacement = first.squares.equals(SquareSet.ALL) && isBareSquares(second);
  if (!isMove && !isPlacement) return false;
  const span = joinSpans(first.span, (isMove ? third : second).span);
  const text = parser.textOf(span);
  if (/[\n(){};/]/.test(text)) return false;
  const message = 'Because of the spaces these are separate filters, each tested on its own.';
  parser.report(warning('split-filter', span, message, replaceWith(span, text.replace(/\s/g, ''))));
  return true;
}

/** Looks at filters in a row. The last one of a query is tested too, but the last in braces may give them a value. */
export function warnOfTraps(parser: Parser, filters: readonly Node[], isWholeQuery: boolean): void {
  const tested = isWholeQuery ? filters.length : filters.length - 1;
  for (let index = 0; index < tested; index++) {
    const node = filters[index];
    const [next, third] = [filters.at(index + 1), filters.at(index + 2)];
    const isCountable =
      (node.type === 'number' || node.type === 'set') && node.kind !== 'compare' && node.kind !== 'number';
    if (isCountable && next?.kind === 'number' && index + 1 < tested) {
      const high = third?.kind === 'number' ? third : undefined;
      reportOldRange(parser, node, next, high);
      index += high ? 2 : 1;
    } else if (warnOfSplitFilter(parser, [node, next, third])) index += next?.kind === 'dash' ? 2 : 1;
    else if (isWholeQuery && isBareSquares(node)) {
      const squares = parser.excerptOf(node.span);
      const message = `A square always matches, whatever stands on it. A pawn there is \`P${squares}\`, and a move there \`--${squares}\`.`;
      parser.report(warning('always-matches', node.span, message));
    } else warnIfPointless(parser, node);
  }
}
