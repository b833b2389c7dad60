import type { Game, MoveNode } from '../../chess/game.ts';
import { UserError } from '../../user-error.ts';
import type { Query } from '../syntax/tree.ts';
import { QueryRun } from './query-run.ts';
import { notReached, Tracer } from './tracer.ts';
import type { Explanation, FilterReport, Host } from './types.ts';

const MAX_REPORTS = 2000;

/** Cuts off the deepest levels of a tree that holds too many reports. */
function trim(root: FilterReport): FilterReport {
  const kept = [root];
  for (const report of kept) {
    if (report === root || kept.length + report.children.length <= MAX_REPORTS) {
      for (const child of report.children) kept.push(child);
    } else if (report.children.length > 0) {
      report.omitted = (report.omitted ?? 0) + report.children.length;
      report.children = [];
    }
  }
  return root;
}

function nodeAt(game: Game, path: readonly number[]): MoveNode {
  return path.reduce((node, index) => {
    if (!node.children[index]) throw new UserError('The game has no such position.');
    return node.children[index];
  }, game.root);
}

/**
 * What each filter did at one position, given as child indices from the start. The query first runs on the positions
 * before it, so variables are as a search of this game would find them. Nothing is printed or written.
 */
export function explain(
  query: Query,
  game: Game,
  gameNumber: number,
  path: readonly number[],
  host: Host = {},
): Explanation {
  const tracer = new Tracer();
  const harmless: Host = { ...host, message: undefined, writeFile: () => undefined };
  const run = new QueryRun(query, {}, harmless, tracer.observer);
  const skip = (skipped: string): Explanation => ({ matched: false, root: notReached(query.body), skipped });
  const node = nodeAt(game, path);
  if (!run.looksAt(gameNumber)) return skip('The gamenumber range in the header leaves this game out.');
  if (!run.admits(game)) return skip('The header asks for games with another result.');

  const { state } = run;
  state.beginGame(game, gameNumber, 'none');
  const positions = state.tree.positions.slice(0, state.tree.size);
  const asked = positions.find((position) => position.node === node);
  if (!asked) return skip('Variations are searched only when the query begins with cql(variations).');
  for (const earlier of positions.slice(0, asked.id)) {
    state.poll();
    run.matches(earlier);
  }
  tracer.state = state;
  const matched = run.matches(asked);
  return { matched, root: trim(tracer.report(query.body)) };
}
