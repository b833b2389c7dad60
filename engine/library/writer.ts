// Puts records into blocks. All of this runs inside a transaction, and uses the records up.
import { BLOCK_GAMES, blockOf, slotOf } from './blocks.ts';
import { POOL_OF, POOLS, TEXT_COLUMNS } from './columns.ts';
import { textAt } from './joined-texts.ts';
import { recordsOfGames, type Records } from './records/records.ts';
import type { StoredGame } from './records/stored-game.ts';
import { writeBlock, type Placement } from './storage/block-writer.ts';
import type { StoreWriter } from './storage/store-writer.ts';

/** For each of the records: by its own text id, the library's, or 0 if that is not known yet. */
type Translations = Map<Records, Uint32Array>;

const untranslated = (batches: Records[]): Translations =>
  new Map(batches.map((records) => [records, new Uint32Array(records.tags.texts.starts.length)]));

/** Changes the records' text columns, in place, from their own ids to the library's. */
function internTexts(writer: StoreWriter, translations: Translations): void {
  const games = [...translations.keys()].reduce((sum, { count }) => sum + count, 0);
  for (const pool of POOLS) {
    const ofPool = TEXT_COLUMNS.filter((column) => POOL_OF[column] === pool);
    const fresh = writer.store.pool(ofPool[0]).intern(games, (idOf) => {
      for (const [{ columns, tags }, libraryIds] of translations) {
        for (const values of ofPool.map((column) => columns[column])) {
          for (let slot = 0; slot < values.length; slot++) {
            const own = values[slot];
            if (own !== 0) values[slot] = libraryIds[own] ||= idOf(textAt(tags.texts, own));
          }
        }
      }
    });
    writer.putTexts(pool, fresh);
  }
}

/** Decides on a game once its texts have the library's ids. `id` is the one that it would get. */
type Admission = (id: number, records: Records, slot: number) => boolean;

/** Adds the admitted games at the end of the library, and gives their number. */
export function appendRecords(writer: StoreWriter, batches: Records[], admit: Admission = () => true): number {
  internTexts(writer, untranslated(batches));
  const firstId = writer.store.games + 1;
  const blocks: Placement[][] = [];
  let id = firstId;
  for (const records of batches) {
    let run: Placement | undefined;
    for (let slot = 0; slot < records.count; slot++) {
      if (!admit(id, records, slot)) continue;
      if (run?.end === slot && run.slot + run.end - run.first < BLOCK_GAMES) run.end++;
      else {
        run = { slot: slotOf(id), records, first: slot, end: slot + 1 };
        (blocks[blockOf(id) - blockOf(firstId)] ??= []).push(run);
      }
      id++;
    }
  }
  blocks.forEach((placements, index) => writeBlock(writer, blockOf(firstId) + index, placements));
  return id - firstId;
}

/** Puts games in the place of those with their ids. */
export function replaceGames(writer: StoreWriter, games: Map<number, StoredGame>): void {
  const { store } = writer;
  for (const [block, ids] of Map.groupBy(Uint32Array.from(games.keys()).sort(), blockOf)) {
    const records = recordsOfGames(ids.map((id) => games.get(id) as StoredGame));
    const libraryIds = new Uint32Array(records.tags.texts.starts.length);
    // A text that stays keeps its id, however old it is.
    for (const column of TEXT_COLUMNS) {
      const [stored, pool] = [store.column(block, column), store.pool(column)];
      ids.forEach((id, index) => {
        const [own, old] = [records.columns[column][index], stored[slotOf(id)]];
        if (own !== 0 && pool.text(old) === textAt(records.tags.texts, own)) libraryIds[own] ||= old;
      });
    }
    internTexts(writer, new Map([[records, libraryIds]]));
    const edits = store.column(block, 'edits');
    ids.forEach((id, index) => (records.columns.edits[index] = edits[slotOf(id)] + 1));
    writeBlock(
      writer,
      block,
      ids.map((id, index) => ({ slot: slotOf(id), records, first: index, end: index + 1 })),
    );
  }
}
