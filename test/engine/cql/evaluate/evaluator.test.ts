import { describe, expect, it } from 'vitest';
import { gameFromMoves, mainLine, makeNode } from '../../../../engine/chess/game.ts';
import { needsGamesInOrder, outlivesGame } from '../../../../engine/cql/evaluate/effects.ts';
import { Evaluator } from '../../../../engine/cql/evaluate/evaluator.ts';
import { PersistentTotals } from '../../../../engine/cql/evaluate/persistent.ts';
import { explain } from '../../../../engine/cql/evaluate/explain.ts';
import { pathsToPositions } from '../../../../engine/cql/evaluate/position-paths.ts';
import { QueryRunError } from '../../../../engine/cql/evaluate/run-error.ts';
import { LIMITS } from '../../../../engine/cql/syntax/limits.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { CancelFlag, CancelledError } from '../../../../engine/threads/cancel.ts';
import { generateQuery } from '../../../support/query-generator/generate-query.ts';
import { randomGame } from '../../../support/random-game.ts';
import { seededRandom } from '../../../support/random.ts';
import { searchGames } from '../../../support/search-games.ts';
import { BRANCHED, gamesOf, matchingIds, parse, search, SHORT_MATE } from './support.ts';

const GAMES = `[White "Ash"]\n[Date "1990.??.??"]\n\n${SHORT_MATE}\n\n[Black "Birch"]\n[Date "2005.??.??"]\n\n1.d4 0-1\n\n1.c4 *`;

describe('which games are output', () => {
  it.each([
    ['cql(gamenumber 2 3) true', {}, [2, 3]],
    ['cql(result 0-1) true', {}, [2]],
    ['cql(matchcount 4) btm', {}, [1]],
    ['cql(matchcount 0) mate', {}, [2, 3]],
    ['cql(result 1-0 matchcount 0) true', {}, [2, 3]],
    ['true', { year: { min: 2000, max: 2010 } }, [2]],
    ['true', { player: '^(Ash|Bi)' }, [1, 2]],
  ])('%s with %o', (text, options, numbers) => {
    expect(search(text, GAMES, { options }).map(({ gameNumber }) => gameNumber)).toEqual(numbers);
  });

  it('refuses a malformed player pattern', () => {
    expect(() => search('true', GAMES, { options: { player: '(' } })).toThrow(/not a valid regular expression/);
  });
});

describe('results', () => {
  it('locates matches in variations', () => {
    const [{ positions }] = search('cql(variations) terminal variation', BRANCHED);
    expect(positions).toEqual([
      { id: 6, ply: 3 },
      { id: 7, ply: 3 },
      { id: 9, ply: 2 },
    ]);
    expect(pathsToPositions(gamesOf(BRANCHED)[0], [9, 0, 7])).toEqual([[1, 0], [], [0, 1, 1]]);
  });

  it('prints persistent variables', () => {
    const evaluator = new Evaluator(
      parse('persistent Plies += 1 persistent quiet Hidden += 1 mate persistent Mates += "#"'),
    );
    evaluator.run(gamesOf(SHORT_MATE)[0], 1, 'firstMatch');
    expect(new PersistentTotals(evaluator.state.query).add(evaluator.takePersistent()).lines()).toEqual([
      'Plies: 8',
      'Mates: "#"',
    ]);
  });

  it('names the place and game of an error', () => {
    const run = () => search('true\n  assert gamenumber < 2', GAMES);
    expect(run).toThrow(QueryRunError);
    expect(run).toThrow(expect.objectContaining({ span: { from: 7, to: 28 }, gameNumber: 2 }));
    expect(run).toThrow('(line 2, column 3; game 2)');
  });

  it.each([
    ['mate sort ply local dictionary Tab', false, false],
    ['message ply', false, true],
    ['persistent Total += 1', false, true],
    ['persistent Total += 1 Total > 3', true, true],
    ['dictionary Tab', true, true],
    ['writefile("a.cqo" "")', true, true],
  ])('knows what %s leaves behind', (text, inOrder, outlives) => {
    expect([needsGamesInOrder(parse(text)), outlivesGame(parse(text))]).toEqual([inOrder, outlives]);
  });

  it('gives the same games, first matches and keys at every level of detail, and explains each match as one', () => {
    const random = seededRandom(11);
    const games = [...gamesOf(`${BRANCHED}\n\n${SHORT_MATE}`), randomGame(random, { annotated: true })];
    let compared = 0;
    for (let round = 0; round < 200; round++) {
      const text = generateQuery(random, { lasting: true });
      const { query } = parseQuery(text);
      const outcome = (detail, limit = undefined) =>
        searchGames(query, games, { detail }).map((match) => [
          match.gameNumber,
          match.positions.slice(0, limit),
          match.sortValues,
        ]);
      let full;
      try {
        full = query && outcome('annotated');
      } catch (error) {
        if (!(error instanceof QueryRunError)) throw error;
      }
      if (!full) continue;
      compared++;
      for (const [gameNumber, positions] of query.variables.some(({ persistent }) => persistent) ? [] : full) {
        const game = games[gameNumber - 1];
        const paths = pathsToPositions(
          game,
          positions.slice(-1).map(({ id }) => id),
        );
        for (const path of paths)
          expect(explain(query, game, gameNumber, path, { gameCount: () => games.length }).matched, text).toBe(true);
      }
      expect(outcome('allMatches'), text).toEqual(full);
      expect(outcome('firstMatch'), text).toEqual(outcome('allMatches', 1));
    }
    expect(compared).toBeGreaterThan(180);
  }, 60_000);
});

