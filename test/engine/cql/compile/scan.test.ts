// That the scan's answers are right is tested in search/same-answers.test.ts. These tests show that it is the scan and
// the index that give them, since handing every game to the evaluator would be right too.
import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { State } from '../../../../engine/cql/compile/runtime/scratch.ts';
import { ScanBlockBuilder } from '../../../../engine/packed/scan-block.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';
import { CompiledScan } from '../../../../engine/search/compiled-scan.ts';
import { placeBlock } from '../../../../engine/search/game-memory.ts';
import { requireQuery } from '../../../../engine/search/query-error.ts';
import { randomGame } from '../../../support/random-game.ts';
import { seededRandom } from '../../../support/random.ts';
import { searchGames } from '../../../support/search-games.ts';
import { hasBothKings, runtime } from './support.ts';

/** For each game that is not ruled out, its number and its first match; the ply is undefined if it is undecided. */
function scan(text, games) {
  const builder = new ScanBlockBuilder();
  for (const game of games) builder.addGame(game);
  const compiled = new CompiledScan(requireQuery(text).query, runtime);
  const tags = { number: (slot) => slot + 1, text: (slot, tag) => games[slot].tags.get(tag) };
  const findings = compiled.run(
    placeBlock(runtime.games, 0, builder.finish()),
    new Uint8Array(games.length).fill(1),
    tags,
  );
  return Array.from({ length: findings }, (_, finding) => [compiled.slotOf(finding) + 1, compiled.plyOf(finding)]);
}

function expectDecided(text, games) {
  const expected = searchGames(requireQuery(text).query, games, { detail: 'allMatches' }).sort(
    (first, second) => first.gameNumber - second.gameNumber,
  );
  expect(scan(text, games)).toEqual(expected.map(({ gameNumber, positions }) => [gameNumber, positions[0]?.ply ?? 0]));
  expect(expected.length).toBeGreaterThan(0);
}

const OPENING = parsePgn('[White "Tal"]\n\n1. e4 e5 2. Nf3 Nc6 3. Bb5 a6 4. Bxc6 dxc6 5. O-O *').games;

describe('the index alone rules out a game for', () => {
  const isReplayed = (text) => {
    const words = () => new Int32Array(runtime.scratch.buffer);
    words()[State.last.address / 4] = -1;
    scan(text, OPENING);
    return words()[State.last.address / 4] !== -1;
  };

  test.each([
    'Nd5',
    'flipcolor Qh5',
    'shift {Qa1 Qb2 Qc3}',
    'mate',
    'modelmate',
    'stalemate',
    'not [Qq]',
    'Q == 2',
    '[Aa] <= 10',
    'power a < 20',
    '[Aa] == [KkPp]',
    'move from B capture h7',
    'move promote N',
    'move o-o-o',
    'find enpassant',
    'B--g5',
    'line --> Bb5 --> .* --> Bg5',
    'path P--e4 -- * Q--h5',
    'echo (s t) Ke2',
    'piece x in N find x & d5',
    'x = Bg5 x',
    'function F(x) {x & h5} F(Q)',
    'player "Fischer"',
    'hascomment "!"',
    'originalcomment ~~ "clk (.)" int \\1 > 0',
    'eval > 100 or clock < 10',
    'opening "Sicilian"',
    'tag "TimeControl" ~~ "(.)" int \\1 > 0',
    'hhdb cooked',
    'fen "8/8/8/3k4/8/8/8/3K4"',
    'mate message ply',
  ])('%s', (text) => {
    expect(isReplayed(text)).toBe(false);
  });

  test.each([
    'Bb5',
    'message ply mate',
    'persistent Seen += 1 mate',
    'cql(matchcount 0) mate',
    'assert K mate',
    'Nd5 or Bc6',
  ])('but not for %s', (text) => {
    expect(isReplayed(text)).toBe(true);
  });
});

describe('the scan decides alone', () => {
  const random = seededRandom(3);
  const games = Array.from({ length: 60 }, () => randomGame(random, { maxPlies: 100 })).filter(
    ({ tags }) => !tags.has('Variant') && hasBothKings(tags),
  );

  test.each([
    '#(. attackedby A) > 44',
    'A attacks [qr] > 2',
    'pin through [Aa] to [KkQq] > 1',
    'xray([BQ] a [kq])',
    'ray vertical (R P p)',
    'between(K k) & [Qq]',
    'passedpawns & isolatedpawns',
    'doubledpawns & connectedpawns > 3',
    'flipcolor shift {Pa2 Pb3 Pc4}',
    '(flip count {Na3 or Bb2}) > 1',
    'square x in a A attacks x > 2',
    'piece x in N find 3 100 move from x',
    'move legal count > 40',
    'move pseudolegal from K to _ count > move legal from K count',
    'move legal castle',
    'legal --(enpassant)',
    'R--(castle from & [a1,h1])',
    '{P[x]a=A} or {P--=A}',
    'line 6 100 nestban --> (move capture . --> .?)+',
    'line singlecolor <-- check <-- check',
    'line --> .* --> check --> .* --> move capture Q --> .* --> check',
    'path 3 9 focus N N--{2,} (pathcount > 0)',
    'path max power A - power a -- {1,4}',
    'atomic Takes = 0 (path ([x] Takes += 1)+) > 0 Takes > 1',
    'echo (s t) {distance(s t) == 2 #(s & t) == 62}',
    'if initial Most = 0 Most = max(Most #(a attackedby A)) terminal Most > 4',
    'Far = rank K up 1 Far K & a',
    'sort min "men" [Aa] check',
    'elo > 2000 year < 1990 player "Kelly"',
    'cql(matchcount 0 1 result 1-0) check',
  ])('%s', (text) => {
    expectDecided(text, games);
  });

  const themes = new URL('../../../../resources/themes/', import.meta.url);
  const themeGames = parsePgn(readFileSync(new URL('../../../../resources/theme-games.pgn', import.meta.url))).games;

  test.each(readdirSync(themes))('the theme %s', (name) => {
    expectDecided(readFileSync(new URL(name, themes), 'utf8').replace('variations', ''), themeGames);
  });
});

describe('the scan leaves to the evaluator', () => {
  test.each([
    'local dictionary D D[1] = 1 str(D) == ""',
    'Bb5 message ply',
    'ply * 2000000000 < 0',
    'if terminal x = K x',
    'up 1 9 K',
  ])('%s', (text) => {
    expect(scan(text, OPENING)).toEqual([[1, undefined]]);
  });

  test('no game that a cheaper filter settles, wherever that stands', () => {
    expect(scan('local dictionary D str(D) == "" Bb5 Pe2', OPENING)).toEqual([]);
  });
});
