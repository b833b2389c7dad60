import { GameNotes } from '../packed/notes.ts';
import { writeGame, writeMainLine } from '../pgn/write.ts';
import { blockCount } from './blocks.ts';
import { finishStep, type JobOptions } from './jobs.ts';
import type { LibraryReader } from './reader.ts';
import { buildGame, mainLineOf } from './records/stored-game.ts';

const GAMES_PER_STEP = 256;

/** In a sorted list each game lies in another block, so games are fetched in windows that have this many for each block. */
const WINDOW_GAMES_PER_BLOCK = 32;

/** The PGN of the games, in their order, a few hundred at a time. */
export async function* exportText(
  reader: LibraryReader,
  ids: Uint32Array,
  options: JobOptions,
): AsyncGenerator<string> {
  const inLibraryOrder = ids.every((id, index) => index === 0 || ids[index - 1] < id);
  const blocks = blockCount(reader.connection.games);
  const windowSize = Math.max(GAMES_PER_STEP, inLibraryOrder ? 0 : blocks * WINDOW_GAMES_PER_BLOCK);
  for (let start = 0; start < ids.length; start += windowSize) {
    const window = ids.subarray(start, start + windowSize);
    const texts = new Map<number, string>();
    for (const [index, id] of window.toSorted().entries()) {
      if (index % GAMES_PER_STEP === 0) {
        await finishStep(options, (start + index) / ids.length);
        reader.refresh();
      }
      texts.set(id, gameText(reader, id));
    }
    for (let first = 0; first < window.length; first += GAMES_PER_STEP) {
      yield Array.from(window.subarray(first, first + GAMES_PER_STEP), (id) => texts.get(id)).join('');
    }
  }
}

export function gameText(reader: LibraryReader, id: number): string {
  const stored = reader.storedGame(id);
  // The standard wants this tag with every FEN, and strict programs ignore a FEN without it.
  if (stored.tags.has('FEN') && !stored.tags.has('SetUp')) stored.tags.set('SetUp', '1');
  if (stored.branches.length > 0) return writeGame(buildGame(stored));
  return writeMainLine(stored.tags, mainLineOf(stored), new GameNotes(stored.notes));
}
