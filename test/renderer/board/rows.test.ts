import { expect, it } from 'vitest';
import { layOutMoves } from '../../../renderer/board/moves/rows.ts';
import { treeOf } from '../../../renderer/chess/game/tree.ts';
import { START_FEN } from '../../../renderer/chess/placement.ts';
import { treeFrom } from '../chess/games.ts';

function sketch(tree, isFolded) {
  const san = (node) => tree.nodes[node]?.san ?? '…';
  const commented = { before: () => false, after: (node) => tree.nodes[node].comments !== undefined };
  return layOutMoves(tree, commented, isFolded).map((row) => {
    if (row.kind === 'pair') return `${row.number} ${san(row.white)} ${san(row.black)}`;
    if (row.kind === 'comment') return `{${tree.nodes[row.node].comments}}`;
    return `${'>'.repeat(row.depth)}${row.opens ? '(' : ' '}${row.nodes.map(san).join(' ')}${row.hidden ? ` +${row.hidden.length}` : ''}`;
  });
}

it('breaks the columns for comments and variations, in the order of PGN', () => {
  const tree = treeFrom(
    '{Start} 1. e4 {Best} e5 2. Nf3 (2. f4 exf4 (2... d5 3. exd5) (2... Bc5) 3. Bc4) (2. Nc3) Nc6 3. Bb5',
  );
  expect(sketch(tree)).toEqual([
    '{Start}',
    '1 e4 …',
    '{Best}',
    '1 … e5',
    '2 Nf3 …',
    '>(f4 exf4',
    '>>(d5 exd5',
    '>>(Bc5',
    '> Bc4',
    '>(Nc3',
    '2 … Nc6',
    '3 Bb5 …',
  ]);
});

it('shows only the first move of a folded variation', () => {
  const tree = treeFrom('1. e4 (1. d4 d5 (1... Nf6) 2. c4) (1. c4) e5');
  expect(sketch(tree, () => true)).toEqual(['1 e4 …', '>(d4 +3', '>(c4', '1 … e5']);
});

it('numbers the moves from a set-up position', () => {
  expect(sketch(treeFrom('40... Kd7 41. e4 Ke6', '4k3/8/8/8/8/8/4P3/4K3 b - - 0 40'))).toEqual([
    '40 … Kd7',
    '41 e4 Ke6',
  ]);
});

it('lays out variations nested deeper than the call stack goes', () => {
  const node = (parent) => ({ parent, san: 'e4', from: '', to: '', fen: START_FEN });
  const nodes = [node(-1)];
  for (let depth = 0; depth < 20_000; depth++) nodes.push(node(depth * 2), node(depth * 2));
  const rows = layOutMoves(treeOf({ tags: [], nodes }), { before: () => false, after: () => false });
  expect(rows.at(-1)).toMatchObject({ depth: 20_000, nodes: [40_000] });
});
