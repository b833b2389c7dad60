import { openingNumber } from '../openings/openings.ts';
import { LINE_OFFSETS } from '../packed/layout.ts';
import { BlockLines } from '../packed/lines.ts';
import { GameNotes } from '../packed/notes.ts';
import { Part } from '../packed/part.ts';
import type { BlockAddress } from './game-memory.ts';
import type { GameTags, InputSources } from './tag-input-filler.ts';

/** The bytes of a part, whose last offset tells where it ends. */
function partAt({ buffer }: WebAssembly.Memory, at: number): Uint8Array {
  const header = new Uint32Array(buffer, at);
  const offsets = header[0] + 1;
  return new Uint8Array(buffer, at, LINE_OFFSETS + offsets * 4 + header[offsets] * 2);
}

/** Adds to some games' tags what can be read from their bytes in memory. */
export function inputSources(
  memory: WebAssembly.Memory,
  address: BlockAddress,
  count: number,
  tags: GameTags,
): InputSources {
  let lines: BlockLines | undefined;
  let notes: Part | undefined;
  const bytesAt = (at: number): Uint8Array => {
    // Shows this thread what others have grown.
    memory.grow(0);
    return partAt(memory, at);
  };
  return {
    ...tags,
    count,
    opening(slot) {
      if (tags.openings) return tags.openings()[slot];
      const moves = (lines ??= new BlockLines(bytesAt(address.lines))).moves(slot);
      return openingNumber(moves, 0, moves.length, lines.start(slot));
    },
    notes(slot) {
      if (address.notes === undefined) return undefined;
      notes ??= new Part(bytesAt(address.notes));
      return notes.isEmpty(slot) ? undefined : new GameNotes(notes.of(slot));
    },
  };
}
