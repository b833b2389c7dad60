import type { Game } from '../../../engine/chess/game.ts';
import type { MatchedPosition } from '../../../engine/cql/evaluate/types.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { GamePage, GameRow, RequestOf, RowMatch, ViewPage } from '../api.ts';
import { nodeOf } from './game-document.ts';
import type { FirstMatch } from './results.ts';
import { isFiltered, type Session } from './session.ts';

type PageRequest = RequestOf<'games.page'>;

/**
 * A search keeps only the ply of each first match, so `positions` come from running the query again on this game. They
 * may be none: the game may have been edited, or the query may depend on the games before. The main line serves then.
 */
function matchOf(row: GameRow, game: Game, first: FirstMatch, positions: MatchedPosition[]): RowMatch {
  const inMainLine = Math.min(first.ply, row.plies);
  const { id, ply } = positions.find((position) => position.ply === first.ply) ??
    positions[0] ?? { id: inMainLine, ply: inMainLine };
  const { fen, san, from, to } = nodeOf(game, id);
  return { node: id, ply, count: positions.length, fen, san, from, to, sortValues: first.sortValues };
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
  const { total, rows } = listed(session, request);
  if (request.view.result === undefined || rows.length === 0) return { total, rows };

  const result = session.results.get(request.view.result);
  const ids = rows.map((row) => row.id);
  const firstMatches = result.firstMatches(ids);
  // Read before the wait, in which a game may be deleted.
  const games = ids.map((id) => session.library.game(id));
  const inspected = await session.searcher.inspect(result.query, ids, signal).catch((error) => {
    if (error instanceof UserError) return [];
    throw error;
  });
  return {
    total,
    rows: rows.map((row, index) => {
      const first = firstMatches.get(row.id);
      return { ...row, match: first && matchOf(row, games[index], first, inspected[index]?.positions ?? []) };
    }),
  };
}
