import type { Game } from '../../chess/game.ts';
import type { GameBatch } from '../../pgn/types.ts';
import { isTagColumn, recordOf, TEXT_COLUMNS, type Column } from '../columns.ts';
import type { ScanBytes } from '../scan-block.ts';
import { encodeAnnotations, encodeDetails } from './details.ts';
import { playerHash, type Hash } from './identity.ts';
import { IndexBuilder } from './index-builder.ts';

/** Games in their stored form, made without a library at hand. */
export interface Records {
  count: number;
  /** The text columns point into `texts`. Each entry there serves one column, and entry 0 stands for "absent". */
  columns: Record<Column, Uint32Array>;
  texts: string[];
  scan: ScanBytes;
  details: string[];
}

/** What is worked out once for each distinct tag of a batch. */
interface BatchTag {
  name: string;
  value: string;
  column: Uint32Array | null;
  textId: number;
  player: Hash | null;
}

const NO_PLAYER = playerHash();

export function recordOfGame(game: Game): Records {
  const index = new IndexBuilder(1);
  const columns = { ...recordOf(TEXT_COLUMNS, () => new Uint32Array(1)), ...index.columns };
  const texts = ['', JSON.stringify([...game.tags.keys()])];
  const others: string[] = [];
  columns.layout[0] = 1;
  for (const [name, value] of game.tags) {
    if (isTagColumn(name)) columns[name][0] = texts.push(value) - 1;
    else others.push(value);
  }
  const annotations = encodeAnnotations(game);
  index.addGame(game, annotations);
  return { count: 1, columns, texts, scan: index.finish(), details: [encodeDetails(others, annotations)] };
}

export function recordsOfBatch(batch: GameBatch): Records {
  const { count, moves, moveStarts, tags, tagStarts } = batch;
  const index = new IndexBuilder(count);
  const columns = { ...recordOf(TEXT_COLUMNS, () => new Uint32Array(count)), ...index.columns };
  const texts = [''];
  const details: string[] = [];
  const layouts = new Layouts(texts);
  const known = new Array<BatchTag | undefined>(batch.tagCount);

  const describeTag = (id: number): BatchTag => {
    const name = batch.tagName(id);
    const value = batch.tagValue(id);
    const column = isTagColumn(name) ? columns[name] : null;
    const player = name === 'White' || name === 'Black' ? playerHash(value) : null;
    return { name, value, column, textId: column ? texts.push(value) - 1 : 0, player };
  };

  for (let slot = 0; slot < count; slot++) {
    const names: string[] = [];
    const others: string[] = [];
    let white = NO_PLAYER;
    let black = NO_PLAYER;
    for (let at = tagStarts[slot]; at < tagStarts[slot + 1]; at++) {
      const tag = (known[tags[at]] ??= describeTag(tags[at]));
      names.push(tag.name);
      if (tag.column) tag.column[slot] = tag.textId;
      else others.push(tag.value);
      if (tag.player && tag.column === columns.White) white = tag.player;
      else if (tag.player) black = tag.player;
    }
    columns.layout[slot] = layouts.idOf(names);

    let annotations = '';
    if (batch.isPlain(slot) && moveStarts[slot] < moveStarts[slot + 1]) {
      index.addLine(white, black, moves, moveStarts[slot], moveStarts[slot + 1]);
    } else {
      const game = batch.game(slot);
      annotations = encodeAnnotations(game);
      index.addGame(game, annotations);
    }
    details.push(encodeDetails(others, annotations));
  }
  return { count, columns, texts, scan: index.finish(), details };
}

/** Numbers the lists of tag names. Most games have the same list as the game before. */
class Layouts {
  private readonly texts: string[];
  private readonly ids = new Map<string, number>();
  private lastNames: string[] | null = null;
  private lastId = 0;

  constructor(texts: string[]) {
    this.texts = texts;
  }

  idOf(names: string[]): number {
    const { lastNames } = this;
    if (lastNames?.length === names.length && names.every((name, at) => name === lastNames[at])) return this.lastId;
    const text = JSON.stringify(names);
    this.lastNames = names;
    this.lastId = this.ids.get(text) ?? this.texts.push(text) - 1;
    this.ids.set(text, this.lastId);
    return this.lastId;
  }
}
