import { BLOCK_GAMES } from '../../library/blocks.ts';
import { summarize, SUMMARY_WORDS } from '../../library/explorer/summaries.ts';
import type { TextTables } from '../../library/listing/text-tables.ts';
import type { BlockInfo } from '../../library/reader.ts';

const BLOCK_WORDS = BLOCK_GAMES * SUMMARY_WORDS;

/** The explorer's summaries of a library's games, which the threads fill in as they need them. Plain data. */
export interface SharedSummaries {
  words: Uint32Array;
  /** By block, the revision that its summaries are of. */
  revisions: Uint32Array;
}

const sharedWords = (length: number): Uint32Array => new Uint32Array(new SharedArrayBuffer(length * 4));

/** The same summaries for as long as they have room for the blocks. */
export function summariesFor(blocks: number, old?: SharedSummaries): SharedSummaries {
  if (old && old.revisions.length >= blocks) return old;
  const room = blocks + (blocks >> 2) + 1;
  return { words: sharedWords(room * BLOCK_WORDS), revisions: sharedWords(room) };
}

/** No two threads ask for one block at a time. */
export function summariesOf(shared: SharedSummaries, tables: TextTables, { index, revision }: BlockInfo): Uint32Array {
  const summaries = shared.words.subarray(index * BLOCK_WORDS, (index + 1) * BLOCK_WORDS);
  if (shared.revisions[index] !== revision) summarize(tables, index, summaries);
  shared.revisions[index] = revision;
  return summaries;
}
