// Queries over the whole language, and what CQL 6.2 (build 9.493) answered to them on games.pgn. Those games are made up.
import { createHash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import path from 'node:path';

export const GAMES = path.join(import.meta.dirname, 'games.pgn');
export const ANSWERS = path.join(import.meta.dirname, 'answers.json');
const CASES = path.join(import.meta.dirname, 'cases');

/** A case is a line `=== name [flags...]` and the query below it. */
export function loadCases() {
  return readdirSync(CASES)
    .sort()
    .flatMap((file) =>
      readFileSync(path.join(CASES, file), 'utf8')
        .split(/^=== /m)
        .slice(1)
        .map((block) => {
          const end = block.indexOf('\n');
          const words = block.slice(0, end).match(/"[^"]*"|\S+/g);
          const [name, ...flags] = words.map((word) => word.replace(/^"(.*)"$/, '$1'));
          return { name: `${path.basename(file, '.cases')}/${name}`, flags, query: block.slice(end + 1) };
        }),
    );
}

/** The number of games, and a digest of their order and of every comment. */
export function answerOf({ rejected, games }) {
  if (rejected) return 'rejected';
  const text = JSON.stringify(games.map(({ id, notes }) => [id, ...notes]));
  return `${games.length} ${createHash('sha256').update(text).digest('hex').slice(0, 12)}`;
}
