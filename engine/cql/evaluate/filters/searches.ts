// `find`, `echo` and `consecutivemoves`.
import { moveFrom, moveTo } from '../../../chess/move.ts';
import type { ConsecutiveMoves, Echo, Find } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import { commonAncestor, stepsBetween, type GamePosition } from '../game-position.ts';
import type { CommonRun } from '../game-record.ts';
import type { RunState } from '../run-state.ts';
import { printValue, type Value } from '../values.ts';
import { requireUnbound } from './board-loops.ts';
import { reader } from './variables.ts';

function find(node: Find, build: Builder): Run<Value> {
  const { state } = build;
  const { log, tree } = state;
  const body = build.elsewhere().test(node.body);
  const inRange = build.range(node.range);
  const following = (at: GamePosition, start: GamePosition): GamePosition | undefined => {
    if (node.backward) return at.parent;
    return at.id < start.lastDescendant ? tree.positions[at.id + 1] : undefined;
  };
  return (start) => {
    const comments = log.automatic && !node.quiet;
    const found: GamePosition[] = [];
    for (let at: GamePosition | undefined = start; at; at = following(at, start)) {
      state.poll();
      if (!body(at)) continue;
      if (!node.range) {
        if (comments) log.add(at, 'Found');
        return (state.reached = at);
      }
      found.push(at);
    }
    if (!node.range || !inRange(found.length, start)) return undefined;
    if (comments) found.forEach((at, index) => log.add(at, `Found ${index + 1} of ${found.length}`));
    state.reached = found[0];
    return found.length;
  };
}

function describeEcho(node: Echo, source: GamePosition, target: GamePosition, { log, query }: RunState): void {
  const ancestor = commonAncestor(source, target);
  if (ancestor !== source && ancestor !== target) log.add(ancestor, 'LCA');
  log.add(source, query.variables[node.source].name);
  log.add(target, query.variables[node.target].name);
  log.add(target, `-->${printValue(source, log)}`);
  log.add(source, `<--${printValue(target, log)}`);
}

/** The greatest value of the body, in which a body that is no number counts as 0. */
function echo(node: Echo, build: Builder): Run<number | undefined> {
  const { state } = build;
  const { log, tree } = state;
  const { values } = state.variables;
  const numeric = node.type === 'number';
  const inner = build.elsewhere();
  const test = numeric ? undefined : inner.test(node.body);
  const body: Run<number | undefined> = test ? (at) => (test(at) ? 0 : undefined) : inner.number(node.body);
  const restSkippable = numeric ? () => false : build.skippable(node);
  const keepsBestOnly = build.scope.inSort && !state.options.noSortComments;
  return (source) => {
    requireUnbound(node.source, node, state);
    requireUnbound(node.target, node, state);
    const before = log.mark;
    let best = before;
    let greatest: number | undefined;
    let bestTarget: GamePosition | undefined;
    for (let id = 0; id < tree.size; id++) {
      const target = tree.positions[id];
      if (target === source && !node.includeSource) continue;
      state.poll();
      values[node.source] = source;
      values[node.target] = target;
      const value = body(target);
      if (value !== undefined) {
        if (log.automatic && !node.quiet) describeEcho(node, source, target, state);
        if (greatest === undefined || value > greatest) {
          greatest = value;
          bestTarget = target;
          if (numeric) best = log.mark;
        }
        if (restSkippable()) break;
      }
      if (keepsBestOnly) log.returnTo(before);
    }
    if (keepsBestOnly || greatest === undefined) log.returnTo(best);
    values[node.source] = values[node.target] = undefined;
    state.reached = bestTarget;
    return greatest;
  };
}

/** Equal for moves of the same piece between the same squares. */
function moveKey({ parent, move }: GamePosition): number {
  return (parent?.board.board[moveFrom(move)] ?? 0) * 4096 + moveFrom(move) * 64 + moveTo(move);
}

/** The longest run of moves in both lists, as the positions after them in each. */
function longestCommonRun(first: GamePosition[], second: GamePosition[], state: RunState): GamePosition[][] {
  const secondKeys = second.map(moveKey);
  let best = { length: 0, firstEnd: 0, secondEnd: 0 };
  let above = new Int32Array(second.length + 1);
  first.forEach((position, row) => {
    state.poll();
    const key = moveKey(position);
    const lengths = new Int32Array(second.length + 1);
    secondKeys.forEach((other, column) => {
      if (other !== key) return;
      const length = (lengths[column + 1] = above[column] + 1);
      if (length > best.length) best = { length, firstEnd: row + 1, secondEnd: column + 1 };
    });
    above = lengths;
  });
  const { length, firstEnd, secondEnd } = best;
  return [first.slice(firstEnd - length, firstEnd), second.slice(secondEnd - length, secondEnd)];
}

function consecutiveMoves(node: ConsecutiveMoves, build: Builder): Run<Value> {
  const { state } = build;
  const slots = [node.first, node.second];
  const readers = slots.map((slot) => reader(slot, node, state));
  const names = slots.map((slot) => state.query.variables[slot].name);
  const inRange = build.range(node.range);
  return (at) => {
    const [first, second] = readers.map((read) => read() as GamePosition);
    const fork = commonAncestor(first, second);
    const sides = longestCommonRun(stepsBetween(fork, first), stepsBetween(fork, second), state);
    const { length } = sides[0];
    if (length === 0 || !inRange(length, at)) return undefined;
    if (state.log.automatic && !node.quiet) {
      const runs = (state.record.commonRuns ??= new Map<object, CommonRun>());
      if (length > (runs.get(node)?.length ?? 0)) {
        const comments = sides.flatMap((side, index) =>
          side.map((position, step): [GamePosition, string] => [position, `${names[index]}-move[${step + 1}]`]),
        );
        runs.set(node, { length, comments });
      }
    }
    return length;
  };
}

export const searches = {
  values: { find, echo, consecutiveMoves },
  tests: {
    echo(node, build) {
      if (node.type === 'number') return undefined;
      const greatest = echo(node, build);
      return (at) => greatest(at) !== undefined;
    },
  },
} satisfies Family;
