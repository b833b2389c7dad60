// What the explorer needs of a game's tags, in two words: its date and outcome, and the two ratings.
import type { TagColumn } from '../columns.ts';
import { OUTCOMES, outcomeTable } from '../listing/tally.ts';
import { dateOrZero, ratingOrZero, type TextTables } from '../listing/text-tables.ts';

export const SUMMARY_WORDS = 2;

const HIGHEST_RATING = 0xffff;

export const outcomeIn = (summaries: Uint32Array, slot: number): number =>
  summaries[slot * SUMMARY_WORDS] & (OUTCOMES - 1);

/** As YYYYMMDD, or 0. */
export const dateIn = (summaries: Uint32Array, slot: number): number => summaries[slot * SUMMARY_WORDS] >>> 2;

/** 0 for none. */
export const ratingIn = (summaries: Uint32Array, slot: number, color: number): number =>
  (summaries[slot * SUMMARY_WORDS + 1] >>> (color * 16)) & HIGHEST_RATING;

/** Fills `summaries` for the games of a block. */
export function summarize(tables: TextTables, block: number, summaries: Uint32Array): void {
  tables.reader.read(() => {
    const [outcomes, dates, ratings] = [
      outcomeTable(tables),
      tables.meanings('Date', dateOrZero),
      tables.meanings('WhiteElo', ratingOrZero),
    ];
    const tags: TagColumn[] = ['Result', 'Date', 'UTCDate', 'WhiteElo', 'BlackElo'];
    const [result, date, utcDate, white, black] = tags.map((tag) => tables.reader.blockColumn(block, tag));
    for (let slot = 0; slot < result.length; slot++) {
      const at = slot * SUMMARY_WORDS;
      summaries[at] = ((dates[date[slot]] || dates[utcDate[slot]]) << 2) | outcomes[result[slot]];
      summaries[at + 1] =
        Math.min(ratings[white[slot]], HIGHEST_RATING) | (Math.min(ratings[black[slot]], HIGHEST_RATING) << 16);
    }
  });
}
