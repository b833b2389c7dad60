import { expect, it } from 'vitest';
import { paragraphsOf } from '../../../renderer/board/print/paragraphs.ts';
import { treeFrom } from '../chess/games.ts';

function printed(moves, fen) {
  const tree = treeFrom(moves, fen);
  return paragraphsOf(tree).map(
    ({ text, parts, node }) => text ?? parts?.map((part) => part.text).join(' ') ?? `[${tree.nodes[node].san}]`,
  );
}

it('numbers a move of Black after each break, leaves out commands, and draws the diagrams asked for', () => {
  expect(printed('1. e4 $1 {[%clk 0:05:00] Best} (1. d4 {or} d5) e5 2. Nf3 {[#]} Nc6 3. Bb5')).toEqual([
    '1.e4!',
    'Best',
    '1.d4 or 1…d5',
    '1…e5 2.Nf3',
    '[Nf3]',
    '2…Nc6 3.Bb5',
  ]);
});

it('otherwise draws a set-up and the end, and marks a blunder by its evaluations', () => {
  expect(printed('{[%eval 5]} 1. Kd2 {[%eval 0]} Kd7', '4k3/8/8/8/8/8/4P3/4K3 w - - 0 1')).toEqual([
    '[]',
    '1.Kd2?? Kd7',
    '[Kd7]',
  ]);
});
