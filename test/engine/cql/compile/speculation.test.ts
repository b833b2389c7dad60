import { Chess } from 'chess.js';
import { describe, expect, test } from 'vitest';
import { makeFen, parseFen } from '../../../../engine/chess/fen.ts';
import { mainLine, startPosition } from '../../../../engine/chess/game.ts';
import { explain } from '../../../../engine/cql/evaluate/explain.ts';
import { parseQuery } from '../../../../engine/cql/syntax/parse.ts';
import { randomGame } from '../../../support/random-game.ts';
import { seededRandom } from '../../../support/random.ts';
import { annotated, gamesOf, matchingIds, parse, setUp, SHORT_MATE, valueOf } from '../evaluate/support.ts';
import { evaluateAll, scannerOf } from './support.ts';

describe('agrees with chess.js on seeded positions, in the scan and in the evaluator', () => {
  const random = seededRandom(14);
  const fens = Array.from({ length: 70 }, () => {
    const game = randomGame(random, { annotated: false, setUps: false, maxPlies: 140 });
    const position = startPosition(game);
    for (const move of mainLine(game)) position.play(move);
    return makeFen(position);
  });
  fens.push(
    'r3k2r/8/8/8/8/8/8/R3K2R w KQkq - 0 1',
    '5k2/8/8/8/8/8/8/4K2R w K - 0 1',
    '1n2k3/P1P5/4K3/8/8/8/8/8 w - - 0 1',
    '8/8/8/R2pP2k/8/8/8/4K3 w - d6 0 2',
    '7k/6pp/8/8/8/8/1K6/B3R3 w - - 0 1',
    '7k/8/8/8/8/2K5/8/B7 w - - 0 1',
    'kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1',
  );
  const games = gamesOf(fens.map((fen) => setUp(fen)).join(''));
  const scan = scannerOf(games);
  const passing = (chess, passes) =>
    chess.moves({ verbose: true }).filter((move) => passes(new Chess(move.after), move));
  const inCheck = (chess) => chess.inCheck();
  const isMate = (chess) => chess.isCheckmate();

  test.each([
    ['move count legal : true', (chess) => chess.moves().length],
    ['move count legal : check', (chess) => passing(chess, inCheck).length],
    ['move count legal : mate', (chess) => passing(chess, isMate).length],
    ['move count legal capture . : true', (chess) => passing(chess, (_, move) => move.captured).length],
    [
      'move count legal promote [NR] : true',
      (chess) => passing(chess, (_, { promotion }) => /^[nr]$/.test(promotion)).length,
    ],
    ['#(move to . legal : check)', (chess) => new Set(passing(chess, inCheck).map(({ to }) => to)).size],
    [
      'move count legal : {check move legal all : move legal : check}',
      (chess) =>
        passing(
          chess,
          (next) => next.inCheck() && passing(next, (last) => passing(last, inCheck).length === 0).length === 0,
        ).length,
    ],
  ])('%s', (filter, count) => {
    const query = parse(`sort "moves" (${filter})`);
    const { answer, undecided } = scan(query);
    expect(answer.rows.map(([, , value]) => value)).toEqual(fens.map((fen) => count(new Chess(fen))));
    expect(undecided).toEqual([]);
    expect(evaluateAll(query, games)).toEqual(answer);
  });
});

