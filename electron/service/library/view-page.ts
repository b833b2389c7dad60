import type { Game } from '../../../engine/chess/game.ts';
import type { MatchedPosition } from '../../../engine/cql/evaluate/types.ts';
import { UserError } from '../../../engine/user-error.ts';
import type { GameRow, RequestOf, RowMatch, ViewPage } from '../api.ts';
import { nodeOf } from './game-document.ts';
import type { Result } from './results.ts';
import type { Session } from './session.ts';

/**
 * A search keeps only the ply of each first match, so `positions` come from running the query again on this game. They
 * may be none: the game may have been edited, or the query may depend on the games before. The main line serves then.
 */
function matchOf(result: Result, row: GameRow, game: Game, positions: MatchedPosition[]): RowMatch {
  const found = result.matchOf(row.id);
  const inMainLine = Math.min(found.ply, row.plies);
  const { id, ply } = positions.find((position) => position.ply === found.ply) ??
    positions[0] ?? { id: inMainLine, ply: inMainLine };
  const { fen, san, from, to } = nodeOf(game, id);
  return { node: id, ply, count: positions.length, fen, san, from, to, sortValues: found.sortValues };
}

export async function viewPage(
  session: Session,
  request: RequestOf<'games.page'>,
  signal: AbortSignal,
): Promise<ViewPage> {
  const { view, offset, limit } = request;
  const { library, searcher } = session;
  const page = library.list(session.selectionOf(view), offset, limit);
  if (view.result === undefined || page.rows.length === 0) return page;

  const result = session.results.get(view.result);
  const ids = page.rows.map((row) => row.id);
  const games = ids.map((id) => library.game(id));
  const inspected = await searcher.inspect(result.query, ids, signal).catch((error) => {
    if (error instanceof UserError) return [];
    throw error;
  });
  const rows = page.rows.map((row, index) => ({
    ...row,
    match: matchOf(result, row, games[index], inspected[index]?.positions ?? []),
  }));
  return { total: page.total, rows };
}
