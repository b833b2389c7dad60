// Puts records into blocks. All of this runs inside a transaction.
import { BLOCK_GAMES, blockOf, gamesInBlock, slotOf } from './blocks.ts';
import { COLUMNS, packColumn, recordOf, TEXT_COLUMNS, type Column } from './columns.ts';
import type { LibraryReader } from './reader.ts';
import type { Records } from './records/records.ts';
import { ScanBlockBuilder } from '../packed/scan-block.ts';
import type { Connection } from './storage/connection.ts';
import { readDetailRun, writeDetailRuns } from './storage/detail-runs.ts';
import { readColumn, readPart, writeParts } from './storage/parts.ts';

/** Games whose text columns hold the library's own ids. */
type Source = Pick<Records, 'columns' | 'scan'>;

/** A block in the making. */
class BlockDraft {
  private readonly scan = new ScanBlockBuilder();
  private readonly columns = recordOf(COLUMNS, () => new Uint32Array(BLOCK_GAMES));

  get count(): number {
    return this.scan.count;
  }

  take(source: Source, first: number, end: number): void {
    for (const column of COLUMNS) this.columns[column].set(source.columns[column].subarray(first, end), this.count);
    this.scan.copy(source.scan, first, end - first);
  }

  store(connection: Connection, block: number): void {
    const pack = (column: Column): Uint8Array => packColumn(this.columns[column].subarray(0, this.count));
    writeParts(connection, block, { ...recordOf(COLUMNS, pack), ...this.scan.finish() });
  }
}

function readBlock(connection: Connection, block: number): Source {
  return {
    columns: recordOf(COLUMNS, (column) => new Uint32Array(readColumn(connection, block, column))),
    scan: { lines: readPart(connection, block, 'lines'), footprints: readPart(connection, block, 'footprints') },
  };
}

/** Changes the records' text columns, in place, from their own ids to the library's. */
function internTexts(reader: LibraryReader, { columns, texts }: Records): void {
  const libraryIds = new Uint32Array(texts.length);
  for (const column of TEXT_COLUMNS) {
    const pool = reader.pool(column);
    const values = columns[column];
    for (let slot = 0; slot < values.length; slot++) {
      const own = values[slot];
      if (own !== 0) values[slot] = libraryIds[own] ||= pool.intern(texts[own]);
    }
  }
}

function saveTexts(reader: LibraryReader): void {
  for (const column of TEXT_COLUMNS) reader.pool(column).save();
}

/** Decides on a game once its texts have the library's ids. `id` is the one that it would get. */
type Admission = (records: Records, slot: number, id: number) => boolean;

/** Adds the admitted games at the end of the library, using the records up. Gives their number. */
export function appendRecords(reader: LibraryReader, batches: Records[], admit: Admission = () => true): number {
  const { connection } = reader;
  const firstId = connection.games + 1;
  const details: string[] = [];
  let block = blockOf(firstId);
  let draft = new BlockDraft();
  if (slotOf(firstId) > 0) draft.take(readBlock(connection, block), 0, slotOf(firstId));

  for (const records of batches) {
    internTexts(reader, records);
    let runStart = 0;
    const takeRun = (end: number, next: number): void => {
      if (end > runStart) draft.take(records, runStart, end);
      runStart = next;
    };
    for (let slot = 0; slot < records.count; slot++) {
      if (!admit(records, slot, firstId + details.length)) {
        takeRun(slot, slot + 1);
        continue;
      }
      details.push(records.details[slot]);
      if (draft.count + slot + 1 - runStart < BLOCK_GAMES) continue;
      takeRun(slot + 1, slot + 1);
      draft.store(connection, block++);
      draft = new BlockDraft();
    }
    takeRun(records.count, 0);
  }

  saveTexts(reader);
  if (details.length === 0) return 0;
  if (draft.count > 0) draft.store(connection, block);
  writeDetailRuns(connection, { first: firstId, lines: details });
  connection.run('UPDATE library SET games = games + ?', details.length);
  return details.length;
}

/** Puts the one game of `record` in the place of game `id`. */
export function replaceRecord(reader: LibraryReader, id: number, record: Records): void {
  const { connection } = reader;
  internTexts(reader, record);
  saveTexts(reader);

  const block = blockOf(id);
  const old = readBlock(connection, block);
  const draft = new BlockDraft();
  draft.take(old, 0, slotOf(id));
  draft.take(record, 0, 1);
  draft.take(old, slotOf(id) + 1, gamesInBlock(block, connection.games));
  draft.store(connection, block);

  const run = readDetailRun(connection, id);
  run.lines[id - run.first] = record.details[0];
  writeDetailRuns(connection, run);
}
