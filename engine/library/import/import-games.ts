import { availableParallelism } from 'node:os';
import { listSources } from '../../formats/sources.ts';
import type { GameChunk, GameSource, LeftOut, ReadOptions } from '../../formats/types.ts';
import { SpareBuffers } from '../../threads/buffers.ts';
import { CancelledError, type CancelFlag } from '../../threads/cancel.ts';
import { WorkerPool } from '../../threads/worker-pool.ts';
import { startWorker } from '../../threads/worker.ts';
import { UserError } from '../../user-error.ts';
import type { LibraryReader } from '../reader.ts';
import type { Transactions } from '../storage/transactions.ts';
import type { ImportProgress, ImportReport, ImportSource } from '../types.ts';
import { encodeChunk, type EncodedChunk } from './encode-chunk.ts';
import type { ImportMethods } from './import.worker.ts';
import { Intake } from './intake.ts';

export interface ImportOptions {
  keepDuplicates?: boolean;
  /** The code page of text that is not UTF-8. Guessed by default. */
  encoding?: string;
  threads?: number;
  /** Ends the import early, with a report of what it has stored. */
  cancel?: CancelFlag;
  onProgress?: (progress: ImportProgress) => void;
}

/** More than this many would only wait for the one thread that writes. */
const MAX_THREADS = 6;

/** Keeps a thread busy into a commit. A longer queue touches more memory, which costs more than it saves. */
const CHUNKS_PER_THREAD = 4;

/** A paste or a small file is encoded in less time than a thread takes to start. */
const SMALL_CHUNK_BYTES = 64 * 1024;

interface Placed<Content> {
  content: Content;
  file: string;
  leftOut?: LeftOut;
  /** How much of the whole import is done after it. */
  fraction: number;
}

export async function importGames(
  reader: LibraryReader,
  transactions: Transactions,
  sources: ImportSource[],
  { keepDuplicates = false, encoding, threads = availableParallelism(), cancel, onProgress }: ImportOptions,
): Promise<ImportReport> {
  const report = emptyReport(reader.connection.games + 1);
  const intake = new Intake(reader, transactions, report, keepDuplicates);
  const spares = new SpareBuffers(MAX_THREADS * CHUNKS_PER_THREAD);
  const options = { encoding, spares, throwIfCancelled: () => cancel?.throwIfCancelled() };
  const chunks = chunksOf(await listSources(sources, report.failures), options, report.failures);
  const encoded = encodeInOrder(chunks, Math.min(threads, MAX_THREADS), spares);
  try {
    for await (const { content, file, leftOut, fraction } of encoded) {
      if (cancel?.cancelled || !reader.connection.isOpen) return { ...report, cancelled: true };
      intake.add(content);
      report.deleted += leftOut?.deleted ?? 0;
      report.guidingTexts += leftOut?.guidingTexts ?? 0;
      const { imported, duplicates, skipped } = report;
      onProgress?.({ file, fraction, imported, duplicates, skipped });
    }
    if (!reader.connection.isOpen) return { ...report, cancelled: true };
    intake.commit();
    return report;
  } catch (error) {
    if (error instanceof CancelledError) return { ...report, cancelled: true };
    if (error instanceof UserError) {
      error.message += ` The library has all that it had before, and ${report.imported} new games. Import again to add the rest.`;
    }
    throw error;
  }
}

function emptyReport(firstId: number): ImportReport {
  const counts = { imported: 0, duplicates: 0, completed: 0, skipped: 0, deleted: 0, guidingTexts: 0 };
  return { ...counts, warnings: [], omittedWarnings: 0, failures: [], cancelled: false, firstId };
}

/** A source that cannot be read is added to `failures`, and does not stop the others. */
async function* chunksOf(
  sources: GameSource[],
  options: ReadOptions,
  failures: ImportReport['failures'],
): AsyncGenerator<Placed<GameChunk>> {
  const total = sources.reduce((sum, { bytes }) => sum + bytes, 0) || 1;
  let done = 0;
  for (const { name, bytes, read } of sources) {
    try {
      for await (const chunk of read(options)) {
        const { file, leftOut, bytesRead } = chunk;
        yield { content: chunk, file, leftOut, fraction: (done + Math.min(bytesRead, bytes)) / total };
      }
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      failures.push({ file: name, message: error.message });
    }
    done += bytes;
  }
}

async function* encodeInOrder(
  chunks: AsyncIterable<Placed<GameChunk>>,
  threads: number,
  spares: SpareBuffers,
): AsyncGenerator<Placed<EncodedChunk>> {
  const pool = new WorkerPool<ImportMethods>(() => startWorker('import', import.meta.url), {
    limit: threads,
    jobsPerThread: Infinity,
  });
  const encode = async (chunk: GameChunk): Promise<EncodedChunk> => {
    if (pool.started === 0 && chunk.bytes.length <= SMALL_CHUNK_BYTES) return encodeChunk(chunk);
    const transfer = [chunk.bytes.buffer];
    const { encoded, spare } = await pool.use((thread) => thread.call('encode', chunk, { transfer }));
    spares.give(spare);
    return encoded;
  };
  const queue: Promise<Placed<EncodedChunk>>[] = [];
  try {
    for await (const chunk of chunks) {
      const encoded = encode(chunk.content).then((content) => ({ ...chunk, content }));
      // A failure is thrown when its turn comes, and must not count as unhandled before that.
      encoded.catch(() => {});
      if (queue.push(encoded) >= threads * CHUNKS_PER_THREAD) yield* queue.splice(0, 1);
    }
    yield* queue;
  } finally {
    await pool.close();
  }
}
