// What every input format yields, and what an import and a file search take.
import type { Game } from '../chess/game.ts';
import { BlockGames } from './block-games.ts';
import type { FlatTree } from './flat-tree.ts';
import { ScanBlockBuilder, type BuiltBlock } from './scan-block.ts';

/** Something in the input that could not be read as written. */
export interface InputWarning {
  /** The file's name; `archive.zip/member.pgn` inside an archive. */
  file: string;
  line: number;
  message: string;
}

/** Every game of the input is either read or counted in `skipped`, with a warning that says why. */
export interface ParseReport {
  skipped: number;
  warnings: InputWarning[];
}

/** Some games, indexed from 0. They cost no objects or strings until those are asked for. */
export interface GameBatch extends ParseReport {
  count: number;
  /** The moves and annotations of all the games. */
  packed: Omit<BuiltBlock, 'footprints'>;
  /** Game i's tags, in file order, are `tags[tagStarts[i] .. tagStarts[i + 1])`. */
  tags: Uint32Array;
  tagStarts: Uint32Array;
  /** Ids are below `tagCount`. Each stands for one name with one value, in this batch only; repeats mostly share one. */
  tagCount: number;
  tagName(id: number): string;
  tagValue(id: number): string;
  /** All the tags of one game, made anew. */
  tagsOf(index: number): Map<string, string>;
  /** The game as a tree, made anew. */
  game(index: number): Game;
  /** The game's place in its piece of the input, from 0, when skipped games are counted too. */
  ordinal(index: number): number;
}

/** A batch's tags by id. */
export interface TagStore {
  readonly names: readonly string[];
  value(id: number): string;
  add(name: string, value: string): number;
}

class InternedTags implements TagStore {
  readonly names: string[] = [];
  private readonly values: string[] = [];
  private readonly ids = new Map<string, Map<string, number>>();

  value(id: number): string {
    return this.values[id];
  }

  add(name: string, value: string): number {
    let ids = this.ids.get(name);
    if (!ids) this.ids.set(name, (ids = new Map()));
    let id = ids.get(value);
    if (id === undefined) {
      ids.set(value, (id = this.values.push(value) - 1));
      this.names.push(name);
    }
    return id;
  }
}

export class BatchBuilder {
  private readonly store: TagStore;
  private readonly block = new ScanBlockBuilder();
  private readonly tags: number[] = [];
  private readonly tagStarts = [0];
  private readonly ordinals: number[] = [];
  private skipped = 0;

  constructor(store: TagStore = new InternedTags()) {
    this.store = store;
  }

  /** The id of a tag. */
  tag(name: string, value: string): number {
    return this.store.add(name, value);
  }

  /** The tags have distinct names. They include Result, and FEN if the game has a start of its own. */
  add(tagIds: ArrayLike<number>, draft: FlatTree): void {
    this.block.addDraft(draft);
    this.endGame(tagIds);
  }

  addGame(game: Game): void {
    this.block.addGame(game);
    this.endGame(Array.from(game.tags, ([name, value]) => this.tag(name, value)));
  }

  /** Counts a game that is left out. */
  skip(): void {
    this.skipped++;
  }

  /** The builder must not be used again. */
  finish(warnings: InputWarning[] = []): GameBatch {
    const { store, ordinals, skipped } = this;
    const packed = this.block.finishGames();
    this.block.recycle();
    const games = new BlockGames(packed);
    const tags = new Uint32Array(this.tags);
    const tagStarts = new Uint32Array(this.tagStarts);
    const tagsOf = (index: number): Map<string, string> => {
      const named = new Map<string, string>();
      for (let at = tagStarts[index]; at < tagStarts[index + 1]; at++) {
        named.set(store.names[tags[at]], store.value(tags[at]));
      }
      return named;
    };
    return {
      skipped,
      warnings,
      count: ordinals.length,
      packed,
      tags,
      tagStarts,
      tagCount: store.names.length,
      tagName: (id) => store.names[id],
      tagValue: (id) => store.value(id),
      tagsOf,
      game: (index) => games.game(index, tagsOf(index)),
      ordinal: (index) => ordinals[index],
    };
  }

  private endGame(tagIds: ArrayLike<number>): void {
    for (let index = 0; index < tagIds.length; index++) this.tags.push(tagIds[index]);
    this.tagStarts.push(this.tags.length);
    this.ordinals.push(this.ordinals.length + this.skipped);
  }
}
