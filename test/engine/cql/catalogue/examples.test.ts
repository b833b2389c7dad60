import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { CATALOGUE } from '../../../../engine/cql/catalogue/catalogue.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';
import { searchGames } from '../../../support/search-games.ts';

const read = (file) => readFileSync(new URL(file, import.meta.url), 'utf8');
const starter = parsePgn(read('../../../../resources/starter.pgn')).games;
// What the starter games lack: ratings, an award, a null move and so on.
const extra = parsePgn(read('extra-games.pgn')).games;

function expectMatches(text, games) {
  const { query, diagnostics } = parseQuery(text);
  expect(diagnostics).toEqual([]);
  const host = { readGames: () => extra, writeFile: () => {} };
  expect(searchGames(query, games, { host }).length).toBeGreaterThan(0);
}

describe('the examples of the reference', () => {
  it.each(CATALOGUE)('$name finds a game', ({ example }) => expectMatches(example, [...starter, ...extra]));
});

describe('the examples of the tutorial', () => {
  const examples = [...read('../../../../docs/cql-tutorial.md').matchAll(/^```cql\n(.*?)^```/gms)].map(
    ([, text]) => text,
  );

  it('are there', () => expect(examples.length).toBeGreaterThan(10));
  it.each(examples)('finds a starter game: %s', (text) => expectMatches(text, starter));
});
