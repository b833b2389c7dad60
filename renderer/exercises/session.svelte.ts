import { SvelteMap } from 'svelte/reactivity';
import { API_LIMITS, type Exercise, type PositionSource } from '../../electron/service/api.ts';
import { service } from '../app/service.ts';
import { library } from '../state/library.svelte.ts';
import { notifyError } from '../ui/toasts.svelte.ts';
import { Attempt, type Outcome } from './attempt.svelte.ts';
import { keyOf } from './describe.ts';
import { loadExercises } from './load.ts';
import { Thinker } from './thinker.ts';

const NEW_IN_A_ROUND = 20;

/** A sitting at some positions, in rounds. Each round opens with those that were failed in the one before. */
export class Session {
  readonly title: string;
  round = $state.raw<Exercise[]>([]);
  /** Of the first try in this round. An exercise that was skipped has none. */
  outcomes = $state<(Outcome | undefined)[]>([]);
  index = $state(0);
  /** Undefined once the round is over. */
  attempt = $state.raw<Attempt>();
  /** Positions that no round has held yet. */
  unseen = $state(Infinity);

  readonly failed = $derived(this.round.filter((_, index) => this.outcomes[index] === 'failed'));

  readonly #source: PositionSource;
  /** The collection that keeps a record of its exercises. */
  readonly #collection: number | undefined;
  /** With the first outcome of each, which alone is recorded: solving one just after seeing its solution does not make it known. */
  readonly #seen = new SvelteMap<string, Outcome | undefined>();
  readonly #thinker = new Thinker();
  #asked = 0;

  constructor(source: PositionSource, title: string) {
    this.title = title;
    this.#source = source;
    this.#collection = source.result || !library.writable ? undefined : source.collection;
  }

  /** False if there is nothing left to practise. */
  async startRound(): Promise<boolean> {
    let fresh: Exercise[] = [];
    while (fresh.length === 0 && this.unseen > 0) fresh = await this.#loadFresh();
    const round = [...this.failed, ...fresh];
    if (round.length === 0) return false;
    this.round = round;
    this.outcomes = [];
    this.goTo(0);
    return true;
  }

  /** Past the last exercise comes the summary. */
  goTo(index: number): void {
    this.attempt?.stop();
    this.index = index;
    const exercise = this.round.at(index);
    this.attempt = exercise && new Attempt(exercise, this.#thinker.think, (outcome) => this.#note(index, outcome));
  }

  close(): void {
    this.attempt?.stop();
    this.#thinker.close();
  }

  async #loadFresh(): Promise<Exercise[]> {
    const wanted = Math.min(NEW_IN_A_ROUND, this.unseen);
    // Each record changes a collection's order, and only those that were solved are sure to have left its front.
    const unsolved = this.#asked - [...this.#seen.values()].filter((outcome) => outcome === 'solved').length;
    const part =
      this.#collection === undefined
        ? { offset: this.#asked, limit: wanted }
        : { offset: 0, limit: Math.min(unsolved + wanted, API_LIMITS.rows) };
    const { total, exercises } = await loadExercises({ ...this.#source, ...part, failedFirst: true });
    this.#asked += wanted;
    this.unseen = Math.max(0, total - this.#asked);
    const fresh = exercises.filter((exercise) => !this.#seen.has(keyOf(exercise))).slice(0, wanted);
    for (const exercise of fresh) this.#seen.set(keyOf(exercise), undefined);
    return fresh;
  }

  #note(index: number, outcome: Outcome): void {
    this.outcomes[index] ??= outcome;
    const exercise = this.round[index];
    if (this.#seen.get(keyOf(exercise))) return;
    this.#seen.set(keyOf(exercise), outcome);
    if (this.#collection === undefined) return;
    const { game, fen } = exercise;
    const record = { collection: this.#collection, position: { game, fen }, solved: outcome === 'solved' };
    service.call('exercises.record', record).catch(notifyError);
  }
}
