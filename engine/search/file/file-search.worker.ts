import { parseQuery } from '../../cql/syntax/parse.ts';
import { decodeChunk } from '../../formats/table.ts';
import type { GameChunk } from '../../formats/types.ts';
import type { GameBatch, InputWarning } from '../../packed/game-batch.ts';
import { release } from '../../threads/buffers.ts';
import { serveCalls, type CallContext } from '../../threads/serve-calls.ts';
import { compileFinder } from './candidates.ts';
import { ChunkSearch, type ChunkMatches, type SearchSetup } from './chunk-search.ts';
import { awaitPrinting, type Unprinted } from './message-flow.ts';

/** Messages travel in bundles, but a slow query's are not kept waiting for company. */
const BUNDLE_LINES = 1000;
const BUNDLE_MILLISECONDS = 100;

let previous: GameChunk | undefined;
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

function startSearch(setup: SearchSetup): ChunkSearch {
  const { query } = parseQuery(setup.text, setup.parseOptions);
  if (!query) throw new Error('A query with errors reached a search thread');
  const started = new ChunkSearch(query, setup, message);
  started.findCandidates = compileFinder(started.evaluator);
  return started;
}

// A chunk takes two calls, since its games' numbers are known only when all the chunks before it have been read.
const methods = {
  read(chunk: GameChunk): { count: number; warnings: InputWarning[] } {
    if (previous) release(previous.bytes);
    previous = chunk;
    batch = decodeChunk(chunk);
    return { count: batch.count + batch.skipped, warnings: batch.warnings };
  },

  search(
    { setup, firstNumber, unprinted }: { setup: SearchSetup; firstNumber: number; unprinted: Unprinted },
    call: CallContext<string[]>,
  ): ChunkMatches {
    emit = (bundle) => {
      call.emit(bundle);
      awaitPrinting(unprinted, bundle);
    };
    search ??= startSearch(setup);
    try {
      const matches = search.run(batch, firstNumber);
      call.transfer.push(matches.pgn.buffer);
      return matches;
    } finally {
      sendMessages();
    }
  },
};

export type FileSearchMethods = typeof methods;

serveCalls(methods);
