import { readFileSync } from 'node:fs';
import { Chess } from 'chess.js';
import { expect, test } from 'vitest';
import { documentOf } from '../../electron/service/library/game-document.ts';
import { STARTER_GAMES } from '../../electron/service/starter.ts';
import { parsePgn } from '../../engine/pgn/read.ts';

const { games, warnings, skipped } = parsePgn(readFileSync(STARTER_GAMES));

test('a few dozen games are read without a remark', () => {
  expect({ warnings, skipped }).toEqual({ warnings: [], skipped: 0 });
  expect(games.length).toBeGreaterThan(36);
});

test.each(games.map((game) => [game.tags.get('White'), game.tags.get('Black'), game] as const))(
  '%s - %s is legal by chess.js, and a mate agrees with the result',
  (_white, _black, game) => {
    const { nodes } = documentOf(game);
    for (const { parent, san } of nodes.slice(1)) {
      const board = new Chess(nodes[parent].fen);
      expect(board.move(san, { strict: true }).san).toBe(san);
      if (board.isCheckmate()) expect(game.tags.get('Result')).toBe(board.turn() === 'b' ? '1-0' : '0-1');
    }
  },
);
