import { mainLine, type Game } from '../../../engine/chess/game.ts';
import type { MatchedPosition, SortValue } from '../../../engine/cql/evaluate/types.ts';
import { findPlace, positionIdOf } from '../../../engine/exercises/places.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { GamePage, GameRow, RequestOf, RowMatch, ViewPage, ViewRow } from '../api.ts';
import { nodeOf } from './game-document.ts';
import type { Result } from './results.ts';
import { isFiltered, type Session } from './session.ts';

type PageRequest = RequestOf<'games.page'>;

interface GameWithMatch {
  game: Game;
  match: MatchedPosition;
  count: number;
  sortValues: SortValue[];
}

/**
 * A search keeps only the ply of each first match, so the positions come from running the query again on each game. They
 * may be none: the game may have been edited, or the query may depend on the games before. The main line serves then.
 */
export async function firstMatchesOf(
  { library: { reader }, searcher }: Session,
  result: Result,
  ids: number[],
  signal: AbortSignal,
): Promise<Map<number, GameWithMatch>> {
  const firstMatches = result.firstMatches(ids);
  const games = reader.read(() => ids.map((id) => reader.game(id)));
  const inspected = await searcher.inspect(result.query, ids, signal).catch((error) => {
    if (error instanceof UserError) return [];
    throw error;
  });
  const found = new Map<number, GameWithMatch>();
  for (const [index, game] of games.entries()) {
    const first = firstMatches.get(ids[index]);
    if (!first) continue;
    const positions = inspected[index]?.positions ?? [];
    const inMainLine = Math.min(first.ply, mainLine(game).length);
    const match = positions.find(({ ply }) => ply === first.ply) ?? positions[0] ?? { id: inMainLine, ply: inMainLine };
    found.set(ids[index], { game, match, count: positions.length, sortValues: first.sortValues });
  }
  return found;
}

function shown(game: Game, { id, ply }: MatchedPosition, count: number): Omit<RowMatch, 'sortValues'> {
  const { fen, san, from, to } = nodeOf(game, id);
  return { node: id, ply, count, fen, san, from, to };
}

function withPositions({ library }: Session, collection: number, rows: GameRow[]): ViewRow[] {
  const byGame = Map.groupBy(library.collections.positions(collection), ({ game }) => game);
  return rows.map((row) => {
    const remembered = byGame.get(row.id);
    if (!remembered) return row;
    const game = library.reader.game(row.id);
    const places = remembered.flatMap((position) => findPlace(game, position) ?? []);
    if (places.length === 0) return row;
    const [{ node, path }] = places;
    return { ...row, position: shown(game, { id: positionIdOf(game, node), ply: path.length }, places.length) };
  });
}

function listed(session: Session, { view, offset, limit }: PageRequest): GamePage {
  const result = view.result === undefined ? undefined : session.results.get(view.result);
  // A list that is still growing is asked for again and again, and the library would work through all of it each time.
  if (result?.complete === false && !view.sort && !isFiltered(view)) {
    return { total: result.size, rows: session.library.rows(result.slice(offset, limit)) };
  }
  return session.library.list(session.selectionOf(view), offset, limit);
}

export async function viewPage(session: Session, request: PageRequest, signal: AbortSignal): Promise<ViewPage> {
  const { result, filter } = request.view;
  const { total, rows: plain } = listed(session, request);
  const rows = filter?.collection === undefined ? plain : withPositions(session, filter.collection, plain);
  if (result === undefined || rows.length === 0) return { total, rows };

  const ids = rows.map((row) => row.id);
  const matches = await firstMatchesOf(session, session.results.get(result), ids, signal);
  return {
    total,
    rows: rows.map((row) => {
      const found = matches.get(row.id);
      return {
        ...row,
        match: found && { ...shown(found.game, found.match, found.count), sortValues: found.sortValues },
      };
    }),
  };
}
