import { BLOCK_GAMES, blockCount } from '../blocks.ts';
import { finishStep, type JobOptions } from '../jobs.ts';
import type { LibraryReader } from '../reader.ts';
import type { DuplicateGroup } from '../types.ts';
import { DuplicateIndex } from './duplicate-index.ts';

/** The groups of live games that are copies of each other, whatever their annotations, in library order. */
export async function findDuplicates(reader: LibraryReader, options: JobOptions): Promise<DuplicateGroup[]> {
  const blocks = reader.read(() => blockCount(reader.connection.games));
  const index = new DuplicateIndex(reader, { ignoreNotes: true });
  const groups: number[][] = [];
  // By id, the place of the game's group in `groups`, plus 1.
  const groupOf = new Uint32Array(blocks * BLOCK_GAMES + 1);
  const join = (id: number, original: number): void => {
    groupOf[id] = groupOf[original] ||= groups.push([original]);
    groups[groupOf[id] - 1].push(id);
  };
  for (let block = 0; block < blocks; block++) {
    reader.read(() => index.addBlock(block, join));
    await finishStep(options, (block + 1) / blocks);
  }

  const [low, high] = [reader.column('notesLow'), reader.column('notesHigh')];
  const notesOf = (id: number): string => (low[id] === 0 ? '' : `${low[id]} ${high[id]}`);
  return groups.sort((a, b) => a[0] - b[0]).map((ids) => ({ ids, redundant: redundantCopies(ids, notesOf) }));
}

/** All but the first copy with each set of annotations; a copy without any is kept only if no copy has some. */
function redundantCopies(ids: number[], notesOf: (id: number) => string): number[] {
  const seen = new Set(ids.some((id) => notesOf(id) !== '') ? [''] : []);
  return ids.filter((id) => {
    const isRepeat = seen.has(notesOf(id));
    seen.add(notesOf(id));
    return isRepeat;
  });
}