describe('the scan leaves out no move that checks, mates or stalemates', () => {
  const random = seededRandom(41);
  /** Men around a king near the edge, where pins, batteries and mates are common. */
  function crowdedFen() {
    const cells = Array(64).fill('1');
    const king = random.pick([56, 57, 59, 62, 63, 48, 39, 3, 27]);
    const near = (square) => Math.max(Math.abs((square % 8) - (king % 8)), Math.abs((square >> 3) - (king >> 3)));
    const place = (man, distance) => {
      const fits = (square) =>
        cells[square] === '1' && near(square) <= distance && (!/p/i.test(man) || (square >= 8 && square < 56));
      const free = [...cells.keys()].filter(fits);
      if (free.length > 0) cells[random.pick(free)] = man;
    };
    cells[king] = 'k';
    place('K', 7);
    for (let count = random.between(2, 6); count > 0; count--)
      place(random.pick([...'QRRBBNNPP']), random.pick([2, 3, 7]));
    for (let count = random.below(5); count > 0; count--) place(random.pick([...'qrbnnppp']), random.pick([1, 2, 7]));
    const ranks = cells
      .join('')
      .match(/.{8}/g)
      .map((rank) => rank.replace(/1+/g, (run) => run.length));
    const swapCase = (man) => (man < 'a' ? man.toLowerCase() : man.toUpperCase());
    return random.chance(0.5)
      ? `${ranks.reverse().join('/')} w - - 0 1`
      : `${ranks.join('/').replace(/[a-z]/gi, swapCase)} b - - 0 1`;
  }
  const fens = Array.from({ length: 6000 }, crowdedFen).filter((fen) => {
    const position = parseFen(fen);
    return !position.inCheck(1 - position.turn);
  });
  fens.push(
    '8/8/8/8/8/8/8/R3K1k1 w Q - 0 1',
    '2rkr3/2p1p3/8/8/8/8/8/R3K3 w Q - 0 1',
    '4k2r/8/8/8/8/8/4P1P1/4RKR1 b k - 0 1',
  );
  const games = gamesOf(fens.map((fen) => setUp(fen)).join(''));
  const scan = scannerOf(games);

  test.each(['check', 'mate', 'stalemate'])('%s', (target) => {
    const query = parse(`sort "moves" (move count legal : ${target}) > 0`);
    const { answer, undecided } = scan(query);
    expect(answer.rows.length).toBeGreaterThan(50);
    expect(undecided).toEqual([]);
    expect(answer).toEqual(evaluateAll(query, games));
  });
});

test('finds the mate that was there, and a mate in two', () => {
  expect(matchingIds('move legal : mate', SHORT_MATE)).toEqual([6]);
  const puzzle = setUp('kbK5/pp6/1P6/8/8/8/8/R7 w - - 0 1');
  expect(valueOf('move to . legal : {not stalemate move legal all : move legal : mate}', puzzle)).toBe('a6');
});

test.each([
  ['move count legal all : true', 0, '20'],
  ['move count legal all : check', 0, '<false>'],
  ['move count legal all : false', 7, '0'],
  ['move legal all : false', 7, '<true>'],
  ['move count : check', 6, '1'],
  ['move capture . legal : check', 6, '[e5,f7]'],
  ['move count legal : {terminal secondary ply == 1 parent:initial to & N}', 0, '4'],
  ['piece Hero = g1 move count legal : {Hero & f3}', 0, '1'],
  ['move count legal from Q : mate == 1', 6, '1'],
  ['"abcdefghijklmnopqrstuvwxyz"[move count legal:22]', 0, 'uv'],
])('%s', (filter, id, value) => {
  expect(valueOf(filter, SHORT_MATE, { id })).toBe(value);
});

test('writes a comment from an imagined position at the real one, and takes back those of moves that fail', () => {
  expect(annotated('cql(quiet) move legal : {comment "wins" mate}', SHORT_MATE)).toContain('Nf6 {Qxf7#: wins} 4.Qxf7#');
});

test('explains itself by the move that was not played', () => {
  const [game] = gamesOf('1.e4 e5 2.Bc4 Nc6 3.Qh5 Nf6 4.d3 *');
  const { root } = explain(parse('move legal : mate'), game, 1, [0, 0, 0, 0, 0, 0]);
  const winner = root.children[0].children.find(({ outcome }) => outcome === 'matched');
  expect(winner).toMatchObject({ label: 'Qxf7#', imagined: [{ from: 'h5', to: 'f7' }] });
});

test.each([
  ['move legal : find check', 'imagined-position'],
  ['move legal : {x = currentposition}', 'imagined-position'],
  ['move legal : move legal : parent:check', 'imagined-position'],
  ['move legal all', 'bad-parameter'],
  ['move legal capture q', 'bad-parameter'],
])('refuses %s', (text, code) => {
  expect(parseQuery(text).diagnostics.map((diagnostic) => diagnostic.code)).toEqual([code]);
});
