import { documentOf } from '../../../electron/service/library/game-document.ts';
import { gameOf } from '../../../electron/service/library/game-draft.ts';
import { formatDiagnostic } from '../../../engine/cql/syntax/format-diagnostic.ts';
import { parseQuery } from '../../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { writeGame } from '../../../engine/pgn/write.ts';
import { draftOf, treeOf } from '../../../renderer/chess/game/tree.ts';
import { searchGames } from '../../support/search-games.ts';

export function gameFrom(moves, fen) {
  const tags = fen ? `[SetUp "1"]\n[FEN "${fen}"]\n` : '';
  return parsePgn(`[Result "*"]\n${tags}\n${moves} *`).games[0];
}

export const treeFrom = (moves, fen) => treeOf(documentOf(gameFrom(moves, fen)));

/** The moves as the library would keep them after a save. */
export function savedMoves(tree) {
  return writeGame(gameOf(draftOf(tree)))
    .split('\n\n')[1]
    .replace(/\s+/g, ' ')
    .trim();
}

export const nodeWith = (tree, san) => tree.nodes.findIndex((node) => node.san === san);

/** Throws at any diagnostic, since a query that Motif writes deserves no warning either. */
export function queryFrom(text) {
  const { query, diagnostics } = parseQuery(text);
  if (diagnostics.length > 0) throw new Error(formatDiagnostic(diagnostics[0], text, 'query'));
  return query;
}

export function matchingPlies(text, moves, fen) {
  const matches = searchGames(queryFrom(text), [gameFrom(moves, fen)], { detail: 'allMatches' });
  return matches.flatMap(({ positions }) => positions.map(({ ply }) => ply));
}
