// Strings, comments, tags, dictionaries and persistent variables in the scan.
import { describe, expect, test } from 'vitest';
import { numbersTouchedBy, Touches } from '../../../../engine/cql/compile/plan/regex-reach.ts';
import { needsGamesInOrder } from '../../../../engine/cql/evaluate/effects.ts';
import { Placeholder } from '../../../../engine/packed/layout.ts';
import { requireQuery } from '../../../../engine/search/query-error.ts';
import { notedGame } from '../../../support/noted-game.ts';
import { generateQuery } from '../../../support/query-generator/generate-query.ts';
import { seededRandom } from '../../../support/random.ts';
import { budgetOf } from '../../../support/search-games.ts';
import { evaluateAll, hasBothKings, scannerOf } from './support.ts';

const random = seededRandom(5);
const games = Array.from({ length: 40 }, () => notedGame(random, { maxPlies: 50 })).filter(
  ({ tags }) => !tags.has('Variant') && hasBothKings(tags),
);
const scan = scannerOf(games);

/** Gives the numbers of the games that were left to the evaluator. */
function expectSameAnswer(text) {
  const { query } = requireQuery(text);
  const expected = evaluateAll(query, games);
  const { answer, undecided } = scan(query);
  expect(answer).toEqual(expected);
  expect(expected.rows.length + expected.printed.length).toBeGreaterThan(0);
  return undecided;
}

describe('the scan decides alone', () => {
  test.each([
    'terminal sort "fen" fen > ""',
    'sort "rights" (find all fen ~~ " [KQkq]{1,3} | [a-h][36] ") > 0',
    'sort "text" str(ply " " parent " " Q " " K " " check " " child(1) " " (0 - ply))  > ""',
    'piece Man = Nb1 terminal sort "man" str(Man) > ""',
    'if ply == 3 Late = 1 sort min "late" str(Late) > ""',
    'Names = "" square x in [Aa]a-h4 Names += piecename x + typename x  lowercase Names == "pp"',
    'Word = "abcdef" Word[ply:-1] = uppercase event Word[0] = "x" sort "word" Word > ""',
    'makesquare (ascii (96 + file K) + "4") & A',
    'indexof(piecename e4 "NBRQP") > 1 ascii piecename e4 > 70',
    'flipcolor {K attacks P "invert" in currenttransform}',
    'max(player white player black) > min(site event) equal(eco tag "Id") or equal(check mate)',
    'settag("Eco2" eco) check',
    'Kind = if wtm "Q" else "n" sort "promotions" (find count --=Kind) >= 0',
    'tag "TimeControl" ~~ "^(\\d+)\\+(\\d+)$" int \\1 + 40 * int \\2 > 200 check',
    'tag "Id" ~~ "7$" eventdate < "A" gamenumber < lastgamenumber',
    'originalcomment "best"',
    'originalcomment ~~ "clk 0:00:(\\d\\d)" move capture . int \\1 < 20',
    'originalcomment ~~ "eval -?[1-3].*:[0-2]\\d"',
    'Note = originalcomment Note == parent:originalcomment',
    '{originalcomment ~~ "(#)" or event ~~ "(.)$"} sort "offset" \\-1 >= 0',
    'Digits = 0 while (originalcomment ~~ "\\d") Digits += int \\0  sort "digits" Digits > 20',
    'hascomment "!" or hascomment "?!"',
    'hhdb cooked hhdb composer ~~ "R"',
    'hhdb sound hhdb "<eg>"',
    'hhdb sort award hhdb egdiagram > 0 or hhdb gbr kings',
    'sort "swing" abs (eval - parent:eval) > 100',
    'sort min "clock" clock < 2000000',
    'sort "quiet" halfmoveclock > 4',
    'sort "name" opening > "" not opening "Gambit"',
    'local dictionary Seen Key = str(K k) if not Seen[Key] Seen[Key] = 0 Seen[Key] = Seen[Key] + 1 Seen[Key] == 9',
    'local dictionary At if check unbind At At[to] = ply unbind At[from] All = "" Key [element] At All += str(Key) sort "keys" All > "" #At > 3',
    'if check persistent Checks += 1 persistent Lost -= #[Qq] persistent Walk |= K check',
    'persistent Most += 0 ply > Most Most = ply',
    'terminal persistent Log += eco[0]',
    'dictionary Met if gamenumber % 9 == 0 unbind Met ply < 3 not Met[fen] Met[fen] = gamenumber sort "size" #Met > 0',
  ])('%s', (text) => {
    expect(expectSameAnswer(`cql(variations sort matchcount 1 999) ${text}`)).toEqual([]);
    expect(expectSameAnswer(text)).toEqual([]);
  });

  test.each(['variation', 'mainline'])('hhdb %s', (word) => {
    expect(expectSameAnswer(`cql(variations sort matchcount 1 999) hhdb ${word}`)).toEqual([]);
  });

  test('also when there are more strings than it can keep', () => {
    const text =
      'sort "last" player white > "" square x in . sort "text" str(x " " ply " " gamenumber " " originalcomment) ~~ ".*\\d"';
    expect(expectSameAnswer(`cql(variations) ${text}`)).toEqual([]);
  });
});

