import { hasChess960Castling } from '../game/rules.ts';
import { parseInfo, type EngineLine } from './uci.ts';

const START_TIMEOUT_MS = 30_000;

export type EngineWorker = Pick<Worker, 'postMessage' | 'terminate' | 'onmessage' | 'onerror'>;

export interface EngineListener {
  onLines?(fen: string, lines: EngineLine[]): void;
  /** The search has reached its limit. */
  onDone?(lines: EngineLine[]): void;
  onFailure(message: string): void;
}

interface Effort {
  lines: number;
  /** As UCI's `go` takes it. */
  limit: string;
}

const ANALYSIS: Effort = { lines: 3, limit: 'depth 24' };

/** Speaks UCI to Stockfish in a worker, always about the position that was asked for last. */
export class Stockfish {
  readonly #worker: EngineWorker;
  readonly #listener: EngineListener;
  readonly #effort: Effort;
  readonly #startTimer: ReturnType<typeof setTimeout>;
  #ready = false;
  #chess960 = false;
  #waiting: string | undefined;
  #search: { fen: string; lines: EngineLine[]; stopped: boolean } | undefined;

  constructor(worker: EngineWorker, listener: EngineListener, effort = ANALYSIS) {
    this.#worker = worker;
    this.#listener = listener;
    this.#effort = effort;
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
    this.#worker.postMessage(`go ${this.#effort.limit}`);
  }

  #receive(text: string): void {
    if (text === 'uciok') {
      clearTimeout(this.#startTimer);
      this.#ready = true;
      this.#worker.postMessage(`setoption name MultiPV value ${this.#effort.lines}`);
      this.#startWaiting();
    } else if (text.startsWith('bestmove')) {
      const ended = this.#search;
      this.#search = undefined;
      if (ended && !ended.stopped) this.#listener.onDone?.(ended.lines);
      this.#startWaiting();
    } else if (this.#search && !this.#search.stopped) {
      const { fen, lines } = this.#search;
      const line = parseInfo(text, fen);
      if (!line) return;
      lines[line.rank - 1] = line;
      this.#listener.onLines?.(fen, lines.filter(Boolean));
    }
  }

  #fail(message: string): void {
    this.close();
    this.#listener.onFailure(message);
  }
}
