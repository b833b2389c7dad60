import { expect, test } from 'vitest';
import type { MoveNode } from '../../../engine/chess/game.ts';
import { BlockGames } from '../../../engine/packed/block-games.ts';
import { lineGame } from '../../../engine/packed/line-game.ts';
import { ScanBlockBuilder } from '../../../engine/packed/scan-block.ts';
import { GAME_END, textOfLine, writeGame } from '../../../engine/pgn/write.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';

const TEXTS = [
  '[%eval -1.25] [%clk 0:03:07]',
  '[%eval #-14] [%eval 1]',
  '[%eval 120.3,20] [%clk 17:59:09]',
  '[%eval #4] [%clk 12:00:00.5] Größer',
  'a {b} "c"',
  'ends in \\',
  '',
];

test('a packed game without variations is read and written as its tree is', () => {
  const random = seededRandom(6);
  for (let round = 0; round < 150; round++) {
    const game = randomGame(random, { maxPlies: 30 });
    const nodes: MoveNode[] = [];
    for (let node = game.root; node; node = node.children[0]) {
      node.children.splice(1);
      if (random.chance(0.6)) (node.comments ??= []).push(random.pick(TEXTS));
      if (random.chance(0.005)) node.comments = ['[%clk 71:00:00]'];
      if (random.chance(0.05)) node.nags = [3, 140];
      if (node !== game.root && random.chance(0.05)) node.commentsBefore = [random.pick(TEXTS)];
      if (node !== game.root && random.chance(0.05)) node.commentsAfter = [random.pick(TEXTS)];
      nodes.push(node);
    }
    const builder = new ScanBlockBuilder();
    builder.addGame(game);
    const packed = new BlockGames(builder.finishGames());
    const [moves, notes] = [packed.lines.moves(0), packed.notesOf(0)];
    expect(writeGame(lineGame(game.tags, moves, notes))).toBe(writeGame(game));

    const comments = nodes.map(() => (random.chance(0.2) ? random.pick([[], ['CQL']]) : undefined));
    nodes.forEach((node, position) => (node.comments = comments[position] ?? node.comments));
    const expected = writeGame(game);
    const { head, movetext } = textOfLine(game.tags, moves, notes, comments);
    expect(head + movetext + GAME_END).toBe(expected);
  }
});
