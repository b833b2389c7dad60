// `hhdb`. What holds for a whole study is a tag input, and what is left here is said in other filters.
import { drop, type Code, type Label } from '../../../wasm/code.ts';
import type { HhdbAward, HhdbTest, Node, Span } from '../../syntax/tree.ts';
import { test, type Family } from '../emit.ts';
import type { Scope } from '../scope.ts';
import { improve } from './numbers.ts';
import { inputValue } from './tags.ts';

const commentHas = (value: string, span: Span): Node => ({
  kind: 'substring',
  type: 'logical',
  span,
  left: { kind: 'string', type: 'string', span, value },
  right: { kind: 'originalComment', type: 'string', span },
});

/** A study's variation begins with a secondary move that is not marked as another main line. */
function lineTest({ test: wanted, span }: HhdbTest, scope: Scope, fail: Label): Code {
  const common = { type: 'logical', span } as const;
  const not = (operand: Node): Node => ({ ...common, kind: 'not', operand });
  const body: Node = {
    ...common,
    kind: 'and',
    left: { ...common, kind: 'secondary' },
    right: not(commentHas('<main>', span)),
  };
  const left: Node = { ...common, kind: 'variation' };
  const inVariation: Node = {
    ...common,
    kind: 'and',
    left,
    right: { kind: 'find', type: 'position', span, backward: true, quiet: true, body },
  };
  return test(wanted === 'variation' ? inVariation : not(inVariation), scope, fail);
}

function sortByAward(node: HhdbAward, scope: Scope, fail: Label): Code {
  const { query, sortValues } = scope.unit;
  const input = { filter: node, use: 'test', sources: ['Event'] } as const;
  return [
    drop(inputValue(input, scope, fail)),
    (node.keys ?? []).map((key) =>
      improve(scope, sortValues[key], inputValue({ ...input, use: key }, scope, fail), query.sortKeys[key].best),
    ),
  ];
}

export const hhdb: Family = {
  tests: {
    hhdbMark: ({ text, span }, scope, fail) => test(commentHas(text, span), scope, fail),
    hhdbTest: lineTest,
    hhdbAward: sortByAward,
  },
};
