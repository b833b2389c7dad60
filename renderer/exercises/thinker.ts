import { Stockfish } from '../chess/stockfish/stockfish.ts';
import type { EngineLine } from '../chess/stockfish/uci.ts';
import { startWorker } from '../chess/stockfish/worker.ts';
import { faultOf } from '../chess/game/rules.ts';
import type { Think } from './judge.ts';

/** By nodes rather than time, so that a slow machine judges alike. */
const EFFORT = { lines: 1, limit: 'depth 18 nodes 100000' };

/** Stockfish's best line in one position after another. It starts when first asked, and again after a failure. */
export class Thinker {
  #engine: Stockfish | undefined;
  #asked: (PromiseWithResolvers<EngineLine> & { fen: string }) | undefined;
  readonly #known = new Map<string, EngineLine>();

  /** An open question about another position is dropped. */
  readonly think: Think = (fen) => {
    const known = this.#known.get(fen);
    if (known) return Promise.resolve(known);
    if (this.#asked?.fen === fen) return this.#asked.promise;
    const fault = faultOf(fen);
    if (fault) return Promise.reject(new Error(`Stockfish needs a legal position, but ${fault}.`));
    this.#asked = { ...Promise.withResolvers<EngineLine>(), fen };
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
      this.#asked = undefined;
    };
    const onDone = ([best]: EngineLine[]): void => {
      if (!best || !this.#asked) return onFailure('Stockfish gave no answer.');
      this.#known.set(this.#asked.fen, best);
      this.#asked.resolve(best);
    };
    return new Stockfish(startWorker(), { onDone, onFailure }, EFFORT);
  }
}
