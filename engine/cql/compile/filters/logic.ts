// Sequences, connectives, conditions and plain loops.
import { block, branch, I32, I64, loop, NOTHING, type Code, type Label } from '../../../wasm/code.ts';
import { i32 } from '../../../wasm/instructions.ts';
import type { Connective, If, Node } from '../../syntax/tree.ts';
import { datumOf, lastValue, onMatch, test, testAll, unless, type Family } from '../emit.ts';
import { costClass } from '../plan/costs.ts';
import type { Scope } from '../scope.ts';

function either(node: Connective, scope: Scope, fail: Label): Code {
  const sides = [node.left, node.right];
  if (scope.isInert(node) && costClass(scope.facts(node.right).cost) < costClass(scope.facts(node.left).cost))
    sides.reverse();
  return block((matched) => [onMatch(sides[0], scope, branch(matched)), test(sides[1], scope, fail)]);
}

function conditional({ condition, consequent, alternative }: If, scope: Scope, fail: Label): Code {
  return block((done) => [
    onMatch(condition, scope, [test(consequent, scope, fail), branch(done)]),
    alternative ? test(alternative, scope, fail) : NOTHING,
  ]);
}

const allMatch = (node: Node, scope: Scope, fail: Label): Code => testAll([node], scope, fail);

export const logic: Family = {
  tests: {
    boolean: (node, _, fail) => (node.value ? NOTHING : branch(fail)),
    declaration: () => NOTHING,
    sequence: allMatch,
    and: allMatch,
    noTransform: allMatch,
    or: either,
    not: (node, scope, fail) => onMatch(node.operand, scope, branch(fail)),
    if: conditional,
    assert: (node, scope) => block((holds) => [onMatch(node.operand, scope, branch(holds)), scope.unit.giveUp]),
    while: (node, scope) =>
      block((done) =>
        loop((again) => [
          scope.unit.tick,
          test(node.condition, scope, done),
          onMatch(node.body, scope, NOTHING),
          branch(again),
        ]),
      ),
    loop(node, scope, fail) {
      const once = scope.local(I32);
      const rounds = block((done) =>
        loop((again) => [scope.unit.tick, test(node.body, scope, done), once.set(i32.const(1)), branch(again)]),
      );
      return [once.set(i32.const(0)), rounds, unless(fail, once.get)];
    },
  },
  values: {
    sequence: (node, scope, fail) => lastValue(node.filters, scope, fail),
    noTransform: (node, scope, fail) => datumOf(node.operand, scope, fail),
    if: (node, scope, fail) =>
      block(
        (done) => [
          onMatch(node.condition, scope, branch(done, datumOf(node.consequent, scope, fail))),
          node.alternative ? datumOf(node.alternative, scope, fail) : branch(fail),
        ],
        I64,
      ),
  },
};
