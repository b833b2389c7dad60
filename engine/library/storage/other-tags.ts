// The `tags` part of a block holds the tags that have no column. Each name has a section that is read without the others.
import { TAG_COLUMNS } from '../columns.ts';
import { textAt } from '../joined-texts.ts';
import type { TagLists } from '../records/batch-tags.ts';
import { compress, decompress, joinHead, parseJson, splitHead } from './compression.ts';

/** A tag in the games of one block. */
export interface BlockTag {
  /** By slot: a place in `texts`, or 0 if the game lacks the tag. */
  ids: Uint32Array;
  /** Entry 0 is undefined. */
  texts: (string | undefined)[];
}

/** The distinct values; the place among them of each game's; and those games' slots, unless they are the first ones. */
type Section = [texts: string[], places: number[], slots?: number[]];

/** For each section: its name, its bytes, and 1 if it is compressed. */
type Directory = [name: string, bytes: number, compressed: 0 | 1][];

/** By slot: names and values in turn. */
export type TagRows = string[][];

const LEAST_TO_COMPRESS = 256;

class SectionDraft {
  readonly known = new Map<string, number>();
  readonly places: number[] = [];
  readonly slots: number[] = [];

  placeOf(text: string): number {
    let place = this.known.get(text);
    if (place === undefined) this.known.set(text, (place = this.known.size));
    return place;
  }

  add(slot: number, place: number): void {
    this.places.push(place);
    this.slots.push(slot);
  }
}

/** Makes a `tags` part, from games in the order of their slots. */
export class OtherTagsBuilder {
  private readonly drafts = new Map<string, SectionDraft>();
  private slot = 0;
  /** What is known of the lists that came last: the drafts by name, and by id one more than the text's place. */
  private last?: { lists: TagLists; drafts: SectionDraft[]; places: Uint32Array };

  get count(): number {
    return this.slot;
  }

  addRows(rows: TagRows): this {
    for (const row of rows) {
      for (let at = 0; at < row.length; at += 2) {
        const draft = this.draftOf(row[at]);
        draft.add(this.slot, draft.placeOf(row[at + 1]));
      }
      this.slot++;
    }
    return this;
  }

  addLists(lists: TagLists, first: number, end: number): void {
    const { starts, ids, texts, nameOf, names } = lists;
    if (this.last?.lists !== lists) this.last = { lists, drafts: [], places: new Uint32Array(nameOf.length) };
    const { drafts, places } = this.last;
    for (let game = first; game < end; game++, this.slot++) {
      for (let at = starts[game]; at < starts[game + 1]; at++) {
        const id = ids[at];
        if (nameOf[id] < TAG_COLUMNS.length) continue;
        const draft = (drafts[nameOf[id]] ??= this.draftOf(names[nameOf[id]]));
        draft.add(this.slot, (places[id] ||= draft.placeOf(textAt(texts, id)) + 1) - 1);
      }
    }
  }

  finish(): Uint8Array {
    const directory: Directory = [];
    const sections = Array.from(this.drafts, ([name, { known, places, slots }]) => {
      const section: Section = [[...known.keys()], places];
      if (slots.at(-1) !== slots.length - 1) section[2] = slots;
      const json = Buffer.from(JSON.stringify(section));
      const bytes = json.length < LEAST_TO_COMPRESS ? json : compress(json);
      directory.push([name, bytes.length, bytes === json ? 0 : 1]);
      return bytes;
    });
    return joinHead(directory, Buffer.concat(sections));
  }

  private draftOf(name: string): SectionDraft {
    let draft = this.drafts.get(name);
    if (!draft) this.drafts.set(name, (draft = new SectionDraft()));
    return draft;
  }
}

/** Reads a `tags` part, a section when it is first asked for. */
export class OtherTags {
  private readonly stored = new Map<string, { bytes: Uint8Array; compressed: 0 | 1; section?: Section }>();

  constructor(part: Uint8Array) {
    const { head, body } = splitHead<Directory>(part);
    let at = 0;
    for (const [name, bytes, compressed] of head) {
      this.stored.set(name, { bytes: body.subarray(at, (at += bytes)), compressed });
    }
  }

  tag(name: string, games: number): BlockTag {
    const [texts, places, slots] = this.section(name) ?? [[], []];
    const ids = new Uint32Array(games);
    for (let at = 0; at < places.length; at++) ids[slots ? slots[at] : at] = places[at] + 1;
    return { ids, texts: [undefined, ...texts] };
  }

  value(slot: number, name: string): string | undefined {
    const section = this.section(name);
    if (!section) return undefined;
    const [texts, places, slots] = section;
    const at = slots ? indexInSorted(slots, slot) : slot;
    return at >= 0 && at < places.length ? texts[places[at]] : undefined;
  }

  rows(games: number): TagRows {
    const rows = Array.from({ length: games }, (): string[] => []);
    for (const name of this.stored.keys()) {
      const [texts, places, slots] = this.section(name) as Section;
      for (let at = 0; at < places.length; at++) rows[slots ? slots[at] : at].push(name, texts[places[at]]);
    }
    return rows;
  }

  private section(name: string): Section | undefined {
    const stored = this.stored.get(name);
    return stored && (stored.section ??= parseJson(stored.compressed ? decompress(stored.bytes) : stored.bytes));
  }
}

function indexInSorted(values: number[], value: number): number {
  let [low, high] = [0, values.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (values[middle] < value) low = middle + 1;
    else high = middle;
  }
  return values[low] === value ? low : -1;
}
