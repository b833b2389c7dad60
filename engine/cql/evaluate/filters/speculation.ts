// The speculative move.
import type { Speculation } from '../../syntax/tree.ts';
import type { Builder, Family } from '../builder.ts';
import type { GamePosition } from '../game-position.ts';
import { MoveSearch } from './moves.ts';

/** Gives the search when it has run, or undefined if `all` is refuted. With `truthOnly`, one move that passes is enough. */
function tryMoves(node: Speculation, build: Builder, truthOnly: boolean): (at: GamePosition) => MoveSearch | undefined {
  const target = build.retracting(node.target, build.elsewhere().test(node.target));
  const restSkippable = build.skippable(node.target);
  let [passed, failed] = [false, false];
  const search = new MoveSearch(node.move, build, (after) => {
    if ((node.all ? failed : truthOnly && passed) && restSkippable()) return false;
    build.state.poll();
    const matches = target(after);
    passed ||= matches;
    failed ||= !matches;
    return matches;
  });
  return (at) => {
    passed = failed = false;
    search.run(at);
    return node.all && failed ? undefined : search;
  };
}

export const speculation = {
  values: {
    speculation(node, build) {
      const search = tryMoves(node, build, false);
      return build.retracting(node, (at) => (node.type === 'set' ? search(at)?.squares : search(at)?.count));
    },
  },
  tests: {
    speculation(node, build) {
      if (node.type !== 'logical') return undefined;
      const search = tryMoves(node, build, true);
      return build.retracting(node, (at) => (search(at)?.count ?? -1) >= (node.all ? 0 : 1));
    },
  },
} satisfies Family;
