import { expect, test } from 'vitest';
import type { GameDraft } from '../../../../electron/service/api.ts';
import { documentOf, nodeOf } from '../../../../electron/service/library/game-document.ts';
import { gameOf } from '../../../../electron/service/library/game-draft.ts';
import { LIMITS } from '../../../../engine/pgn/limits.ts';
import { parsePgn } from '../../../../engine/pgn/read.ts';

const [game] = parsePgn(
  '{Hello} 1. e4 ({or} 1. d4 $1 --) 1... e5 (1... c5 2. Nf3) 2. Nf3 Nf6 3. Bc4 Bc5 4. O-O {safe} *',
).games;

const lineOf = (sans: string[], tags: GameDraft['tags'] = []): GameDraft => ({
  tags,
  nodes: ['', ...sans].map((san, index) => ({ parent: index - 1, san })),
});
const shuffling = (plies: number) =>
  lineOf(Array.from({ length: plies }, (_, ply) => ['Nf3', 'Nf6', 'Ng1', 'Ng8'][ply % 4]));

test('nodes are numbered as CQL numbers positions', () => {
  const { nodes } = documentOf(game);
  expect(nodes.map(({ parent, san }) => `${parent}:${san}`).join(' ')).toBe(
    '-1: 0:e4 1:e5 2:Nf3 3:Nf6 4:Bc4 5:Bc5 6:O-O 1:c5 8:Nf3 0:d4 10:--',
  );
  expect(nodes[7]).toMatchObject({ from: 'e1', to: 'g1', comments: ['safe'] });
  expect(nodes[9].fen).toBe('rnbqkbnr/pp1ppppp/8/2p5/4P3/5N2/PPPP1PPP/RNBQKB1R b KQkq - 1 2');
  expect(nodes[11]).toMatchObject({ from: '', to: '' });
  expect(nodes.map((_, index) => nodeOf(game, index))).toEqual(nodes);
});

test('a game comes back from the page as it went', () => {
  expect(gameOf(JSON.parse(JSON.stringify(documentOf(game))))).toEqual(game);
});

test('the longest game overflows no stack', () => {
  expect(documentOf(gameOf(shuffling(LIMITS.plies))).nodes).toHaveLength(LIMITS.plies + 1);
});

test.each<[string, GameDraft]>([
  ['1... Ke7 is not a legal move', lineOf(['e4', 'Ke7'])],
  [
    'does not follow an earlier one',
    {
      tags: [],
      nodes: [
        { parent: -1, san: '' },
        { parent: 1, san: 'e4' },
      ],
    },
  ],
  ['cannot start there: the FEN has 1 ranks', lineOf([], [['FEN', '8']])],
  ['cannot name a tag', lineOf([], [['My tag', 'x']])],
  [
    'two White tags',
    lineOf(
      [],
      [
        ['White', 'a'],
        ['White', 'b'],
      ],
    ),
  ],
  ['The result must be', lineOf([], [['Result', 'won']])],
  ['at most 20,000 half-moves', shuffling(LIMITS.plies + 1)],
])('a draft is refused: %s', (message, draft) => {
  expect(() => gameOf(draft)).toThrow(message);
});
