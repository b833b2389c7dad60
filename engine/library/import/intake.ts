import { BLOCK_GAMES } from '../blocks.ts';
import { DuplicateIndex } from '../duplicates/duplicate-index.ts';
import type { LibraryReader } from '../reader.ts';
import { buffersOf, sizeOf } from '../records/records.ts';
import type { StoredGame } from '../records/stored-game.ts';
import type { StoreWriter } from '../storage/store-writer.ts';
import type { Transactions } from '../storage/transactions.ts';
import type { ImportReport } from '../types.ts';
import { appendRecords, replaceGames } from '../writer.ts';
import type { EncodedChunk } from './encode-chunk.ts';

// A commit waits for the disk and writes the last block again, so it should not come too often. But it is also the most
// that a crash can lose, and the longest that other calls wait.
const COMMIT_GAMES = 8 * BLOCK_GAMES;
const COMMIT_BYTES = 16_000_000;
const COMMIT_MILLISECONDS = 1000;

export const MAX_WARNINGS = 100_000;

/** Stores an import's chunks, several to a transaction. The report counts only what is committed. */
export class Intake {
  private readonly reader: LibraryReader;
  private readonly transactions: Transactions;
  private readonly report: ImportReport;
  private readonly keepDuplicates: boolean;
  private chunks: EncodedChunk[] = [];
  private games = 0;
  private bytes = 0;
  private lastCommit = performance.now();
  private duplicates?: DuplicateIndex;
  /** The revision that `duplicates` knows. */
  private revision = -1;

  constructor(reader: LibraryReader, transactions: Transactions, report: ImportReport, keepDuplicates: boolean) {
    this.reader = reader;
    this.transactions = transactions;
    this.report = report;
    this.keepDuplicates = keepDuplicates;
  }

  add(chunk: EncodedChunk): void {
    this.chunks.push(chunk);
    this.games += chunk.records.count;
    this.bytes += sizeOf(chunk.records);
    const isDue = performance.now() - this.lastCommit >= COMMIT_MILLISECONDS;
    if (isDue || this.games >= COMMIT_GAMES || this.bytes >= COMMIT_BYTES) this.commit();
  }

  commit(): void {
    const { report } = this;
    const { imported, completed } =
      this.games === 0 ? { imported: 0, completed: 0 } : this.transactions.write((writer) => this.append(writer));
    if (this.games > 0) this.revision = this.transactions.lastRevision;
    report.imported += imported;
    report.completed += completed;
    report.duplicates += this.games - imported;
    for (const { skipped, warnings, records } of this.chunks) {
      // Left to the collector, these would set off a full collection at every commit.
      for (const buffer of buffersOf(records)) buffer.transfer(0);
      report.skipped += skipped;
      for (const warning of warnings) {
        if (report.warnings.length < MAX_WARNINGS) report.warnings.push(warning);
        else report.omittedWarnings++;
      }
    }
    this.chunks = [];
    this.games = this.bytes = 0;
    this.lastCommit = performance.now();
  }

  private append(writer: StoreWriter): { imported: number; completed: number } {
    const { reader } = this;
    const batches = this.chunks.map(({ records }) => records);
    if (this.report.imported === 0) this.report.firstId = reader.connection.games + 1;
    if (this.keepDuplicates) return { imported: appendRecords(writer, batches), completed: 0 };
    // An edit or a deletion since the last commit changes what counts as a duplicate.
    if (reader.connection.revision !== this.revision) this.duplicates = undefined;
    const duplicates = (this.duplicates ??= DuplicateIndex.ofLibrary(reader));
    const imported = appendRecords(writer, batches, (id, records, slot) => duplicates.admit(id, records, slot));
    const completed = new Map<number, StoredGame>();
    for (const [id, tags] of duplicates.takeCompletions()) {
      const stored = reader.storedGame(id);
      completed.set(id, { ...stored, tags: new Map([...stored.tags, ...tags]) });
    }
    replaceGames(writer, completed);
    return { imported, completed: completed.size };
  }
}
