import { readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { parseCqlFlags } from '../../../../electron/cli/cql/flags.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';
import { writeGame } from '../../../../engine/pgn/write.ts';
import { UserError } from '../../../../engine/user-error.ts';
import { searchGames } from '../../../support/search-games.ts';
import { hasShared, sharedPath } from '../../../support/shared.ts';

const checker = hasShared ? await import(sharedPath('conformance/check.mjs')) : undefined;
const gamesByName = new Map();

function gamesOf(name) {
  if (!gamesByName.has(name)) gamesByName.set(name, parsePgn(readFileSync(checker.gamesFile(name))).games);
  return gamesByName.get(name);
}

function run({ games, flags, query: text }) {
  try {
    const { parseOptions, runOptions } = parseCqlFlags([
      '-input',
      'in.pgn',
      '-output',
      'out.pgn',
      ...flags,
      'query.cql',
    ]);
    const { query } = parseQuery(text, parseOptions);
    if (!query) return { rejected: true };
    const matches = searchGames(query, gamesOf(games), { options: runOptions });
    return checker.summarize(matches.map(({ annotated }) => writeGame(annotated)).join(''), games);
  } catch (error) {
    if (error instanceof UserError) return { rejected: true };
    throw error;
  }
}

describe.skipIf(!hasShared)('the answers of CQL 6.2', () => {
  for (const testCase of checker?.loadCases() ?? []) {
    it(`${testCase.topic}/${testCase.name}`, { timeout: 60_000 }, () => {
      expect(run(testCase)).toEqual(testCase.expected);
    });
  }
});
