/** `x in S` holds for an empty `x`, and a piece variable is empty once its piece has been captured. */
import { childrenOf } from '../children.ts';
import type { Parser } from '../grammar/parser.ts';
import { joinSpans, replaceWith, warning } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Node, NodeKind, Slot } from '../tree.ts';

const LOOSER_THAN_INTERSECTION: readonly NodeKind[] = ['union', 'ray', 'attacks', 'attackedBy', 'dash'];

/** These run filters at other positions. */
const TRAVELLING: readonly NodeKind[] = ['at', 'find', 'echo', 'line', 'path', 'dash', 'move'];

/** Prepares the warning for a subset test. Whether it is due shows only in the whole tree. */
export function notePieceSubset(parser: Parser, left: Node, operator: Token, right: Node): void {
  if (left.kind !== 'variable' || !parser.symbols.variables[left.slot].piece) return;
  const name = parser.textOf(left.span);
  const fix = replaceWith(operator.span, '&', `Write \`${name} & ${parser.excerptOf(right.span)}\``);
  if (LOOSER_THAN_INTERSECTION.includes(right.kind)) {
    const { from, to } = right.span;
    fix.edits.push({ from, to: from, insert: '(' }, { from: to, to, insert: ')' });
  }
  const message = `This also matches once the piece has been captured, as \`${name}\` is then empty. With \`&\` it has to be on the board.`;
  parser.pieceSubsets.set(left.span, warning('captured-piece', joinSpans(left.span, right.span), message, fix));
}

/** `present` has the variables that a loop has bound in this very position. */
export function warnOfCapturedPieces(parser: Parser, node: Node, present: readonly Slot[] = []): void {
  if (parser.pieceSubsets.size === 0) return;
  if (node.kind === 'subset' && node.left.kind === 'variable' && !present.includes(node.left.slot)) {
    const problem = parser.pieceSubsets.get(node.left.span);
    parser.pieceSubsets.delete(node.left.span);
    if (problem) parser.report(problem);
  }
  const within = node.kind === 'pieceLoop' ? [...present, node.slot] : TRAVELLING.includes(node.kind) ? [] : present;
  for (const child of childrenOf(node)) warnOfCapturedPieces(parser, child, within);
}
