import type { Exercise } from '../../electron/service/api.ts';
import type { PlayedMove } from '../chess/game/edits.ts';
import { writeMove } from '../chess/game/notation.ts';
import { playMove } from '../chess/game/rules.ts';
import { messageOf } from '../ui/toasts.svelte.ts';
import { solutionsOf } from './describe.ts';
import { judge, prepare, type Judgement, type Think } from './judge.ts';

const REPLY_MS = 500;
const TAKE_BACK_MS = 800;

export type Outcome = 'solved' | 'failed';

interface Feedback {
  tone: 'right' | 'wrong' | 'plain';
  title: string;
  text?: string;
}

/** One exercise on the board, from its first move to its end. */
export class Attempt {
  readonly exercise: Exercise;
  /** The moves to find and the replies. An equally good move takes over its end. */
  line: PlayedMove[];
  /** How many of them are on the board. */
  played = $state(0);
  /** A move that is on the board while it is judged, or before it is taken back. */
  tried = $state.raw<PlayedMove>();
  phase = $state<'asking' | 'waiting' | 'solved' | 'shown'>('asking');
  feedback = $state.raw<Feedback>();
  hinted = $state(false);

  readonly #solutions: PlayedMove[][];
  readonly #think: Think;
  readonly #onOutcome: (outcome: Outcome) => void;
  /** Aborted by whatever the user does next. */
  #pending = new AbortController();

  constructor(exercise: Exercise, think: Think, onOutcome: (outcome: Outcome) => void) {
    this.exercise = exercise;
    this.#solutions = solutionsOf(exercise);
    this.line = $state.raw(this.#solutions[0]);
    this.#think = think;
    this.#onOutcome = onOutcome;
    prepare(this.line, think);
  }

  get isOver(): boolean {
    return this.phase === 'solved' || this.phase === 'shown';
  }

  /** Without the move that is only tried. */
  get position(): PlayedMove {
    const { fen, lastMove } = this.exercise;
    return this.line[this.played - 1] ?? { san: '', from: '', to: '', ...lastMove, fen };
  }

  async play(move: PlayedMove): Promise<void> {
    if (this.phase !== 'asking') return;
    const signal = this.stop();
    const before = this.line.slice(0, this.played);
    const known = [this.line, ...this.#solutions].find((line) =>
      [...before, move].every(({ fen }, at) => line[at]?.fen === fen),
    );
    if (known) return this.#accept(known);

    this.tried = move;
    const { fen, instead } = this.exercise;
    if (instead && playMove(fen, instead)?.fen === move.fen) return this.#refuse('That is what the game played.');
    this.phase = 'waiting';
    this.feedback = { tone: 'plain', title: `Checking ${writeMove(move)}…` };
    try {
      const judgement = await judge(move, this.line.slice(this.played), this.#think);
      if (!signal.aborted) this.#follow(judgement, before);
    } catch (error) {
      if (!signal.aborted)
        this.#takeBack({ tone: 'plain', title: 'That move cannot be judged', text: messageOf(error) });
    }
  }

  hint(): void {
    this.hinted = true;
    if (!this.tried) this.feedback = undefined;
    this.#onOutcome('failed');
  }

  /** Plays the rest of the line. */
  showSolution(): void {
    this.stop();
    this.phase = 'shown';
    this.feedback = { tone: 'plain', title: 'The solution' };
    this.#onOutcome('failed');
    const step = (): void => {
      if (++this.played < this.line.length) this.#later(2 * REPLY_MS, step);
    };
    step();
  }

  /** For looking through the line once it is over. */
  goTo(played: number): void {
    if (!this.isOver || played < 0 || played > this.line.length) return;
    this.stop();
    this.played = played;
  }

  /** Drops what was to happen next, and gives the signal of what follows. */
  stop(): AbortSignal {
    this.#pending.abort();
    this.tried = undefined;
    return (this.#pending = new AbortController()).signal;
  }

  #follow(judgement: Judgement, before: PlayedMove[]): void {
    if (judgement.kind === 'right') {
      const expected = writeMove(this.line[this.played]);
      this.#accept([...before, ...judgement.line], `That is as good as ${expected}.`);
    } else if (judgement.kind === 'slower') {
      this.#takeBack({ tone: 'plain', title: 'That mates too', text: 'But there is a quicker way.' });
    } else {
      this.#refuse('Try another move.');
    }
  }

  #accept(line: PlayedMove[], text?: string): void {
    this.line = line;
    this.tried = undefined;
    this.hinted = false;
    if (++this.played >= line.length) {
      this.phase = 'solved';
      this.feedback = { tone: 'right', title: 'Solved', text };
      return this.#onOutcome('solved');
    }
    this.phase = 'waiting';
    this.feedback = { tone: 'right', title: `${writeMove(this.position)} is right`, text: 'Keep going.' };
    this.#later(REPLY_MS, () => {
      this.played++;
      this.phase = 'asking';
      prepare(line.slice(this.played), this.#think);
    });
  }

  #refuse(text: string): void {
    this.#takeBack({ tone: 'wrong', title: `${this.tried && writeMove(this.tried)} is not it`, text });
    this.#onOutcome('failed');
  }

  #takeBack(feedback: Feedback): void {
    this.feedback = feedback;
    this.phase = 'asking';
    this.#later(TAKE_BACK_MS, () => (this.tried = undefined));
  }

  #later(milliseconds: number, action: () => void): void {
    const { signal } = this.#pending;
    setTimeout(() => signal.aborted || action(), milliseconds);
  }
}
