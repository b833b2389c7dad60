import { readFileSync } from 'node:fs';
import { afterAll, expect, test } from 'vitest';
import { parsePgn } from '../../engine/pgn/read.ts';
import { Arena, idsOf } from '../compare/outcome.ts';
import { answerOf, ANSWERS, GAMES, loadCases } from './cases.ts';

const answers = JSON.parse(readFileSync(ANSWERS, 'utf8'));
const arena = new Arena('cql', parsePgn(readFileSync(GAMES)).games);
afterAll(() => arena[Symbol.dispose]());

test.each(loadCases())("gives CQL 6.2's answer to $name", ({ name, flags, query }) => {
  const evaluated = arena.motif(query, flags);
  expect(answerOf(evaluated)).toBe(answers[name]);
  if (evaluated.rejected || flags.length > 0) return;
  const scanned = arena.motif(query, flags, 'library');
  expect([idsOf(scanned), scanned.printed]).toEqual([idsOf(evaluated), evaluated.printed]);
});
