import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';
import { writeGame } from '../../../../engine/pgn/write.ts';
import { searchGames } from '../../../support/search-games.ts';

/** Ids 0 to 7. */
export const SHORT_MATE = '1.e4 e5 2.Bc4 Nc6 3.Qh5 Nf6 4.Qxf7# 1-0';
/** The main line has ids 0 to 4; then come 1...c5 (5), 2.Nf3 (6), 2.c3 (7), 1.d4 (8) and 1...d5 (9). */
export const BRANCHED = '1.e4 (1.d4 d5) e5 (1...c5 2.Nf3 (2.c3)) 2.Nf3 Nc6 *';

export const setUp = (fen, moves = '') => `[FEN "${fen}"]\n\n${moves} *\n\n`;

export function gamesOf(pgn) {
  const { games, warnings } = parsePgn(pgn);
  if (warnings.length > 0) throw new Error(warnings[0].message);
  return games;
}

export function parse(text) {
  const { query, diagnostics } = parseQuery(text);
  if (!query) throw new Error(diagnostics[0].message);
  return query;
}

export const search = (text, pgn, settings = {}) => searchGames(parse(text), gamesOf(pgn), settings);

/** The ids of the positions that match in the first game that is output. */
export const matchingIds = (text, pgn) => search(text, pgn)[0]?.positions.map(({ id }) => id) ?? [];

/** A filter's value at one position, as `str` prints it. `before` runs first, at the same position. */
export function valueOf(filter, pgn, { id = 0, before = '' } = {}) {
  const lines = [];
  const text = `cql(variations) positionid == ${id} ${before} message quiet ({${filter}})`;
  search(text, pgn, { host: { message: (line) => lines.push(line) } });
  return lines.join('\n');
}

/** The moves of the first game that is output, on one line, without its `Game number` comment. */
export function annotated(text, pgn, options = {}) {
  const [{ annotated: game }] = search(text, pgn, { options: { noHeader: true, ...options } });
  return writeGame(game)
    .replace(/^\[.*\n/gm, '')
    .replace(/\s+/g, ' ')
    .replace(/([{(.]) | ([})])/g, '$1$2')
    .trim();
}
