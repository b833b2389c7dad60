import { expect, test } from 'vitest';
import { startPosition } from '../../../engine/chess/game.ts';
import { legalMoves } from '../../../engine/chess/legal-moves.ts';
import { isCastling, isNullMove, NO_MOVE, promotionOf } from '../../../engine/chess/move.ts';
import { QUEEN } from '../../../engine/chess/piece.ts';
import { Replay } from '../../../engine/formats/database/replay.ts';
import { variedGames } from './support.ts';

test('of all pairs of squares, a replay takes exactly the legal moves', () => {
  const replay = new Replay();
  let positions = 0;
  for (const game of variedGames(11, 12)) {
    replay.begin(startPosition(game));
    for (let node = game.root.children[0]; node; node = node.children[0], positions++) {
      const { position } = replay;
      const legal = legalMoves(position).filter((move) => !isCastling(move) && [0, QUEEN].includes(promotionOf(move)));
      const taken = [];
      replay.save(0);
      for (const from of position.ofColor(position.turn).toArray()) {
        for (let to = 0; to < 64; to++) {
          taken.push(replay.play(from, to, QUEEN));
          replay.restore(0);
        }
      }
      expect(taken.filter((move) => move !== NO_MOVE).sort()).toEqual(legal.sort());

      const { move } = node;
      if (isNullMove(move)) replay.pass();
      else if (isCastling(move)) replay.castle(move >> 12);
      else replay.play(move & 63, (move >> 6) & 63, promotionOf(move));
    }
  }
  expect(positions).toBeGreaterThan(300);
});
