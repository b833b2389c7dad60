import { expect, test } from 'vitest';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { parseBatch } from '../../../../engine/pgn/batch.ts';
import { writeGame } from '../../../../engine/pgn/write.ts';
import { compileFinder } from '../../../../engine/search/file/candidates.ts';
import { ChunkSearch } from '../../../../engine/search/file/chunk-search.ts';
import { generateQuery } from '../../../support/query-generator/generate-query.ts';
import { randomGame } from '../../../support/random-game.ts';
import { seededRandom } from '../../../support/random.ts';

test('the output is the same whether or not the scan says which positions match', () => {
  const random = seededRandom(21);
  const pgn = Array.from({ length: 8 }, () => writeGame(randomGame(random, { maxPlies: 14 }))).join('');
  const batch = parseBatch({ file: 'games.pgn', line: 1, bytes: new TextEncoder().encode(pgn), bytesRead: 0 });
  const searchFor = (query) => new ChunkSearch(query, { directory: '.', inputs: [], gameCount: 8 }, () => {});
  const written = (search) => Buffer.from(search.run(batch, 1).pgn).toString();
  let withMatches = 0;
  for (let round = 0; round < 700; round++) {
    const text = generateQuery(random);
    const { query } = parseQuery(text);
    const scanning = query && searchFor(query);
    if (!scanning?.evaluator.takesMatches) continue;
    scanning.findCandidates = compileFinder(scanning.evaluator);
    const expected = written(searchFor(query));
    expect(written(scanning), text).toBe(expected);
    if (expected) withMatches++;
  }
  expect(withMatches).toBeGreaterThan(80);
});
