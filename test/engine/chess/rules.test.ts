import { Chess } from 'chess.js';
import { describe, expect, test } from 'vitest';
import { INITIAL_FEN, initialPosition, makeFen, parseFen } from '../../../engine/chess/fen.ts';
import { isMate, isStalemate, legalMoves, nullMove } from '../../../engine/chess/legal-moves.ts';
import { NO_MOVE } from '../../../engine/chess/move.ts';
import { makeSan, parseSan } from '../../../engine/chess/san.ts';
import { seededRandom } from '../../support/random.ts';

function perft(position, depth) {
  const moves = legalMoves(position);
  if (depth === 1) return moves.length;
  const next = position.clone();
  return moves.reduce((sum, move) => {
    next.copyFrom(position).play(move);
    return sum + perft(next, depth - 1);
  }, 0);
}

function after(fen, ...sans) {
  const position = parseFen(fen);
  for (const san of sans) position.play(parseSan(position, san));
  return makeFen(position);
}

// Counts from the Chess Programming Wiki's "Perft Results" and "Chess960 Perft Results".
test.each([
  [INITIAL_FEN, 4, 197_281],
  ['r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq -', 3, 97_862],
  ['8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - -', 5, 674_624],
  ['r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq - 0 1', 4, 422_333],
  ['rnbq1k1r/pp1Pbppp/2p5/8/2B5/8/PPP1NnPP/RNBQK2R w KQ - 1 8', 3, 62_379],
  ['bqnb1rkr/pp3ppp/3ppn2/2p5/5P2/P2P4/NPP1P1PP/BQ1BNRKR w HFhf - 2 9', 4, 326_672],
  ['2nnrbkr/p1qppppp/8/1ppb4/6PP/3PP3/PPP2P2/BQNNRBKR w HEhe - 1 9', 4, 667_366],
  ['b1q1rrkb/pppppppp/3nn3/8/P7/1PPP4/4PPPP/BQNNRKRB w GE - 1 9', 4, 273_318],
])('perft of %s', (fen, depth, count) => {
  expect(perft(parseFen(fen), depth)).toBe(count);
});

test('seeded random games agree with chess.js on moves, notation, positions and endings', () => {
  const random = seededRandom(1);
  for (let game = 0; game < 12; game++) {
    const [ours, theirs] = [initialPosition(), new Chess()];
    for (let ply = 0; ply < 200; ply++) {
      const moves = legalMoves(ours);
      const sans = moves.map((move) => makeSan(ours, move));
      expect(sans.toSorted()).toEqual(theirs.moves().sort());
      expect(sans.map((san) => parseSan(ours, san))).toEqual(moves);
      expect([isMate(ours), isStalemate(ours)]).toEqual([theirs.isCheckmate(), theirs.isStalemate()]);
      if (moves.length === 0) break;
      const choice = random.below(moves.length);
      ours.play(moves[choice]);
      theirs.move(sans[choice]);
      // chess.js names the en passant square only when a pawn can take there.
      expect(makeFen(ours).split(' ').toSpliced(3, 1)).toEqual(theirs.fen().split(' ').toSpliced(3, 1));
    }
  }
});

describe('Chess960 castling', () => {
  test.each([
    ['king and rook change places', '4k3/8/8/8/8/8/8/5KR1 w K -', 'O-O', '4k3/8/8/8/8/8/8/5RK1 b - - 1 1'],
    ['the king stays', '4k3/8/8/8/8/8/8/6KR w K -', 'O-O', '4k3/8/8/8/8/8/8/5RK1 b - - 1 1'],
    ['the rook stays', '3rk3/8/8/8/8/8/8/4K3 b q -', 'O-O-O', '2kr4/8/8/8/8/8/8/4K3 w - - 1 2'],
  ])('%s', (_, fen, san, expected) => {
    expect(after(fen, san)).toBe(expected);
  });

  test('is illegal when the rook was shielding the king', () => {
    expect(parseSan(parseFen('4k3/8/8/8/8/8/8/rRK5 w B -'), 'O-O-O')).toBe(NO_MOVE);
  });

  test('an inner rook keeps its file letter in the FEN', () => {
    expect(makeFen(parseFen('4k3/8/8/8/8/8/8/4KR1R w F -'))).toBe('4k3/8/8/8/8/8/8/4KR1R w F - 0 1');
  });
});

test('a null move passes the turn, keeps castling and ends en passant', () => {
  expect(after(INITIAL_FEN, 'e4', '--')).toBe('rnbqkbnr/pppppppp/8/8/4P3/8/PPPP1PPP/RNBQKBNR w KQkq - 1 2');
  expect(makeSan(initialPosition(), nullMove(initialPosition()))).toBe('--');
});

test.each(['Nd2', 'e5', 'Ke2', 'O-O', 'xyz', ''])('"%s" names no single legal move', (san) => {
  expect(parseSan(parseFen('4k3/8/8/8/8/5N2/4P3/1N2K2R w - -'), san)).toBe(NO_MOVE);
});

describe('FEN', () => {
  test.each([
    ['8/8/8/8/8/8/8 w', '7 ranks'],
    ['4k3/8/8/8/8/8/8/4K4 w', 'rank 1 of the FEN has 9 squares'],
    ['4k3/8/8/8/8/8/8/4X3 w', '"X" on rank 1'],
    ['8/8/8/8/8/8/8/3KK3 w', '2 white kings'],
    ['4k3/8/8/8/8/8/8/4K3 x', 'side to move'],
    ['4k3/8/8/8/8/8/8/4K3 w Z', 'castling'],
    ['4k3/8/8/8/8/8/8/4K3 w - e9', 'en passant'],
  ])('%s is refused for its fault', (fen, fault) => {
    expect(() => parseFen(fen)).toThrow(fault);
  });

  test('rights that the position cannot have are dropped', () => {
    expect(makeFen(parseFen('4k3/8/8/8/8/8/8/4K2R w KQkq e6'))).toBe('4k3/8/8/8/8/8/8/4K2R w K - 0 1');
  });
});
