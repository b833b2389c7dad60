import { expect, it } from 'vitest';
import { playLine, playMove } from '../../../renderer/chess/game/rules.ts';
import { judge } from '../../../renderer/exercises/judge.ts';

const LADDER = '7k/8/8/8/8/8/RR6/K7 w - - 0 1';
const BACK_RANK = '6k1/5ppp/8/8/8/8/8/K2RR3 w - - 0 1';
const BLACK_QUEEN = 'k7/8/8/8/8/1q6/8/K7 b - - 0 1';

/** `answers` has Stockfish's score and line after each move that it may be asked about. */
async function judged(fen, san, solution, answers = {}) {
  const think = async (after) => {
    const [, [score, moves = []]] = Object.entries(answers).find(([move]) => playMove(fen, move).fen === after);
    return { score, moves };
  };
  const { kind, line } = await judge(playMove(fen, san), playLine(fen, solution.split(' ')), think);
  return line?.map((move) => move.san).join(' ') ?? kind;
}

it('takes any mate for a mate in one, and nothing else', async () => {
  expect(await judged(BACK_RANK, 'Re8', 'Rd8')).toBe('Re8#');
  expect(await judged(BACK_RANK, 'Re7', 'Rd8')).toBe('wrong');
});

it('follows another mate that is as quick, and tells a slower one from none', async () => {
  const after = (answer) => judged(LADDER, 'Rb7', 'Ra7 Kg8 Rb8', { Ra7: [{ mateIn: 1 }], Rb7: answer });
  expect(await after([{ mateIn: 1 }, ['h8g8', 'a2a8']])).toBe('Rb7 Kg8 Ra8#');
  expect(await after([{ mateIn: 2 }])).toBe('slower');
  expect(await after([{ centipawns: 2000 }])).toBe('wrong');
  expect(await after([{ mateIn: -1 }])).toBe('wrong');
});

it('compares winning chances from the solver’s side, and knows stalemate for a draw', async () => {
  const after = (centipawns) =>
    judged(BLACK_QUEEN, 'Qb4', 'Qb5', { Qb5: [{ centipawns: -300 }], Qb4: [{ centipawns }] });
  expect(await Promise.all([-900, -260, -200, 300].map(after))).toEqual(['Qb4', 'Qb4', 'wrong', 'wrong']);
  expect(await judged(BLACK_QUEEN, 'Qc2', 'Qb5', { Qb5: [{ centipawns: -300 }] })).toBe('wrong');
});
