// From a query's match to the position in which its idea is to be found.
import { makeFen } from '../chess/fen.ts';
import type { Game } from '../chess/game.ts';
import { makeSan } from '../chess/san.ts';
import { pathsToPositions } from '../cql/evaluate/position-paths.ts';
import type { FilterReport } from '../cql/evaluate/types.ts';
import { someNode } from '../cql/syntax/children.ts';
import type { Node } from '../cql/syntax/tree.ts';
import type { CollectedPosition } from '../library/types.ts';
import { requireQuery } from '../search/query-error.ts';
import { placeAt, type Place } from './places.ts';

/** What a query's text tells about all of its matches. */
export interface Reading {
  speculates: boolean;
  /** It matches before the idea's own move, as `B[x]h7` does. A theme, like most queries, matches after it. */
  looksAhead: boolean;
  /** The move that it finds is an error. */
  findsMistakes: boolean;
}

/** A theme's title is a comment in the query. One within `find quiet` only has to occur somewhere in the game. */
const THEME_TITLE = /(find quiet \{\s*)?\/\/ (.+)/g;

function isAboutNextMove(node: Node): boolean {
  if (node.kind === 'move') return node.source === 'next';
  if (node.kind === 'line') return !node.backward;
  return node.kind === 'dash' || node.kind === 'path' || node.kind === 'fen';
}

export function readQuery(text: string, themes: { title: string; isMistake: boolean }[]): Reading {
  const { body } = requireQuery(text).query;
  const titles = [...text.matchAll(THEME_TITLE)].flatMap(([, elsewhere, title]) => (elsewhere ? [] : title));
  const named = themes.filter(({ title }) => titles.includes(title));
  const looksBack = named.length > 0 || someNode(body, (node) => node.kind === 'move' && node.source === 'previous');
  return {
    speculates: someNode(body, ({ kind }) => kind === 'speculation'),
    looksAhead: !looksBack && someNode(body, isAboutNextMove),
    findsMistakes: named.length > 0 && named.every(({ isMistake }) => isMistake),
  };
}

/** The targets that matched, of each outermost speculative move that had a part in the match. */
function matchedTargets(report: FilterReport): FilterReport[][] {
  const matched = report.children.filter(({ outcome }) => outcome === 'matched');
  if (report.kind !== 'speculation') return matched.flatMap(matchedTargets);
  const targets = matched.filter(({ imagined = [] }) => imagined.length === (report.imagined?.length ?? 0) + 1);
  return targets.length > 0 ? [targets] : [];
}

/** Follows nested speculative moves, and ends with a move of the side that began. */
function imaginedLine(target: FilterReport): string[] {
  let last = target;
  for (let next; (next = matchedTargets(last)[0]?.[0]); last = next);
  const line = (last.imagined ?? []).map(({ san }) => san);
  return line.length % 2 === 0 ? line.slice(0, -1) : line;
}

/** `match` is a position id, and `why` its explanation if the query speculates. */
export function ideaOf(
  game: Game,
  match: number,
  reading: Reading,
  why?: FilterReport,
): Omit<CollectedPosition, 'game'> {
  const at = (path: number[]): Place => placeAt(game, path) as Place;
  const [path] = pathsToPositions(game, [match]);
  const earlier = path.slice(0, -1);
  for (const targets of why ? matchedTargets(why) : []) {
    const [from] = pathsToPositions(game, [targets[0].position?.id ?? match]);
    if (from.join() !== path.join() && from.join() !== earlier.join()) continue;
    return { path: from, fen: makeFen(at(from).position), missed: targets.map(imaginedLine) };
  }
  const { node, position, before } = at(path);
  if (!before || reading.looksAhead) return { path, fen: makeFen(position) };
  const mistake = reading.findsMistakes || undefined;
  return { path: earlier, fen: makeFen(before), move: makeSan(before, node.move), mistake };
}
