import { expect, it } from 'vitest';
import { verdictOn } from '../../../renderer/chess/game/chances.ts';
import { clockOf, evaluationOf, proseOf, withProse } from '../../../renderer/chess/game/comments.ts';
import { treeFrom } from './games.ts';

it('reads clocks and evaluations as the sites write them', () => {
  expect(['0:04:59', '1:30:00', '0:00:09.9'].map((time) => clockOf([`[%clk ${time}]`]))).toEqual([
    '4:59',
    '1:30:00',
    '0:09',
  ]);
  expect(['0.17', '-1.5,23', '#-3'].map((value) => evaluationOf([`[%eval ${value}]`]))).toEqual([
    { centipawns: 17 },
    { centipawns: -150 },
    { mateIn: -3 },
  ]);
});

it('keeps a bad one as text, once', () => {
  const comments = ['[%eval high] [%clk 0:05:00]'];
  expect(evaluationOf(comments)).toBeUndefined();
  expect(proseOf(comments)).toBe('[%eval high]');
  expect(withProse(comments, '[%eval high] Hm')).toEqual(['[%clk 0:05:00] [%eval high] Hm']);
});

it('judges a move by the winning chances that its side lost', () => {
  const tree = treeFrom(
    '1. e4 {[%eval 0.2]} f6 {[%eval 0.9]} 2. a3 {[%eval -0.3]} g5 {[%eval #1]} 3. d4 {[%eval 12]} h6 {[%eval 20]} 4. Qh5#',
  );
  const verdicts = tree.nodes.map((_, node) => verdictOn(tree, node)?.symbol ?? '');
  expect(verdicts).toEqual(['', '', '?!', '?', '??', '', '', '']);
});
