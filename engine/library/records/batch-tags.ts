import type { GameBatch } from '../../pgn/types.ts';
import { recordOf, TAG_COLUMNS, TEXT_COLUMNS } from '../columns.ts';
import { playerHash, type Hash } from './identity.ts';

/** Sorts the tags of a batch's games into columns, looking at each distinct tag once. */
export class BatchTags {
  /** The texts that the columns point into. */
  readonly texts = [''];
  readonly columns;
  private readonly batch: GameBatch;
  private readonly tagColumns: Uint32Array[];
  /** The names of the columns, then the other names met. */
  private readonly names: string[] = [...TAG_COLUMNS];
  private readonly nameIds = new Map(this.names.map((name, id) => [name, id]));
  /** By the batch's tag id: the place in `names`, and for a column's tag the place in `texts`. */
  private readonly nameOf: Uint32Array;
  private readonly textOf: Uint32Array;
  private readonly players: (Hash | undefined)[];
  private readonly layoutIds = new Map<string, number>();

  constructor(batch: GameBatch) {
    this.batch = batch;
    this.columns = recordOf(TEXT_COLUMNS, () => new Uint32Array(batch.count));
    this.tagColumns = TAG_COLUMNS.map((name) => this.columns[name]);
    this.nameOf = new Uint32Array(batch.tagCount);
    this.textOf = new Uint32Array(batch.tagCount);
    for (let tag = 0; tag < batch.tagCount; tag++) {
      this.nameOf[tag] = this.nameId(batch.tagName(tag));
      if (this.nameOf[tag] < TAG_COLUMNS.length) this.textOf[tag] = this.texts.push(batch.tagValue(tag)) - 1;
    }
    this.players = new Array(this.texts.length);
  }

  /** Fills in the columns of the next game, and gives the values of its other tags. */
  distribute(slot: number): string[] {
    const { batch, nameOf, textOf, tagColumns } = this;
    const { tags, tagStarts } = batch;
    const first = tagStarts[slot];
    const length = tagStarts[slot + 1] - first;
    const others: string[] = [];
    // Most games have the same names in the same order as the game before.
    let isSameLayout = slot > 0 && length === first - tagStarts[slot - 1];
    for (let at = first; at < first + length; at++) {
      const tag = tags[at];
      if (textOf[tag] === 0) others.push(batch.tagValue(tag));
      else tagColumns[nameOf[tag]][slot] = textOf[tag];
      isSameLayout &&= nameOf[tag] === nameOf[tags[at - length]];
    }
    const { layout } = this.columns;
    layout[slot] = isSameLayout ? layout[slot - 1] : this.layoutId(tags.subarray(first, first + length));
    return others;
  }

  player(textId: number): Hash {
    return (this.players[textId] ??= playerHash(this.texts[textId]));
  }

  private nameId(name: string): number {
    let id = this.nameIds.get(name);
    if (id === undefined) this.nameIds.set(name, (id = this.names.push(name) - 1));
    return id;
  }

  private layoutId(tags: Uint32Array): number {
    let key = '';
    for (let at = 0; at < tags.length; at++) key += `${this.nameOf[tags[at]]} `;
    let id = this.layoutIds.get(key);
    if (id === undefined) {
      id = this.texts.push(JSON.stringify(Array.from(tags, (tag) => this.names[this.nameOf[tag]]))) - 1;
      this.layoutIds.set(key, id);
    }
    return id;
  }
}
