import { describe, expect, test } from 'vitest';
import type { Game } from '../../../engine/chess/game.ts';
import { GameTree } from '../../../engine/cql/evaluate/game-tree.ts';
import { BlockGames } from '../../../engine/packed/block-games.ts';
import { forEachBranch } from '../../../engine/packed/branches.ts';
import { GameDraft, ROOT } from '../../../engine/packed/game-draft.ts';
import { ScanBlockBuilder } from '../../../engine/packed/scan-block.ts';
import { randomGame } from '../../support/random-game.ts';
import { seededRandom } from '../../support/random.ts';

const random = seededRandom(2);
const games = Array.from({ length: 120 }, () => randomGame(random, { maxPlies: 40 }));

function pack(list: Game[]) {
  const builder = new ScanBlockBuilder();
  for (const game of list) builder.addGame(game);
  return builder.finish();
}

const commented = (...comments: string[]): Game => ({ tags: new Map(), root: { move: 0, children: [], comments } });
const notesOf = (...comments: string[]) => new BlockGames(pack([commented(...comments)])).notesOf(0);

describe('a block', () => {
  const block = pack(games);
  const packed = new BlockGames(block);

  test('gives back every game', () => {
    games.forEach((game, slot) => expect(packed.game(slot, game.tags)).toEqual(game));
  });

  test('numbers positions as the evaluator does', () => {
    const tree = new GameTree();
    games.forEach((game, slot) => {
      tree.load(game, true);
      const positions = tree.positions.slice(0, tree.size);
      const steps = Array.from(packed.lines.moves(slot), (move, ply) => [ply, move]);
      const words = packed.branchWords(slot);
      forEachBranch(words, (parent, first, end) => {
        for (let at = first; at < end; at++) steps.push([at === first ? parent : steps.length, words[at]]);
      });
      expect(steps).toEqual(positions.slice(1).map(({ parent, node }) => [parent?.id, node.move]));
      const notes = packed.notesOf(slot);
      expect(positions.map(({ id }) => [notes.commentsBefore(id), notes.nags(id), notes.comments(id)])).toEqual(
        positions.map(({ node }) => [node.commentsBefore ?? [], node.nags ?? [], node.comments ?? []]),
      );
    });
  });

  test('has the same bytes whether games are copied or added', () => {
    const { footprints, ...untraced } = block;
    const builder = new ScanBlockBuilder();
    builder.copy({ ...untraced, footprints }, 7, 30);
    builder.addGame(games[0]);
    builder.copy(untraced, 50, 20);
    expect(builder.finish()).toEqual(pack([...games.slice(7, 37), games[0], ...games.slice(50, 70)]));
  });

  test('has the same bytes in whatever order a draft is filled', () => {
    const draft = new GameDraft();
    const builder = new ScanBlockBuilder();
    for (const game of games) {
      const fill = (node: number, { children, comments, commentsBefore, commentsAfter, nags }: Game['root']) => {
        for (const child of children) fill(draft.addMove(node, child.move), child);
        commentsAfter?.forEach((text) => draft.addCommentAfter(node, text));
        comments?.forEach((text) => draft.addComment(node, text));
        nags?.forEach((nag) => draft.addNag(node, nag));
        commentsBefore?.forEach((text) => draft.addCommentBefore(node, text));
      };
      draft.begin(packed.lines.start(builder.count));
      fill(ROOT, game.root);
      builder.addDraft(draft);
    }
    expect(builder.finish()).toEqual(block);
  });
});

describe('a comment', () => {
  test.each([
    ['[%clk 0:02:56]', 176, undefined],
    ['[%clk 01:30:00]', 5400, undefined],
    ['[%clk 0:00:09.9]', 9, undefined],
    ['[%clk 71:59:59]', 259_199, undefined],
    ['[%clk 0:5:3]', 303, undefined],
    ['é [%eval -0.04] and [%clk 0:00:01] ÿ', 1, -4],
    ['[%eval +0.2]', undefined, 20],
    ['[%eval -0.00]', undefined, 0],
    ['[%eval 0.17,23]', undefined, 17],
    ['[%eval 0.126]', undefined, 13],
    ['[%eval 3]', undefined, 300],
    ['[%eval 250.00]', undefined, 25_000],
    ['[%eval #3]', undefined, 99_997],
    ['[%eval #-3,40]', undefined, -99_997],
    ['[%clk 5:00] [%clk 0:61:00] [%clk -0:00:01] [%clk 0:00:01', undefined, undefined],
    ['[%eval] [%eval #0] [%eval 17,23] [%eval 1e3] [%eval +-1.0] [%eval 999.00]', undefined, undefined],
  ])('%s has its numbers and its exact text', (text, clock, evaluation) => {
    const notes = notesOf(text);
    expect([notes.clock(0), notes.evaluation(0), notes.comments(0)]).toEqual([clock, evaluation, [text]]);
  });

  test('comes back exactly, whatever it is made of', () => {
    const pieces = [
      '[%clk ',
      '[%eval ',
      ']',
      ']',
      '0',
      '12',
      ':00',
      ':07',
      '.',
      '.5',
      '-',
      '+',
      '#',
      ',',
      ' ',
      'ý',
      '😀',
    ];
    const texts = Array.from({ length: 20_000 }, () =>
      Array.from({ length: random.below(9) }, () => random.pick(pieces)).join(''),
    );
    expect(notesOf(...texts).comments(0)).toEqual(texts);
  });

  test('shares its template with those that differ only in their numbers', () => {
    const comments = ['[%eval 0.10] [%clk 0:03:00]', '[%eval #-2] [%clk 1:00:59]', '[%eval -12.34] [%clk 0:00:00]'];
    expect(notesOf(...comments).templateCount).toBe(1);
  });
});
