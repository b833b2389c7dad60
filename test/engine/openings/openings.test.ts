import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { initialPosition, makeFen, parseFen } from '../../../engine/chess/fen.ts';
import { mainLine, startPosition } from '../../../engine/chess/game.ts';
import { legalMoves } from '../../../engine/chess/legal-moves.ts';
import { EN_PASSANT, moveKind } from '../../../engine/chess/move.ts';
import { PACKAGE_DATA } from '../../../engine/openings/derive-table.ts';
import { LineWalker } from '../../../engine/openings/line-walker.ts';
import { openingOfGame, openingOfLine, openingOfPosition } from '../../../engine/openings/openings.ts';
import { parsePgn } from '../../../engine/pgn/read.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';

const NAMED: Record<string, { eco: string; name: string }> = createRequire(import.meta.url)(PACKAGE_DATA).eco;

const NAJDORF = { eco: 'B90', name: 'Sicilian Defense: Najdorf Variation' };
const openingOf = (pgn: string) => openingOfGame(parsePgn(`[ECO "A00"]\n${pgn} *`).games[0]);

test.each([
  ['the usual order', '\n1. e4 c5 2. Nf3 d6 3. d4 cxd4 4. Nxd4 Nf6 5. Nc3 a6'],
  ['another order', '\n1. Nf3 c5 2. Nc3 a6 3. d4 cxd4 4. Nxd4 d6 5. e4 Nf6'],
  ['moves that have no name after it', '\n1. e4 c5 2. Nf3 d6 3. d4 cxd4 4. Nxd4 Nf6 5. Nc3 a6 6. Rb1 h5'],
  ['a long detour', `\n${'Nf3 Nf6 Ng1 Ng8 '.repeat(15)} e4 c5 Nf3 d6 d4 cxd4 Nxd4 Nf6 Nc3 a6`],
  ['a set-up', '[FEN "rnbqkb1r/pp2pppp/3p1n2/8/3NP3/2N5/PPP2PPP/R1BQKB1R b KQkq - 2 5"]\n\n5... a6 (5... g6)'],
])('a game is named by its last named position: %s', (_, pgn) => {
  expect(openingOf(pgn)).toEqual(NAJDORF);
});

test('a game without a named position has no opening', () => {
  expect(openingOf('\n')).toBeNull();
  expect(openingOf('[FEN "4k3/4p3/8/8/8/8/4P3/4K3 w - - 0 1"]\n\n1. e4')).toBeNull();
});

test('every position of the package has its name', () => {
  const entries = Object.entries(NAMED);
  expect(entries.map(([fen]) => openingOfPosition(parseFen(`${fen} 0 1`)))).toEqual(
    entries.map(([, { eco, name }]) => ({ eco, name })),
  );
});

test('lines that wander in and out of the book agree with a look-up of each FEN', () => {
  const random = seededRandom(2);
  const entryAt = (position) => {
    const [men, turn, castling, passed] = makeFen(position).split(' ');
    const canTake = passed !== '-' && legalMoves(position).some((move) => moveKind(move) === EN_PASSANT);
    return NAMED[`${men} ${turn} ${castling} ${canTake ? passed : '-'}`];
  };
  for (let game = 0; game < 150; game++) {
    const position = initialPosition();
    const line: number[] = [];
    let expected: string | undefined;
    for (let moves = legalMoves(position); line.length < 14 && moves.length > 0; moves = legalMoves(position)) {
      const named = moves.filter((move) => {
        const next = position.clone();
        next.play(move);
        return entryAt(next);
      });
      line.push(random.pick(named.length > 0 && random.chance(0.9) ? named : moves));
      position.play(line[line.length - 1]);
      expected = entryAt(position)?.name ?? expected;
    }
    expect(openingOfLine(line)?.name).toBe(expected);
  }
});

test('a walker that follows a line is where one set up at its end is', () => {
  const random = seededRandom(3);
  const stateOf = (walker: LineWalker) => `${Object.values({ ...walker, lastMove: walker.enPassant() })}`;
  for (let count = 0; count < 150; count++) {
    const game = randomGame(random);
    const position = startPosition(game);
    const walker = new LineWalker().begin(position);
    for (const move of mainLine(game)) {
      position.play(move);
      walker.play(move);
      expect(stateOf(walker)).toBe(stateOf(new LineWalker().begin(position)));
    }
  }
});
