// CQL 6.2 tidies players' names as it reads them, so there `Carlsen,M` is found only as `Carlsen, M`. Motif shows names as
// they are written, and so a query may spell them either way.
import { childrenOf } from './children.ts';
import type { Node } from './tree.ts';

/** With one space after each comma, and no spaces around it or dots at its end. */
export const tidyName = (name: string): string => name.replace(/, */g, ', ').replace(/^ +|(?<![. \t])[. \t]+$/g, '');

/** In a pattern, a comma before a digit or a brace belongs to a repeat. */
const UNTIDY_COMMA = /,[^ \d}]|, {2}/;

/** Whether a filter looks for a literal that it would not find in a tidy name. */
function needsWrittenName(node: Node, children: Node[]): boolean {
  if (node.kind === 'regexMatch') return UNTIDY_COMMA.test(node.pattern);
  const literal = children.find((child) => child.kind === 'string')?.value ?? '';
  if (node.kind === 'substring') return UNTIDY_COMMA.test(literal) || literal.endsWith('.');
  const isEquality = node.kind === 'equal' || (node.kind === 'compare' && node.operator === '==');
  return isEquality && tidyName(literal) !== literal;
}

export function markWrittenNames(body: Node): void {
  const pending = [body];
  for (let node = pending.pop(); node; node = pending.pop()) {
    const children = childrenOf(node);
    const player = children.find((child) => child.kind === 'player');
    if (player && needsWrittenName(node, children)) player.asWritten = true;
    for (const child of children) pending.push(child);
  }
}
