import { formatCount } from '../../pgn/limits.ts';
import type { ListName } from '../storage/contents.ts';
import type { Remains } from './remains.ts';

const MOST_RANGES = 50;

const LOST_ENTRIES: [ListName, string][] = [
  ['collections', 'At least one collection is lost.'],
  ['positions', 'The marked positions of at least one collection are lost.'],
  ['deletions', 'At least one list of deleted games is lost, so games that were deleted may be back.'],
  ['settings', "The library's accounts and joined spellings are lost."],
];

/** Keeps count of what a salvage could not save, and puts it in words. */
export class Losses {
  games = 0;
  /** Stored values that a checksum put right. */
  mended = 0;
  private readonly ranges: [first: number, last: number][] = [];

  addGame(id: number): void {
    const range = this.ranges.at(-1);
    if (range?.[1] === id - 1) range[1] = id;
    else this.ranges.push([id, id]);
    this.games++;
  }

  describe(remains: Remains): string[] {
    const sentences =
      this.games === 0 ? [] : [`Lost, counting in the order in which they were added: ${this.lostGames()}.`];
    if (!remains.isCountKnown) {
      sentences.push('The count of games is lost, so further games, collections or deletions may have left no trace.');
    }
    for (const [list, sentence] of LOST_ENTRIES) if (remains.list(list).isShort) sentences.push(sentence);
    if (remains.list('edits').entries.length > 0)
      sentences.push('Earlier changes to many games can no longer be undone.');
    if (this.mended > 0) {
      const values = this.mended === 1 ? 'One stored value was' : `${formatCount(this.mended)} stored values were`;
      sentences.push(`${values} damaged, and could be mended.`);
    }
    return sentences;
  }

  private lostGames(): string {
    const shown = this.ranges
      .slice(0, MOST_RANGES)
      .map(([first, last]) => (first === last ? `${first}` : `${first} to ${last}`));
    const more = this.ranges.length > MOST_RANGES ? ', and others after those' : '';
    return `${this.games === 1 ? 'game' : 'games'} ${shown.join(', ')}${more}`;
  }
}
