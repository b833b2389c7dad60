import { describe, expect, it } from 'vitest';
import {
  addMove,
  annotate,
  concludeAt,
  deleteFrom,
  makeMainLine,
  newGame,
  promoteVariation,
} from '../../../renderer/chess/game/edits.ts';
import { NO_HISTORY, record, redo, undo } from '../../../renderer/chess/game/history.ts';
import { playMove } from '../../../renderer/chess/game/rules.ts';
import {
  draftOf,
  endOfLine,
  isSameGame,
  neighbouringVariation,
  preorder,
  ROOT,
  tagOf,
  variationStart,
} from '../../../renderer/chess/game/tree.ts';
import { START_FEN } from '../../../renderer/chess/placement.ts';
import { nodeWith, savedMoves, treeFrom } from './games.ts';

const tree = treeFrom('1. e4 e5 (1... c5 2. Nc3 (2. c3 d5) Nc6) (1... e6) 2. Nf3');
const at = (san) => nodeWith(tree, san);
const savedAs = (moves) => savedMoves(treeFrom(moves));
const play = (game, node, san) => addMove(game, node, playMove(game.nodes[node].fen, san));

describe('the tree', () => {
  it('numbers its nodes as CQL does, also after an edit', () => {
    const edited = play(tree, at('Nf3'), 'd6');
    const moves = preorder(edited).map((node) => edited.nodes[node].san);
    expect(moves).toEqual(['', 'e4', 'e5', 'Nf3', 'd6', 'c5', 'Nc3', 'Nc6', 'c3', 'd5', 'e6']);
  });

  it('is the same game after a save, whatever the order of its nodes', () => {
    const edited = annotate(makeMainLine(tree, at('d5')), ROOT, { comments: [] });
    expect(isSameGame(edited, treeFrom(savedMoves(edited).replace('*', '')))).toBe(true);
    expect(isSameGame(edited, tree)).toBe(false);
  });

  it('finds the ends of a line', () => {
    expect(endOfLine(tree, at('c5'))).toBe(at('Nc6'));
    expect(variationStart(tree, at('d5'))).toBe(at('c3'));
    expect(variationStart(tree, at('Nf3'))).toBeUndefined();
  });

  it('goes round the alternatives to a move or to its variation', () => {
    expect(neighbouringVariation(tree, at('e5'), 1)).toBe(at('c5'));
    expect(neighbouringVariation(tree, at('e5'), -1)).toBe(at('e6'));
    expect(neighbouringVariation(tree, at('e6'), 1)).toBe(at('e5'));
    expect(neighbouringVariation(tree, at('Nc6'), 1)).toBe(at('e6'));
    expect(neighbouringVariation(tree, at('Nf3'), 1)).toBeUndefined();
  });

  it('saves comments, commands, NAGs and null moves as they came', () => {
    const moves = '{Start} 1. e4 $1 $14 {[%clk 0:05:00] one} {two} ({Or} 1. d4 -- 2. c4) e5';
    expect(draftOf(treeFrom(moves)).nodes).toMatchObject([
      { parent: -1, comments: ['Start'] },
      { san: 'e4', nags: [1, 14], comments: ['[%clk 0:05:00] one', 'two'] },
      { san: 'e5' },
      { parent: 0, san: 'd4', commentsBefore: ['Or'] },
      { san: '--' },
      { san: 'c4' },
    ]);
  });
});

describe('an edit', () => {
  it.each([
    [
      'adds a variation',
      () => play(tree, at('e5'), 'f4'),
      '1. e4 e5 (1... c5 2. Nc3 (2. c3 d5) Nc6) (1... e6) 2. Nf3 (2. f4)',
    ],
    ['deletes a variation', () => deleteFrom(tree, at('c5')), '1. e4 e5 (1... e6) 2. Nf3'],
    [
      'puts the first variation in the place of a deleted move',
      () => deleteFrom(tree, at('e5')),
      '1. e4 c5 (1... e6) 2. Nc3 (2. c3 d5) Nc6',
    ],
    [
      'promotes by one level',
      () => promoteVariation(tree, at('d5')),
      '1. e4 e5 (1... c5 2. c3 (2. Nc3 Nc6) d5) (1... e6) 2. Nf3',
    ],
    [
      'makes a main line',
      () => makeMainLine(tree, at('d5')),
      '1. e4 c5 (1... e5 2. Nf3) (1... e6) 2. c3 (2. Nc3 Nc6) d5',
    ],
    [
      'annotates',
      () => annotate(tree, at('e6'), { nags: [5], comments: ['French'] }),
      '1. e4 e5 (1... c5 2. Nc3 (2. c3 d5) Nc6) (1... e6 $5 {French}) 2. Nf3',
    ],
  ])('%s, and leaves the game before it alone', (_, edit, moves) => {
    const before = structuredClone(tree);
    expect(savedMoves(edit())).toBe(savedAs(moves));
    expect(tree).toEqual(before);
  });

  it('that has nothing to do gives the same game', () => {
    expect(promoteVariation(tree, at('Nf3'))).toBe(tree);
    expect(deleteFrom(tree, ROOT)).toBe(tree);
  });

  it('gives a result for mate in the main line only', () => {
    const mate = treeFrom('1. f3 e5 2. g4 Qh4#');
    const missed = treeFrom('1. f3 e5 2. g4 d5 (2... Qh4#)');
    expect(tagOf(concludeAt(mate, nodeWith(mate, 'Qh4#')), 'Result')).toBe('0-1');
    expect(tagOf(concludeAt(missed, nodeWith(missed, 'Qh4#')), 'Result')).toBe('*');
  });
});

it('dates a new game, and gives it a FEN tag only if it needs one', () => {
  const fen = '4k3/8/8/8/8/8/4P3/4K3 b - - 0 40';
  expect(tagOf(newGame(START_FEN, new Date(2024, 1, 3)), 'Date')).toBe('2024.02.03');
  expect(tagOf(newGame(START_FEN, new Date()), 'FEN')).toBeUndefined();
  expect(savedMoves(play(newGame(fen, new Date()), ROOT, 'Kd7'))).toBe('40... Kd7 *');
});

describe('the history', () => {
  const step = (before, after, run) => ({ before, after, run });

  it('redoes what was undone, until another edit is made', () => {
    const undone = undo(record(record(NO_HISTORY, step('a', 'b')), step('b', 'c')));
    expect(undone).toEqual({ done: [step('a', 'b')], undone: [step('b', 'c')] });
    expect(redo(undone)).toEqual({ done: [step('a', 'b'), step('b', 'c')], undone: [] });
    expect(record(undone, step('b', 'd')).undone).toEqual([]);
  });

  it('joins the keystrokes of one comment', () => {
    const steps = [step('', 'a', 'first'), step('a', 'ab', 'first'), step('ab', 'ab c', 'second')];
    expect(steps.reduce(record, NO_HISTORY).done).toEqual([step('', 'ab', 'first'), steps[2]]);
  });
});
