// Compares Motif with CQL 6.2 on seeded random queries: rejection, games and their order, persistent variables,
// marked positions and comments, for the evaluator and for both uses of the compiled scan.
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parseQuery } from '../../engine/cql/syntax/parse.ts';
import { parsePgn } from '../../engine/pgn/read.ts';
import { generateQuery } from '../support/query-generator/generate-query.ts';
import { seededRandom } from '../support/random.ts';
import { Arena } from './outcome.ts';
import { shrink } from './shrink.ts';

const USAGE = `node test/compare/compare-with-cql.ts CQL_PROGRAM GAMES.pgn [options]
  --count N      queries to compare (1000)
  --seed N       of the first query; each next one adds 1 (1)
  --looseness P  the chance that an operand loses its brackets (0)
  --flags=WORDS  flags for both programs, such as -alwayscomment
  --shrink       cut each query that differs down to a short one`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    count: { type: 'string', default: '1000' },
    seed: { type: 'string', default: '1' },
    looseness: { type: 'string', default: '0' },
    flags: { type: 'string', default: '' },
    shrink: { type: 'boolean' },
  },
});
if (positionals.length !== 2) {
  console.error(USAGE);
  process.exit(1);
}

using arena = new Arena(positionals[0], parsePgn(readFileSync(positionals[1])).games);
const flags = values.flags.match(/\S+/g) ?? [];

function shortened(query, { level, actual }) {
  const mustParse = level !== 'rejected' || actual === undefined;
  return shrink(query, (text) => {
    const { query: parsed } = parseQuery(text, { headerRequired: true });
    return (parsed || !mustParse) && arena.compare(text, flags).level === level;
  });
}

const counts = {};
const count = (name) => (counts[name] = (counts[name] ?? 0) + 1);
for (let seed = Number(values.seed); seed < Number(values.seed) + Number(values.count); seed++) {
  const options = { lasting: true, texts: seed % 2 === 0, looseness: Number(values.looseness) };
  const query = generateQuery(seededRandom(seed), options);
  const result = arena.compare(query, flags);
  count(result.outcome);
  if (result.undecided === 0) count('of these, decided by the scan alone');
  if (!result.level) continue;
  process.exitCode = 1;
  const shown = values.shrink ? shortened(query, result) : query;
  const {
    level,
    way,
    expected = 'accepted',
    actual = 'accepted',
  } = values.shrink ? arena.compare(shown, flags) : result;
  console.log(
    `seed ${seed}: ${level}, by way of the ${way}\n${shown}  CQL    ${expected.slice(-300)}\n  Motif  ${actual.slice(-300)}\n`,
  );
}
console.table(counts);
