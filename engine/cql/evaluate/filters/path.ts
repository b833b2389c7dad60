// `path`, its comments, and the filters that ask about it.
import { pieceLetter } from '../../../chess/piece.ts';
import type { SquareSet } from '../../../chess/square-set.ts';
import { NO_SQUARE, squareName } from '../../../chess/square.ts';
import type { Path } from '../../syntax/tree.ts';
import type { Builder, Family, Run } from '../builder.ts';
import { commentsBetween, type CommentLog } from '../comment-log.ts';
import { stepsBetween, type GamePosition, type PieceId } from '../game-position.ts';
import type { FinishedPath } from '../game-record.ts';
import { printValue, type Value } from '../values.ts';
import { PathSearch, type Candidate, type Place } from './path-search.ts';

/** Such as `Pe2-e4-e5(xe5)`; nothing for a man that stayed where it was. */
function route(piece: PieceId, start: GamePosition, steps: readonly GamePosition[]): string[] {
  const origin = start.squareOf(piece);
  let square = origin;
  let text = '';
  for (const step of steps) {
    const next = step.squareOf(piece);
    if (next !== square) text += next === NO_SQUARE ? `(x${squareName(square)})` : `-${squareName(next)}`;
    square = next;
  }
  return text ? [pieceLetter(start.board.board[origin]) + squareName(origin) + text] : [];
}

function focusPath(focus: Iterable<PieceId>, start: GamePosition, end: GamePosition): string {
  const steps = stepsBetween(start, end);
  const routes = [...focus].flatMap((piece) => route(piece, start, steps));
  return routes.length > 0 ? `Focus path: ${routes.join(' ')}` : '';
}

function describe(node: Path, start: GamePosition, winner: Candidate, routes: string, log: CommentLog): void {
  const { at: end, count } = winner.place;
  if (node.title) log.add(start, node.title);
  if (routes) log.add(start, routes);
  if (node.verbose) {
    const prefix = node.title ? `${node.title}: ` : '';
    for (let place: Place = winner.place; place.previous; place = place.previous) {
      log.add(place.at, `${prefix}move ${place.count} of ${count}`);
    }
  }
  if (!log.automatic) return;
  if (!node.quiet) {
    const maximum = node.max ? ` Max value: ${winner.value}` : '';
    log.add(end, `End path of length ${count} that starts at ${printValue(start, log)}${maximum}`);
    log.add(start, `Start path that ends at ${printValue(end, log)}`);
  }
}

function focusSquares(node: Path, build: Builder): Run<SquareSet> | undefined {
  if (node.singleColor) return (at) => at.board.ofColor(at.turn);
  return node.focus && build.within({ castling: undefined }).set(node.focus);
}

const menOn = (squares: SquareSet, at: GamePosition): Set<PieceId> =>
  new Set(squares.toArray().flatMap((square) => at.pieceIdAt(square) ?? []));

function buildPath(node: Path, build: Builder): Run<Value> {
  const { state } = build;
  const { log } = state;
  const search = new PathSearch(node, build);
  const focus = focusSquares(node, build);
  const inRange = build.range(node.range);
  const banned = state.oncePerGame(() => new Set<GamePosition>());
  return build.retracting(node, (start) => {
    if (node.nestBan && banned().has(start)) return undefined;
    search.focus = focus && menOn(focus(start), start);
    const before = log.mark;
    const winners = search.run(start);
    if (winners.length === 0 || !inRange(winners[0].value, start)) return undefined;
    const { at: end, count } = winners[0].place;
    search.restore(winners[0]);
    state.record.lastPath = { start, end, count };
    if (node.nestBan) for (const at of stepsBetween(start, end)) banned().add(at.parent ?? at);
    if (log.recording) {
      const routes = node.piecePath ? focusPath(search.focus ?? [], start, end) : '';
      for (const [index, winner] of winners.entries()) {
        if (index > 0 && !state.options.alwaysComment) log.addAll(commentsBetween(before, winner.comments));
        describe(node, start, winner, routes, log);
        if (index > 0 && log.automatic) log.add(winner.place.at, 'alternative');
      }
    }
    state.reached = end;
    return node.lastPosition ? end : winners[0].value;
  });
}

/** Reads the enclosing path or, outside any, the latest one that succeeded. */
function ofPath(read: (path: FinishedPath, at: GamePosition) => Value) {
  return (_: unknown, { scope, state }: Builder): Run<Value> =>
    (at) => {
      const status = scope.path ?? state.record.lastPath;
      return status && read(status, at);
    };
}

export const path = {
  values: {
    path: buildPath,
    pathCount: ofPath(({ count }) => count),
    pathStart: ofPath(({ start }) => start),
    pathLastPosition: ofPath(({ end }) => end),
    pathCountUnfocused: ofPath(({ start, count }, at) => at.ply - start.ply - count),
  },
} satisfies Family;
