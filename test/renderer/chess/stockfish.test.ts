import { afterEach, describe, expect, it, vi } from 'vitest';
import { Stockfish } from '../../../renderer/chess/stockfish/stockfish.ts';
import { parseInfo } from '../../../renderer/chess/stockfish/uci.ts';
import { START_FEN } from '../../../renderer/chess/placement.ts';
import { formatScore } from '../../../renderer/chess/score.ts';

const BLACK_TO_MOVE = '4k3/8/8/8/8/8/q7/4K3 b - - 0 1';
const info = (score, moves) =>
  `info depth 9 seldepth 12 multipv 1 score ${score} nodes 900 nps 9000 time 100 pv ${moves}`;

describe('a line of output', () => {
  it('is scored from the side of White', () => {
    expect(parseInfo(info('cp 34', 'e2e4 e7e5'), START_FEN)).toEqual({
      rank: 1,
      depth: 9,
      score: { centipawns: 34 },
      moves: ['e2e4', 'e7e5'],
    });
    expect(parseInfo(info('mate 7', 'e8e7'), BLACK_TO_MOVE).score).toEqual({ mateIn: -7 });
  });

  it('is passed over unless it is a finished evaluation', () => {
    expect(parseInfo(info('cp 34 lowerbound', 'e2e4'), START_FEN)).toBeUndefined();
    expect(parseInfo('info depth 0 score mate 0', START_FEN)).toBeUndefined();
  });
});

it('writes scores as players do', () => {
  const scores = [{ centipawns: 134 }, { centipawns: -50 }, { centipawns: -2 }, { mateIn: 3 }, { mateIn: -1 }];
  expect(scores.map(formatScore)).toEqual(['+1.3', '−0.5', '0.0', '#3', '#−1']);
});

describe('the client', () => {
  afterEach(() => vi.useRealTimers());

  function start() {
    vi.useFakeTimers();
    const sent = [];
    const worker = { postMessage: (text) => sent.push(text), terminate: vi.fn() };
    const listener = { onLines: vi.fn(), onFailure: vi.fn() };
    const engine = new Stockfish(worker, listener);
    return { engine, worker, listener, sent, say: (data) => worker.onmessage({ data }) };
  }

  it('never takes the lines of one position for those of the next', () => {
    const { engine, listener, sent, say } = start();
    engine.analyse(START_FEN);
    say('uciok');
    engine.analyse('passed through');
    engine.analyse(BLACK_TO_MOVE);
    say(info('cp 34', 'e2e4'));
    expect(listener.onLines).not.toHaveBeenCalled();
    say('bestmove e2e4');
    say(info('cp 900', 'e8e7'));
    expect(listener.onLines).toHaveBeenCalledExactlyOnceWith(BLACK_TO_MOVE, [
      expect.objectContaining({ moves: ['e8e7'] }),
    ]);
    expect(sent.filter((text) => /^(position|stop)/.test(text))).toEqual([
      `position fen ${START_FEN}`,
      'stop',
      `position fen ${BLACK_TO_MOVE}`,
    ]);
  });

  it('gives up on a worker that stays silent', () => {
    const { worker, listener } = start();
    vi.runAllTimers();
    expect(listener.onFailure).toHaveBeenCalledWith('Stockfish did not start.');
    expect(worker.terminate).toHaveBeenCalled();
  });
});
