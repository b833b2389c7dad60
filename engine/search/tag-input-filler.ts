import { makeNode, type Game } from '../chess/game.ts';
import { NO_MOVE } from '../chess/move.ts';
import { UNKNOWN_INPUT } from '../cql/compile/filters/tags.ts';
import { Source, type TagInput } from '../cql/compile/plan/tag-inputs.ts';
import { NO_INPUT, TOO_LARGE } from '../cql/compile/runtime/scratch.ts';
import { Builder, type Run } from '../cql/evaluate/builder.ts';
import { RULES } from '../cql/evaluate/filters/families.ts';
import { COOK_MARK } from '../cql/evaluate/filters/hhdb.ts';
import { GameRecord } from '../cql/evaluate/game-record.ts';
import { QueryRunError } from '../cql/evaluate/run-error.ts';
import { RunState } from '../cql/evaluate/run-state.ts';
import type { Host } from '../cql/evaluate/types.ts';
import { isMatch, type Value } from '../cql/evaluate/values.ts';
import type { Query } from '../cql/syntax/tree.ts';
import { openingByNumber } from '../openings/openings.ts';
import { NoteKind } from '../packed/layout.ts';
import type { GameNotes } from '../packed/notes.ts';

/** By slot: small numbers that are equal only where a tag's texts are. */
export interface TextIds {
  ids: ArrayLike<number>;
  /** Whether they mean the same in every run of games. */
  areLasting: boolean;
}

/** The tags and numbers of a run of games, by slot. */
export interface GameTags {
  number(slot: number): number;
  text(slot: number, tag: string): string | undefined;
  textIds?(tag: string): TextIds;
  /** The numbers of the openings, if they are stored. */
  openings?(): ArrayLike<number>;
}

/** All that an input can depend on. */
export interface InputSources extends GameTags {
  count: number;
  opening(slot: number): number;
  notes(slot: number): GameNotes | undefined;
}

/** Works out one tag input with the evaluator, once for each distinct text where it can. */
export class TagInputFiller {
  private readonly input: TagInput;
  /** By slot, in the scan's memory. */
  private readonly values: Int32Array;
  private readonly idOf: (text: string) => number;
  private readonly state: RunState;
  private readonly run: Run<Value>;
  private readonly game: Game = { tags: new Map(), root: makeNode(NO_MOVE) };
  private opening = 0;
  private games!: InputSources;
  /** Null until this run of games first needs the input. */
  private ids: ArrayLike<number> | undefined | null = null;
  /** By text id. */
  private known = new Int32Array(0);

  constructor(
    query: Query,
    input: TagInput,
    values: Int32Array,
    { gameCount, idOf }: Pick<Host, 'gameCount'> & { idOf: (text: string) => number },
  ) {
    this.input = input;
    this.values = values;
    this.idOf = idOf;
    this.state = new RunState(query, {}, { gameCount, opening: () => openingByNumber(this.opening)?.name });
    const build = new Builder({ rules: RULES, state: this.state });
    this.run = input.use === 'value' ? build.value(input.filter) : build.test(input.filter);
  }

  begin(games: InputSources): void {
    this.games = games;
    this.ids = null;
    this.values.fill(UNKNOWN_INPUT, 0, games.count);
  }

  /** The ids of strings have lost their meaning. */
  forgetTexts(): void {
    if (this.input.use !== 'value' || this.input.filter.type !== 'string') return;
    this.known.fill(UNKNOWN_INPUT);
    this.values.fill(UNKNOWN_INPUT);
  }

  /** Gives a game its value. The first call for a run of games also gives all those whose values are known. */
  fill(slot: number): void {
    if (this.ids === null) this.fillKnown();
    const { ids, values } = this;
    if (values[slot] !== UNKNOWN_INPUT) return;
    if (!ids) values[slot] = this.evaluate(slot);
    else {
      const id = ids[slot];
      if (id >= this.known.length) this.grow(id);
      if (this.known[id] === UNKNOWN_INPUT) this.known[id] = this.evaluate(slot);
      values[slot] = this.known[id];
    }
  }

  private fillKnown(): void {
    const { games, values, known } = this;
    const { count } = games;
    const column = this.column();
    this.ids = column?.ids;
    if (this.input.filter.kind === 'gameNumber')
      for (let slot = 0; slot < count; slot++) values[slot] = games.number(slot);
    else if (!column?.areLasting) known.fill(UNKNOWN_INPUT);
    else
      for (let slot = 0, { ids } = column; slot < count; slot++)
        if (ids[slot] < known.length) values[slot] = known[ids[slot]];
  }

  private column(): TextIds | undefined {
    const [source, other] = this.input.sources;
    if (other !== undefined) return undefined;
    if (source !== Source.opening) return source.startsWith('#') ? undefined : this.games.textIds?.(source);
    const ids = this.games.openings?.();
    return ids && { ids, areLasting: true };
  }

  private grow(id: number): void {
    const larger = new Int32Array(id * 2 + 64).fill(UNKNOWN_INPUT);
    larger.set(this.known);
    this.known = larger;
  }

  private evaluate(slot: number): number {
    const { state } = this;
    const { use } = this.input;
    this.standIn(slot);
    let value: Value;
    try {
      value = this.run(state.tree.root);
    } catch (error) {
      // The evaluator reports it, if the game does get that far.
      if (error instanceof QueryRunError) return TOO_LARGE;
      throw error;
    }
    if (!isMatch(value)) return NO_INPUT;
    if (typeof use === 'number') return state.record.sortValues[use] as number;
    if (typeof value !== 'number') return typeof value === 'string' ? this.idOf(value) : 0;
    return value === (value | 0) && value > UNKNOWN_INPUT ? value : TOO_LARGE;
  }

  /** Gives the evaluator a game without moves that has what the input reads. */
  private standIn(slot: number): void {
    const { game, games, state } = this;
    for (const source of this.input.sources) {
      if (source === Source.opening) this.opening = games.opening(slot);
      else if (source === Source.firstComment) game.root.comments = games.notes(slot)?.comments(0);
      else if (source === Source.cooks) game.root.commentsBefore = cookComments(games.notes(slot));
      else if (source !== Source.number) {
        const text = games.text(slot, source);
        if (text === undefined) game.tags.delete(source);
        else game.tags.set(source, text);
      }
    }
    state.game = game;
    state.gameNumber = games.number(slot);
    state.record = new GameRecord(state.query.sortKeys);
    if (this.input.filter.kind === 'halfmoveClock') state.tree.load(game, false);
  }
}

/** The first comment, anywhere in a game, that marks a cook. */
function cookComments(notes: GameNotes | undefined): string[] {
  for (let note = 0; notes && note < notes.count; note++) {
    if (notes.kind(note) !== NoteKind.nag && notes.template(notes.subject(note)).includes(COOK_MARK))
      return [notes.text(note)];
  }
  return [];
}
