import { hasChess960Castling } from '../../chess/game/rules.ts';
import { parseInfo, type EngineLine } from './uci.ts';

const LINE_COUNT = 3;
const MAX_DEPTH = 24;
const START_TIMEOUT_MS = 30_000;

export type EngineWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export interface EngineListener {
  onLines(fen: string, lines: EngineLine[]): void;
  onFailure(message: string): void;
}

/** Speaks UCI to Stockfish in a worker, always about the position that was asked for last. */
export class Stockfish {
  readonly #worker: EngineWorker;
  readonly #listener: EngineListener;
  readonly #startTimer: ReturnType<typeof setTimeout>;
  #ready = false;
  #chess960 = false;
  #waiting: string | undefined;
  #search: { fen: string; lines: EngineLine[]; stopped: boolean } | undefined;

  constructor(worker: EngineWorker, listener: EngineListener) {
    this.#worker = worker;
    this.#listener = listener;
    worker.onmessage = (event: MessageEvent<string>): void => {
      this.#receive(event.data);
    };
    worker.onerror = (event): void => {
      event.preventDefault();
      this.#fail('Stockfish stopped unexpectedly.');
    };
    // When its WebAssembly cannot be loaded, the worker stays silent and reports no error.
    this.#startTimer = setTimeout(() => {
      this.#fail('Stockfish did not start.');
    }, START_TIMEOUT_MS);
    worker.postMessage('uci');
  }

  /** Turns to the position, or with none comes to rest. */
  analyse(fen: string | undefined): void {
    this.#waiting = fen;
    if (!this.#search) {
      this.#startWaiting();
    } else if (!this.#search.stopped) {
      // Output does not say which search it is from, so the next starts after `bestmove`.
      this.#search.stopped = true;
      this.#worker.postMessage('stop');
    }
  }

  close(): void {
    clearTimeout(this.#startTimer);
    this.#worker.terminate();
  }

  #startWaiting(): void {
    const fen = this.#waiting;
    if (!this.#ready || fen === undefined) return;
    this.#waiting = undefined;
    this.#search = { fen, lines: [], stopped: false };
    if (hasChess960Castling(fen) !== this.#chess960) {
      this.#chess960 = !this.#chess960;
      this.#worker.postMessage(`setoption name UCI_Chess960 value ${this.#chess960}`);
    }
    this.#worker.postMessage(`position fen ${fen}`);
    this.#worker.postMessage(`go depth ${MAX_DEPTH}`);
  }

  #receive(text: string): void {
    if (text === 'uciok') {
      clearTimeout(this.#startTimer);
      this.#ready = true;
      this.#worker.postMessage(`setoption name MultiPV value ${LINE_COUNT}`);
      this.#startWaiting();
    } else if (text.startsWith('bestmove')) {
      this.#search = undefined;
      this.#startWaiting();
    } else if (this.#search && !this.#search.stopped) {
      const { fen, lines } = this.#search;
      const line = parseInfo(text, fen);
      if (!line) return;
      lines[line.rank - 1] = line;
      this.#listener.onLines(fen, lines.filter(Boolean));
    }
  }

  #fail(message: string): void {
    this.close();
    this.#listener.onFailure(message);
  }
}
