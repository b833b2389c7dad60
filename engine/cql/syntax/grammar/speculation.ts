// The target of a speculative move.
import { childrenOf } from '../children.ts';
import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import { isGenerated } from '../traits.ts';
import { warnIfPointless } from '../traps.ts';
import type { MoveFilter, Node, NodeKind, Speculation } from '../tree.ts';
import { Level } from './levels.ts';
import type { Parser } from './parser.ts';

/** These search the game from the position, or make a value of it. */
const NEEDS_REAL_POSITION: Partial<Record<NodeKind, string>> = {
  currentPosition: 'currentposition',
  positionId: 'positionid',
  find: 'find',
  echo: 'echo',
  line: 'line',
  path: 'path',
};

/** `depth` counts the imagined moves that lead to the filter's position. */
function requireImaginable(node: Node, depth: number): void {
  const word = node.kind === 'parent' && depth > 1 ? 'parent' : depth > 0 && NEEDS_REAL_POSITION[node.kind];
  if (word) {
    const hint =
      'Name a position of the game before the move, as in `Here = currentposition`, and write `Here:` in front.';
    fail('imagined-position', node.span, `\`${word}\` needs a position of the game, and this one is imagined. ${hint}`);
  }
  for (const child of childrenOf(node)) {
    if (node.kind === 'speculation' && child === node.target)
      requireImaginable(child, depth + Number(isGenerated(node.move)));
    // What follows `position :` is back in the game, and its own speculative moves have been looked at.
    else if (node.kind !== 'at' || child !== node.body) requireImaginable(child, depth);
  }
}

/** From the colon on. */
export function parseSpeculation(parser: Parser, word: Token, move: MoveFilter, all: boolean): Speculation {
  parser.next();
  const target = parser.filter(Level.colon);
  warnIfPointless(parser, target);
  const type = all && move.type === 'set' ? 'logical' : move.type;
  const node: Speculation = { kind: 'speculation', type, span: parser.spanFrom(word), move, all, target };
  requireImaginable(node, 0);
  return node;
}
