// Tells from the packed games alone which of them a review would change.
import { setImmediate } from 'node:timers/promises';
import { isNullMove } from '../chess/move.ts';
import { blockOf, slotOf } from '../library/blocks.ts';
import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import { BlockGames } from '../packed/block-games.ts';
import { Feature, FEATURES, FOOTPRINT_BYTES, Mark, NoteColumn, NoteKind } from '../packed/layout.ts';
import type { GameNotes } from '../packed/notes.ts';
import { isFit } from './uci.ts';

const [COMPLETE, LACKING, UNFIT] = [0, 1, 2];

export interface Survey {
  /** In the order given. */
  lacking: Uint32Array;
  unfit: number;
}

function hasEvaluations(notes: GameNotes, lastPly: number): boolean {
  let ply = 1;
  for (let note = 0; note < notes.count && ply <= lastPly; note++) {
    const position = notes.cell(NoteColumn.position, note);
    if (position > ply) return false;
    const mark = notes.cell(NoteColumn.mark, note) & (Mark.kind | Mark.hasEval);
    if (position === ply && mark === (NoteKind.comment | Mark.hasEval)) ply++;
  }
  return ply > lastPly;
}

function statesOf(reader: LibraryReader, { index, games: count }: BlockInfo): Uint8Array {
  const games = new BlockGames({ lines: reader.lines(index), notes: reader.notes(index) });
  const footprints = reader.footprints(index);
  return new Uint8Array(count).map((_, slot) => {
    const features = footprints[slot * FOOTPRINT_BYTES + FEATURES];
    const moves = games.lines.moves(slot);
    const lastPly = moves.length - (features & Feature.mate ? 1 : 0);
    if (lastPly <= 0 || (games.isAnnotated(slot) && hasEvaluations(games.notesOf(slot), lastPly))) return COMPLETE;
    const start = games.lines.start(slot);
    return (start && !isFit(start)) || (features & Feature.nullMove && moves.some(isNullMove)) ? UNFIT : LACKING;
  });
}

/** By block, as of its revision. */
const known = new WeakMap<LibraryReader, { revision: number; states: Uint8Array }[]>();

export async function survey(reader: LibraryReader, ids: Uint32Array): Promise<Survey> {
  const kept = known.get(reader) ?? [];
  known.set(reader, kept);
  const isWanted: boolean[] = [];
  for (const id of ids) isWanted[blockOf(id)] = true;
  for (const block of reader.blocks()) {
    if (!isWanted[block.index] || kept[block.index]?.revision === block.revision) continue;
    kept[block.index] = { revision: block.revision, states: reader.read(() => statesOf(reader, block)) };
    await setImmediate();
  }
  const lacking = new Uint32Array(ids.length);
  let [count, unfit] = [0, 0];
  for (const id of ids) {
    const state = kept[blockOf(id)].states[slotOf(id)];
    if (state === LACKING) lacking[count++] = id;
    else if (state === UNFIT) unfit++;
  }
  return { lacking: lacking.subarray(0, count), unfit };
}
