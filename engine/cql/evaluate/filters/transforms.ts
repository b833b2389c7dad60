// Transforms, whose copies the parser has already made.
import { SquareSet } from '../../../chess/square-set.ts';
import type { Transform } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import { best } from './numbers.ts';

function countMatches(node: Transform, build: Builder): Run<number | undefined> {
  const copies = node.copies.map((copy) => build.test(copy));
  const inRange = build.range(node.range);
  return build.retracting(node, (at) => {
    build.state.poll();
    let count = 0;
    for (const copy of copies) if (copy(at)) count++;
    return inRange(count, at) ? count : undefined;
  });
}

function unionOfCopies(node: Transform, build: Builder): Run<SquareSet> {
  const copies = node.copies.map((copy) => build.set(copy));
  return (at) => {
    build.state.poll();
    let union = SquareSet.EMPTY;
    for (const copy of copies) union = union.union(copy(at));
    return union;
  };
}

export const transforms = {
  values: {
    currentTransform: (node) => () => `<${node.mapping}>`,
    transform(node, build) {
      if (node.range) return countMatches(node, build);
      if (node.type === 'set') return unionOfCopies(node, build);
      const copies = node.copies.map((copy) => build.number(copy));
      return best(copies, 1, build.state);
    },
  },
  tests: {
    transform(node, build) {
      if (node.range) return undefined;
      const copies = node.copies.map((copy) => build.test(copy));
      const restSkippable = build.skippable(node);
      return build.retracting(node, (at) => {
        build.state.poll();
        let matched = false;
        for (let index = 0; index < copies.length; index++) {
          if (!copies[index](at)) continue;
          if (restSkippable()) return true;
          matched = true;
        }
        return matched;
      });
    },
  },
} satisfies Family;
