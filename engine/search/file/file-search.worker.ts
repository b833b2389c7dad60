import { parseBatch, releaseChunk } from '../../pgn/batch.ts';
import type { GameBatch, PgnChunk, PgnWarning } from '../../pgn/types.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { ChunkSearch, type ChunkMatches, type SearchSetup } from './chunk-search.ts';

/** Messages travel in bundles, but a slow query's are not kept waiting for company. */
const BUNDLE_LINES = 1000;
const BUNDLE_MILLISECONDS = 100;

let previous: PgnChunk | undefined;
let batch: GameBatch;
let search: ChunkSearch | undefined;
let emit: (lines: string[]) => void;
let lines: string[] = [];
let sentAt = 0;

function sendMessages(): void {
  if (lines.length > 0) emit(lines);
  lines = [];
  sentAt = Date.now();
}

function message(line: string): void {
  if (lines.push(line) >= BUNDLE_LINES || Date.now() - sentAt > BUNDLE_MILLISECONDS) sendMessages();
}

// A chunk takes two calls, since its games' numbers are known only when all the chunks before it have been read.
const methods = {
  read(chunk: PgnChunk): { count: number; warnings: PgnWarning[] } {
    if (previous) releaseChunk(previous);
    previous = chunk;
    batch = parseBatch(chunk);
    return { count: batch.count + batch.skipped, warnings: batch.warnings };
  },

  search(
    { setup, firstNumber }: { setup: SearchSetup; firstNumber: number },
    call: CallContext<string[]>,
  ): ChunkMatches {
    emit = call.emit;
    search ??= new ChunkSearch(setup, message);
    try {
      const matches = search.run(batch, firstNumber);
      call.transfer.push(matches.pgn.buffer);
      return matches;
    } finally {
      sendMessages();
    }
  },

  persistentLines: (setup: SearchSetup): string[] =>
    (search ??= new ChunkSearch(setup, message)).evaluator.persistentLines(),
};

export type FileSearchMethods = typeof methods;

serveCalls(methods);
