import { makeNode, type Game } from '../chess/game.ts';
import { NO_MOVE } from '../chess/move.ts';
import type { TagInput } from '../cql/compile/plan/tag-inputs.ts';
import { NO_INPUT, TOO_LARGE } from '../cql/compile/runtime/scratch.ts';
import { Builder, type Run } from '../cql/evaluate/builder.ts';
import { RULES } from '../cql/evaluate/filters/families.ts';
import { RunState } from '../cql/evaluate/run-state.ts';
import { isMatch, type Value } from '../cql/evaluate/values.ts';
import type { Query } from '../cql/syntax/tree.ts';

/** The tags and numbers of a run of games, by slot. */
export interface GameTags {
  number(slot: number): number;
  text(slot: number, tag: string): string | undefined;
  /** If there are such: small numbers that are equal only where the tag's texts are. */
  textIds?(tag: string): ArrayLike<number>;
}

const UNKNOWN = TOO_LARGE + 1;

/** Works out one tag input with the evaluator, once for each distinct text where it can. */
export class TagInputFiller {
  private readonly input: TagInput;
  private readonly state: RunState;
  private readonly run: Run<Value>;
  private readonly game: Game = { tags: new Map(), root: makeNode(NO_MOVE) };
  private known = new Int32Array(0);

  constructor(query: Query, input: TagInput) {
    this.input = input;
    this.state = new RunState(query, {}, {});
    this.run = new Builder({ rules: RULES, state: this.state }).value(input.filter);
  }

  /** Fills `values` for the slots that are wanted. */
  fill(values: Int32Array, wanted: Uint8Array, games: GameTags): void {
    const { tags, filter } = this.input;
    const ids = tags.length === 1 ? games.textIds?.(tags[0]) : undefined;
    for (let slot = 0; slot < wanted.length; slot++) {
      if (wanted[slot] === 0) continue;
      if (filter.kind === 'gameNumber') values[slot] = games.number(slot);
      else if (!ids) values[slot] = this.evaluate(games, slot);
      else {
        const id = ids[slot];
        if (id >= this.known.length) this.grow(id);
        if (this.known[id] === UNKNOWN) this.known[id] = this.evaluate(games, slot);
        values[slot] = this.known[id];
      }
    }
  }

  private grow(id: number): void {
    const larger = new Int32Array(id * 2 + 64).fill(UNKNOWN);
    larger.set(this.known);
    this.known = larger;
  }

  private evaluate(games: GameTags, slot: number): number {
    const { game, state } = this;
    for (const tag of this.input.tags) {
      const text = games.text(slot, tag);
      if (text === undefined) game.tags.delete(tag);
      else game.tags.set(tag, text);
    }
    state.beginGame(game, games.number(slot), 'none');
    const value = this.run(state.tree.root);
    if (typeof value !== 'number') return isMatch(value) ? 0 : NO_INPUT;
    return value === (value | 0) && value > UNKNOWN ? value : TOO_LARGE;
  }
}
