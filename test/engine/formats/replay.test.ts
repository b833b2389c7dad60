import { expect, test } from 'vitest';
import { INITIAL_FEN, makeFen, parseFen } from '../../../engine/chess/fen.ts';
import { legalMoves, nullMove } from '../../../engine/chess/legal-moves.ts';
import * as moves from '../../../engine/chess/move.ts';
import { KING, KNIGHT, typeOf } from '../../../engine/chess/piece.ts';
import { Replay } from '../../../engine/formats/database/replay.ts';
import { seededRandom } from '../../support/random.ts';

const ROUNDS = Number(process.env.MOTIF_REPLAYS ?? 6);

function play(replay: Replay, move: number) {
  if (moves.isNullMove(move)) return replay.pass();
  if (moves.isCastling(move)) return replay.castle(moves.moveKind(move));
  return replay.play(moves.moveFrom(move), moves.moveTarget(move), moves.promotionOf(move));
}

function movesTaken(replay: Replay, origins: number[]) {
  const tries = origins.flatMap((from) => Array.from({ length: 64 }, (_, to) => () => replay.play(from, to, KNIGHT)));
  tries.push(...[moves.CASTLE_KINGSIDE, moves.CASTLE_QUEENSIDE].map((kind) => () => replay.castle(kind)));
  replay.save(0);
  return tries.flatMap((attempt) => {
    const move = attempt();
    replay.restore(0);
    return move === moves.NO_MOVE ? [] : move;
  });
}

test.each([
  ['the start', INITIAL_FEN],
  ['pins and castling', 'r3k2r/p1ppqpb1/bn2pnp1/3PN3/1p2P3/2N2Q1p/PPPBBPPP/R3K2R w KQkq - 0 1'],
  ['en passant along a rank', '8/2p5/3p4/KP5r/1R3p1k/8/4P1P1/8 w - - 0 1'],
  ['promotions', 'r3k2r/Pppp1ppp/1b3nbN/nP6/BBP1P3/q4N2/Pp1P2PP/R2Q1RK1 w kq - 0 1'],
  ['Chess960', '1r3kr1/6pp/8/1Q6/1q6/8/6PP/1R3KR1 w KQkq - 0 1'],
  ['a castling rook that shields its king', 'Qrk4r/8/8/8/8/8/8/qR1K3R w BHbh - 0 1'],
  ['a king on the far side', 'rk5r/8/8/8/2nN4/8/8/3R2KR w KQkq - 0 1'],
  ['no black king, and pawns on the edge', 'p6P/2r5/8/8/8/8/3N4/P3K2p w - - 0 1'],
])('a replay takes exactly the legal moves, from %s', (_, fen) => {
  const random = seededRandom(fen.length);
  const replay = new Replay();
  for (let round = 0; round < ROUNDS; round++) {
    const position = parseFen(fen);
    replay.begin(position);
    for (let ply = 0; ply < 20; ply++) {
      // After a pass in check, the king is not there to be taken.
      const takesKing = (move: number) => typeOf(position.board[moves.moveTarget(move)]) === KING;
      const legal = legalMoves(position).filter((move) => !takesKing(move));
      const expected = legal.filter((move) => [0, KNIGHT].includes(moves.promotionOf(move)));
      const taken = movesTaken(replay, position.ofColor(position.turn).toArray());
      expect(taken.sort().join(), makeFen(position)).toBe(expected.sort().join());

      const move = legal.length === 0 || random.chance(0.05) ? nullMove(position) : random.pick(legal);
      expect(play(replay, move)).toBe(move);
      position.play(move);
    }
  }
});