describe('a game that is given up half way counts once', () => {
  test.each([
    'persistent Plies += 1 persistent Walk |= K',
    'persistent Plies += 1 Plies % 7 == 0',
    'persistent Log += "x" #Log % 5 == 0',
    'dictionary Met if ply == 2 unbind Met[0] if ply == 4 and wtm unbind Met Met[#Met] = ply sort "size" #Met > 2',
  ])('%s', (text) => {
    const undecided = expectSameAnswer(`{${text}} or true if ply == 9 and gamenumber % 3 == 0 message ply`);
    expect(undecided.length).toBeGreaterThan(3);
    expect(undecided.length).toBeLessThan(games.length / 2);
  });
});

test.each([
  ['persistent N1 += 1 persistent S |= K N1 -= 2', false],
  ['persistent N1 += 1 N1 > 2', true],
  ['persistent N1 += 1 N1 *= 2', true],
  ['persistent N1 += 1 comment N1', true],
  ['persistent T += "x"', true],
  ['dictionary D D[1] = 1', true],
])('%s needs the games in order: %s', (text, expected) => {
  expect(needsGamesInOrder(requireQuery(text).query)).toBe(expected);
});

test.each([
  ['clk', 0],
  ['mate in (\\d)', 0],
  ['\\[%clk 0:00:0\\d', Touches.clock],
  ['(\\d+):(\\d\\d)', Touches.clock],
  ['clk.*', Touches.clock],
  ['eval (#|-?\\d{1,2})', Touches.eval],
  ['\\d\\.\\d', Touches.eval],
  ['eval.*clk \\d', Touches.both],
  ['\\d\\]', Touches.both],
  ['x*', undefined],
  ['clk(?= 0)', undefined],
])('the numbers of a comment that matter to %s', (pattern, expected) => {
  expect(numbersTouchedBy(pattern)?.(['[%eval ', Placeholder.eval, '] [%clk ', Placeholder.clock, ']'])).toBe(expected);
});

test('random queries on them give the answers of the evaluator alone', () => {
  const few = games.slice(0, 6);
  const scanFew = scannerOf(few);
  let decided = 0;
  for (let round = 0; round < 250; round++) {
    const text = generateQuery(random, { texts: true, lasting: round % 2 === 0, unreserved: true });
    let query, expected;
    try {
      query = requireQuery(text).query;
      expected = evaluateAll(query, few, budgetOf(3000));
    } catch {
      continue;
    }
    const { answer, undecided } = scanFew(query);
    expect(answer, text).toEqual(expected);
    if (undecided.length === 0) decided++;
  }
  expect(decided).toBeGreaterThan(200);
});
