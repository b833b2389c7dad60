import { Stockfish } from '../chess/stockfish/stockfish.ts';
import type { EngineLine } from '../chess/stockfish/uci.ts';
import { startWorker } from '../chess/stockfish/worker.ts';
import { faultOf } from '../chess/game/rules.ts';
import type { Think } from './judge.ts';

/** By nodes rather than time, so that a slow machine judges alike. */
const EFFORT = { lines: 1, limit: 'depth 18 nodes 200000' };

/** Stockfish's best line in one position after another. It starts when first asked, and again after a failure. */
export class Thinker {
  #engine: Stockfish | undefined;
  #asked: PromiseWithResolvers<EngineLine> | undefined;

  /** A question that is still open is dropped. */
  readonly think: Think = (fen) => {
    const fault = faultOf(fen);
    if (fault) return Promise.reject(new Error(`Stockfish needs a legal position, but ${fault}.`));
    this.#asked = Promise.withResolvers();
    (this.#engine ??= this.#start()).analyse(fen);
    return this.#asked.promise;
  };

  close(): void {
    this.#engine?.close();
    this.#engine = undefined;
  }

  #start(): Stockfish {
    const onFailure = (message: string): void => {
      this.close();
      this.#asked?.reject(new Error(message));
    };
    const onDone = ([best]: EngineLine[]): void =>
      best ? this.#asked?.resolve(best) : onFailure('Stockfish gave no answer.');
    return new Stockfish(startWorker(), { onDone, onFailure }, EFFORT);
  }
}
