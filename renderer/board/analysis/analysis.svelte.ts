import { Stockfish } from '../../chess/stockfish/stockfish.ts';
import type { EngineLine } from '../../chess/stockfish/uci.ts';
import { startWorker } from '../../chess/stockfish/worker.ts';
import { faultOf, legalMoves } from '../../chess/game/rules.ts';

/** Stockfish's view of the position on the board, while the user has it switched on. */
class Analysis {
  on = $state(false);
  /** The last lines that came, which may be those of the position before. */
  latest = $state.raw<{ fen: string; lines: EngineLine[] }>();
  /** Why this position is not analysed. */
  obstacle = $state<string>();
  failure = $state<string>();

  toggle(): void {
    this.on = !this.on;
    this.failure = undefined;
  }

  linesAt(fen: string): EngineLine[] {
    return this.latest?.fen === fen ? this.latest.lines : [];
  }

  /** Call it as a component starts. */
  follow(fenNow: () => string): void {
    $effect(() => {
      if (!this.on) return;
      const engine = new Stockfish(startWorker(), {
        onLines: (fen, lines) => (this.latest = { fen, lines }),
        onFailure: (message) => {
          this.on = false;
          this.failure = message;
        },
      });
      $effect(() => {
        const fen = fenNow();
        const obstacle = obstacleAt(fen);
        this.obstacle = obstacle;
        if (obstacle) this.latest = undefined;
        engine.analyse(obstacle ? undefined : fen);
      });
      return () => {
        engine.close();
        this.latest = this.obstacle = undefined;
      };
    });
  }
}

function obstacleAt(fen: string): string | undefined {
  const fault = faultOf(fen);
  if (fault) return `Stockfish needs a legal position, but ${fault}.`;
  return legalMoves(fen).length === 0 ? 'The game is over: there is no move to analyse.' : undefined;
}

export const analysis = new Analysis();
