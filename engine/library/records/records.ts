import type { Game } from '../../chess/game.ts';
import type { GameBatch } from '../../pgn/types.ts';
import { isTagColumn, recordOf, TEXT_COLUMNS, type Column } from '../columns.ts';
import type { ScanBytes } from '../../packed/scan-block.ts';
import { BatchTags } from './batch-tags.ts';
import { encodeAnnotations, encodeDetails } from './details.ts';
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
  const { count, moves, moveStarts } = batch;
  const index = new IndexBuilder(count);
  const tags = new BatchTags(batch);
  const details: string[] = [];
  for (let slot = 0; slot < count; slot++) {
    const otherTagValues = tags.distribute(slot);
    let annotations = '';
    if (batch.isPlain(slot) && moveStarts[slot] < moveStarts[slot + 1]) {
      const [white, black] = [tags.player(tags.columns.White[slot]), tags.player(tags.columns.Black[slot])];
      index.addLine(white, black, moves, moveStarts[slot], moveStarts[slot + 1]);
    } else {
      const game = batch.game(slot);
      annotations = encodeAnnotations(game);
      index.addGame(game, annotations);
    }
    details.push(encodeDetails(otherTagValues, annotations));
  }
  return { count, columns: { ...tags.columns, ...index.columns }, texts: tags.texts, scan: index.finish(), details };
}
