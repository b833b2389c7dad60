// Each game has one line of details (see details.ts), most often an empty one. The lines of
// consecutive games are compressed together, in runs small enough to unpack for one game.

import { constants, zstdCompressSync, zstdDecompressSync } from 'node:zlib';
import { BLOCK_GAMES } from '../blocks.ts';
import type { Connection, Stored } from './connection.ts';

const RUN_CHARACTERS = 256 * 1024;
const FAST = { params: { [constants.ZSTD_c_compressionLevel]: 1 } };

export interface DetailRun {
  /** The id of the first game. */
  first: number;
  lines: string[];
}

/** The run that holds a game. */
export function readDetailRun(connection: Connection, id: number): DetailRun {
  const row = connection.get<Stored & { first: number; count: number }>(
    'SELECT * FROM details WHERE first <= ? ORDER BY first DESC LIMIT 1',
    id,
  );
  const what = `the details of game ${id}`;
  if (!row || id >= row.first + row.count) throw connection.damaged(`${what} are missing`);
  const text = zstdDecompressSync(connection.verified(row, what)).toString();
  return { first: row.first, lines: text.split('\n') };
}

/** Stores the lines of new games, or of exactly the games of one stored run. */
export function writeDetailRuns(connection: Connection, { first, lines }: DetailRun): void {
  for (let start = 0, end = 0; start < lines.length; start = end) {
    const limit = Math.min(lines.length, start + BLOCK_GAMES);
    for (let size = 0; end < limit && size < RUN_CHARACTERS; end++) size += lines[end].length;
    connection.store(
      'REPLACE INTO details VALUES (?, ?, ?, ?)',
      [first + start, end - start],
      zstdCompressSync(lines.slice(start, end).join('\n'), FAST),
    );
  }
}