describe('long games', () => {
  const shuffle = mainLine(gamesOf('1.Nf3 Nf6 2.Ng1 Ng8 *')[0]);
  const PLIES = 20_000;
  const longGame = gameFromMoves(
    new Map(),
    Array.from({ length: PLIES }, (_, ply) => shuffle[ply % 4]),
  );

  it.each([
    ['initial sort {line --> {comment ply} +}', PLIES + 1],
    ['initial sort {path focus N -- +}', PLIES / 2],
    ['terminal piece Man = Ng1 sort find <-- all Man & f3', PLIES / 2],
    ['initial sort {line --> . * --> . * --> . * --> terminal}', PLIES + 1],
    ['initial sort {path -- * -- * -- * terminal}', PLIES],
  ])('%s', (text, value) => expect(searchGames(parse(text), [longGame])[0].sortValues).toEqual([value]));

  it('walks variations that nest as deep', () => {
    const root = makeNode(0);
    for (let node = root, ply = 0; ply < PLIES; ply++, node = node.children[1]) {
      node.children = [makeNode(shuffle[ply % 4]), makeNode(shuffle[ply % 4])];
    }
    const [match] = searchGames(parse('cql(variations) sort depth'), [{ tags: new Map(), root }]);
    expect(match.sortValues).toEqual([PLIES]);
  });
});

describe('large queries', () => {
  it.each([
    ['a long chain', Array(LIMITS.chain).fill('stalemate').join(' or ') + ' or mate'],
    ['deep nesting', `${'{true '.repeat(LIMITS.nesting - 10)}mate${'}'.repeat(LIMITS.nesting - 10)}`],
  ])('runs and explains %s', (_, text) => {
    expect(matchingIds(text, SHORT_MATE)).toEqual([7]);
    expect(explain(parse(text), gamesOf(SHORT_MATE)[0], 1, Array(7).fill(0)).matched).toBe(true);
  });
});

describe('cancelling', () => {
  it.each([
    'loop message "x"',
    'while (true) message "x"',
    'square Ab in . square Cd in . square Ef in . square Gh in . square Ij in . message "x"',
    'line --> message "x" * --> message "x" * --> message "x" * --> message "x" *',
    'path -- * -- * -- * -- * -- message "x"',
    'find all find all find all find all find all message "x"',
  ])('stops %s', (text) => {
    const cancel = new CancelFlag();
    let sent = 0;
    const message = () => ++sent === 50 && cancel.cancel();
    expect(() => search(text, SHORT_MATE, { host: { cancel, message } })).toThrow(CancelledError);
    expect(sent).toBeLessThan(100);
  });
});
