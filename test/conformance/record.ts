// Writes answers.json anew, after a change to the cases or the games, and shows where Motif differs.
//
//   node test/conformance/record.ts CQL_PROGRAM
import { readFileSync, writeFileSync } from 'node:fs';
import { parsePgn } from '../../engine/pgn/read.ts';
import { Arena } from '../compare/outcome.ts';
import { answerOf, ANSWERS, GAMES, loadCases } from './cases.ts';

using arena = new Arena(process.argv[2], parsePgn(readFileSync(GAMES)).games);
const answers = {};
for (const { name, flags, query } of loadCases()) {
  const outcome = arena.cql(query, flags);
  if (outcome.unusable) console.log(`${name}: CQL ${outcome.unusable}`);
  else answers[name] = answerOf(outcome);
  if (answers[name] && answers[name] !== answerOf(arena.motif(query, flags)))
    console.log(name, arena.compare(query, flags));
}
writeFileSync(ANSWERS, `${JSON.stringify(answers, null, 2)}\n`);
