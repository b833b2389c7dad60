import type { PackedGames } from '../../packed/block-games.ts';
import { BlockLines } from '../../packed/lines.ts';
import { PartBuilder } from '../../packed/part.ts';
import type { ScanBytes } from '../../packed/scan-block.ts';
import {
  COUNTER_COLUMNS,
  deriveColumn,
  DERIVED_COLUMNS,
  recordOf,
  type Column,
  type ColumnSource,
} from '../columns.ts';
import { joinTexts } from '../joined-texts.ts';
import { listTags, tagFinder, tagsOf, textColumnsOf, type TaggedGames, type TagLists } from './batch-tags.ts';
import { playerHash, type Hash } from './identity.ts';
import { indexGames } from './index-games.ts';
import { MOVETEXT_PARTS, type StoredGame } from './stored-game.ts';

/** Games in their stored form, made without a library at hand. */
export interface Records {
  count: number;
  /** The text columns point into `tags.texts`, until a writer gives them the library's ids. */
  columns: Record<Column, Uint32Array>;
  tags: TagLists;
  scan: ScanBytes;
}

export function recordsOfBatch(batch: TaggedGames & { packed: PackedGames }): Records {
  const { count, packed } = batch;
  const listed = listTags(batch);
  const texts = textColumnsOf(listed);
  const tags = { ...listed, texts: joinTexts(listed.texts) };
  const players = new Array<Hash | undefined>(listed.texts.length);
  const player = (id: number): Hash => (players[id] ??= playerHash(listed.texts[id]));
  const { footprints, columns: index } = indexGames(packed, {
    white: (slot) => player(texts.White[slot]),
    black: (slot) => player(texts.Black[slot]),
    all: (slot) => tagsOf(tags, slot),
  });
  const lines = new BlockLines(packed.lines);
  const source: ColumnSource = { lines: () => lines, tag: tagFinder(tags) };
  const derived = recordOf(DERIVED_COLUMNS, (column) => deriveColumn(column, source, count));
  const counters = recordOf(COUNTER_COLUMNS, () => new Uint32Array(count));
  return { count, columns: { ...texts, ...index, ...derived, ...counters }, tags, scan: { ...packed, footprints } };
}

export function recordsOfGames(games: readonly StoredGame[]): Records {
  const names: string[] = [];
  const values: string[] = [];
  const tagStarts = new Uint32Array(games.length + 1);
  games.forEach(({ tags }, slot) => {
    tags.forEach((value, name) => (values[names.push(name) - 1] = value));
    tagStarts[slot + 1] = names.length;
  });
  const packed = recordOf(MOVETEXT_PARTS, (part) => {
    const builder = new PartBuilder();
    for (const game of games) {
      builder.append(game[part]);
      builder.endGame();
    }
    return builder.finish();
  });
  return recordsOfBatch({
    count: games.length,
    packed,
    tags: new Uint32Array(names.length).map((_, id) => id),
    tagStarts,
    tagCount: names.length,
    tagName: (id) => names[id],
    tagValue: (id) => values[id],
  });
}

export const tagsOfRecord = ({ tags }: Records, slot: number): Map<string, string> => tagsOf(tags, slot);

/** What a thread can hand over instead of copying. */
export function buffersOf({ scan, columns, tags }: Records): ArrayBuffer[] {
  const arrays = [
    ...Object.values(scan),
    ...Object.values(columns),
    tags.starts,
    tags.ids,
    tags.nameOf,
    tags.texts.starts,
  ];
  return arrays.flatMap((array?: Uint8Array | Uint32Array) => (array ? [array.buffer as ArrayBuffer] : []));
}

/** Roughly the memory that the records take. */
export function sizeOf({ scan, tags }: Records): number {
  const packed = MOVETEXT_PARTS.reduce((sum, part) => sum + (scan[part]?.length ?? 0), 0);
  return packed + tags.texts.joined.length;
}
