import type { GameBatch } from '../../packed/game-batch.ts';
import { recordOf, TAG_COLUMNS, TEXT_COLUMNS, type TextColumn } from '../columns.ts';
import { textAt, type JoinedTexts } from '../joined-texts.ts';

export type TaggedGames = Pick<GameBatch, 'count' | 'tags' | 'tagStarts' | 'tagCount' | 'tagName' | 'tagValue'>;

/** The tags of some games. */
export interface TagLists<Texts = JoinedTexts> {
  /** The game in `slot` has the tags `ids[starts[slot]]` up to `ids[starts[slot + 1]]`, in their order. */
  starts: Uint32Array;
  ids: Uint32Array;
  /** By id: the value, and the name's place in `names`. The id 0 stands for "absent". */
  texts: Texts;
  nameOf: Uint32Array;
  /** Those of TAG_COLUMNS come first. */
  names: string[];
}

/** Looks at each distinct tag once. */
export function listTags(batch: TaggedGames): TagLists<string[]> {
  const names: string[] = [...TAG_COLUMNS];
  const places = new Map(names.map((name, place) => [name, place]));
  const texts = [''];
  const nameOf = new Uint32Array(batch.tagCount + 1);
  for (let tag = 0; tag < batch.tagCount; tag++) {
    const name = batch.tagName(tag);
    let place = places.get(name);
    if (place === undefined) places.set(name, (place = names.push(name) - 1));
    nameOf[texts.push(batch.tagValue(tag)) - 1] = place;
  }
  const ids = batch.tags.slice();
  for (let at = 0; at < ids.length; at++) ids[at]++;
  return { starts: batch.tagStarts.slice(), ids, texts, nameOf, names };
}

/** The text columns, as ids of the lists' own texts. The layouts are added to those. */
export function textColumnsOf({
  starts,
  ids,
  texts,
  nameOf,
  names,
}: TagLists<string[]>): Record<TextColumn, Uint32Array> {
  const count = starts.length - 1;
  const columns = recordOf(TEXT_COLUMNS, () => new Uint32Array(count));
  const tagColumns = TAG_COLUMNS.map((name) => columns[name]);
  const layouts = columns.layout;
  const layoutIds = new Map<string, number>();
  const layoutId = (tags: Uint32Array): number => {
    let key = '';
    for (let at = 0; at < tags.length; at++) key += `${nameOf[tags[at]]} `;
    let id = layoutIds.get(key);
    if (id === undefined) {
      id = texts.push(JSON.stringify(Array.from(tags, (tag) => names[nameOf[tag]]))) - 1;
      layoutIds.set(key, id);
    }
    return id;
  };
  for (let slot = 0; slot < count; slot++) {
    const first = starts[slot];
    const length = starts[slot + 1] - first;
    // Most games have the same names in the same order as the game before.
    let isSameLayout = slot > 0 && length === first - starts[slot - 1];
    for (let at = first; at < first + length; at++) {
      const name = nameOf[ids[at]];
      if (name < tagColumns.length) tagColumns[name][slot] = ids[at];
      isSameLayout &&= name === nameOf[ids[at - length]];
    }
    layouts[slot] = isSameLayout ? layouts[slot - 1] : layoutId(ids.subarray(first, first + length));
  }
  return columns;
}

/** Finds a game's tag by its name. */
export function tagFinder({
  starts,
  ids,
  texts,
  nameOf,
  names,
}: TagLists): (slot: number, name: string) => string | undefined {
  const places = new Map(names.map((name, place) => [name, place]));
  return (slot, name) => {
    const place = places.get(name);
    if (place === undefined) return undefined;
    for (let at = starts[slot]; at < starts[slot + 1]; at++)
      if (nameOf[ids[at]] === place) return textAt(texts, ids[at]);
    return undefined;
  };
}

export function tagsOf({ starts, ids, texts, nameOf, names }: TagLists, slot: number): Map<string, string> {
  const tags = new Map<string, string>();
  for (let at = starts[slot]; at < starts[slot + 1]; at++) tags.set(names[nameOf[ids[at]]], textAt(texts, ids[at]));
  return tags;
}
