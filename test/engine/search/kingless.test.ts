import { test } from 'vitest';
import { writeGame } from '../../../engine/pgn/write.ts';
import { generateQuery } from '../../support/query-generator/generate-query.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';
import { libraryOf, pgnOf } from '../library/support.ts';
import { expectEvaluatorsAnswer, liveGames, searcherOf } from './support.ts';

const STARTS = [
  'r7/pp3ppp/4p3/8/3P4/2N5/PP3PPP/8 w - - 0 1',
  '6k1/5ppp/8/8/8/8/1Q6/R7 b - - 0 1',
  'r7/8/8/8/8/8/1P6/4K2R w K - 0 1',
  '8/8/8/8/8/8/8/8 w - - 0 1',
];
const BODIES = ['K', 'not K', 'Ra1', '#[Kk] == 0', 'check', 'stalemate', 'purestalemate', 'move legal count > 20'];

test('games without kings give the answers of the evaluator alone', async () => {
  const random = seededRandom(9);
  const made = [...STARTS, ...STARTS].map((FEN) => randomGame(random, { maxPlies: 16, setUps: false, start: { FEN } }));
  const passing = pgnOf({ FEN: STARTS[1] }, '1... g5 2. -- (2. Qc2 g4 3. -- g3) f6');
  const library = await libraryOf(made.map(writeGame).join('') + passing);
  const [searcher, games] = [searcherOf(library, { threads: 1 }), liveGames(library)];
  const queries = [
    ...BODIES.flatMap((body) => [`cql(sort matchcount 1 99) ${body}`, `cql(variations sort matchcount 1 99) ${body}`]),
    ...Array.from({ length: 40 }, () => generateQuery(random, { lasting: true })),
  ];
  for (const query of queries) await expectEvaluatorsAnswer(searcher, library, games, query, 5000);
});
