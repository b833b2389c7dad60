import { gameFromMoves } from '../../chess/game.ts';
import { BlockGames, type PackedGames } from '../../packed/block-games.ts';
import { GameNotes } from '../../packed/notes.ts';
import { footprintsOf } from '../../packed/scan-block.ts';
import { INDEX_COLUMNS, recordOf, type IndexColumn } from '../columns.ts';
import { gameKey, Hash, lineKey } from './identity.ts';

/** What the index needs of the games' tags. */
export interface IndexedTags {
  white(slot: number): Hash;
  black(slot: number): Hash;
  /** Asked only for a game that has a set-up position or no moves. */
  all(slot: number): Map<string, string>;
}

export interface GameIndex {
  footprints: Uint8Array<ArrayBuffer>;
  columns: Record<IndexColumn, Uint32Array>;
}

const SPACE = 0x20;

/** Spaces do not count, since a program that wraps a comment may add some. */
function annotationsHash(branches: Uint16Array, noteWords: Uint16Array): Hash {
  const hash = new Hash().add(branches.length);
  for (let at = 0; at < branches.length; at++) hash.add(branches[at]);
  const notes = new GameNotes(noteWords);
  hash.addAll(new Int32Array(notes.cells.buffer, notes.cells.byteOffset, notes.cells.byteLength / 4));
  for (let number = 0; number < notes.templateCount; number++) {
    const template = notes.template(number);
    for (let at = 0; at < template.length; at++) if (template[at] !== SPACE) hash.add(template[at]);
    hash.add(-1);
  }
  return hash;
}

/** Works out all that the index says of some games. `notesLow` is 0 only for a game without annotations. */
export function indexGames(packed: PackedGames, tags: IndexedTags): GameIndex {
  const games = new BlockGames(packed);
  const { lines } = games;
  const columns = recordOf(INDEX_COLUMNS, () => new Uint32Array(lines.count));
  for (let slot = 0; slot < lines.count; slot++) {
    const moves = lines.moves(slot);
    const key =
      lines.isSetUp(slot) || moves.length === 0
        ? gameKey(gameFromMoves(tags.all(slot), []), moves)
        : lineKey(tags.white(slot), tags.black(slot), moves, 0, moves.length);
    columns.plies[slot] = moves.length;
    columns.keyLow[slot] = key.low;
    columns.keyHigh[slot] = key.high;
    if (!games.isAnnotated(slot)) continue;
    const { low, high } = annotationsHash(games.branchWords(slot), games.noteWords(slot));
    columns.notesLow[slot] = low | 1;
    columns.notesHigh[slot] = high;
  }
  return { footprints: footprintsOf(packed), columns };
}
