import type { TransformWord } from '../options.ts';
import { fail } from '../problem.ts';
import { MAPPINGS } from '../mappings.ts';
import { Rewriter, transformFields } from '../transforms/rewrite.ts';
import { warnOfCountedComparison } from '../traps.ts';
import type { Node, Range, Span, Transform } from '../tree.ts';
import type { Parser } from './parser.ts';
import { parseCountRange } from './range.ts';
import { atom, type Rule, type Rules } from './rule.ts';

function withoutBraces(node: Node): Node {
  return node.kind === 'sequence' && node.filters.length === 1 ? withoutBraces(node.filters[0]) : node;
}

/** A transform with no range merges with one that is its whole body, and takes over that one's range. */
export function applyTransform(
  parser: Parser,
  word: TransformWord,
  body: Node,
  span: Span,
  ownRange?: Range,
): Transform {
  const inner = withoutBraces(body);
  const merges = !ownRange && inner.kind === 'transform';
  const originals = merges ? inner : { copies: [body], mappings: [''] };
  const range = merges ? inner.range : ownRange;

  const onNode = (): void => parser.spend(1, span);
  const copies = MAPPINGS[word].flatMap((mapping) => new Rewriter(mapping, onNode).copies(originals));
  const bodyType = body.type === 'set' || body.type === 'number' ? body.type : 'logical';
  return { kind: 'transform', type: range ? 'number' : bodyType, span, range, ...transformFields(copies) };
}

function transform(name: TransformWord): Rule {
  return (parser, word) => {
    const range = parseCountRange(parser);
    if (range && name === 'reversecolor') {
      fail('bad-parameter', parser.previous().span, '`reversecolor` makes one copy, so it takes no count or range.');
    }
    const body = parser.filter();
    if (range && !range.min) warnOfCountedComparison(parser, word, body);
    return applyTransform(parser, name, body, parser.spanFrom(word), range);
  };
}

export const TRANSFORM_RULES: Rules = {
  ...Object.fromEntries(Object.keys(MAPPINGS).map((name) => [name, transform(name as TransformWord)])),
  flipdihedral: transform('flip'),
  dihedral: transform('flip'),
  notransform(parser, word) {
    const operand = parser.filter();
    return { kind: 'noTransform', type: operand.type, span: parser.spanFrom(word), operand };
  },
  currenttransform: atom({ kind: 'currentTransform', type: 'string', mapping: '' }),
};
