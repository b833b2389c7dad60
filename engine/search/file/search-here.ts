// A small input is searched on the calling thread, since starting another would take longer than the search.
import { setImmediate } from 'node:timers/promises';
import vm from 'node:vm';
import { needsGamesInOrder } from '../../cql/evaluate/effects.ts';
import type { Query } from '../../cql/syntax/tree.ts';
import { decodeChunk } from '../../formats/table.ts';
import type { GameChunk } from '../../formats/types.ts';
import type { InputWarning } from '../../packed/game-batch.ts';
import { CancelledError } from '../../threads/cancel.ts';
import { ChunkSearch, type SearchSetup } from './chunk-search.ts';
import { MOST_UNPRINTED, weightOf } from './message-flow.ts';
import { isSearched, NO_MATCHES, type SearchedChunk, type SearchPlan } from './search-chunks.ts';

/** While a chunk is searched, this thread hears no signal. */
const CHUNK_MILLISECONDS = 1000;
/** About what it takes to load the compiler and compile a query, and to get threads up to speed. */
const COMPILE_MILLISECONDS = 100;
const THREADS_MILLISECONDS = 1000;
/** A small archive can hold a great many games, whose results must not all be held. */
const MOST_BYTES = 4 << 20;

export interface HeldChunk extends SearchedChunk {
  warnings: InputWarning[];
  messages: string[];
}

export interface HeadStart {
  /** The first chunks of the input, or all that matter. */
  chunks: HeldChunk[];
  /** Nothing is left to search. */
  isComplete?: boolean;
}

/** Undefined if the work fails or takes too long. A worker then does it again, and says what is wrong. */
function attempt<T>(work: () => T): T | undefined {
  const key = Symbol.for('motif.attempt');
  Reflect.set(globalThis, key, work);
  try {
    // Only a script can be stopped in the middle of a regular expression.
    return vm.runInThisContext("globalThis[Symbol.for('motif.attempt')]()", { timeout: CHUNK_MILLISECONDS });
  } catch {
    return undefined;
  } finally {
    Reflect.deleteProperty(globalThis, key);
  }
}

/** Searches until threads would be quicker. It reports nothing, and must not be given a query that writes files. */
export async function searchHere(
  query: Query,
  input: { chunks: AsyncIterable<GameChunk>; bytes: number },
  plan: SearchPlan & { setup: SearchSetup },
  signal?: AbortSignal,
): Promise<HeadStart> {
  const chunks: HeldChunk[] = [];
  const messages: string[] = [];
  let heldWeight = 0;
  const search = new ChunkSearch(query, plan.setup, (line) => {
    messages.push(line);
    heldWeight += weightOf([line]);
    if (heldWeight > MOST_UNPRINTED) throw new RangeError('Only a worker can print as it goes');
  });
  const canHandOver = !needsGamesInOrder(query);
  let lastNumber = 0;
  let bytesSeen = 0;
  let millisecondsLeft = 0;
  for await (const chunk of input.chunks) {
    // Signals arrive only between turns of the event loop.
    await setImmediate();
    if (signal?.aborted) throw new CancelledError();
    if (bytesSeen > MOST_BYTES) return { chunks: canHandOver ? chunks : [] };
    if (search.findCandidates && canHandOver && millisecondsLeft > THREADS_MILLISECONDS) return { chunks };
    if (millisecondsLeft > COMPILE_MILLISECONDS) {
      search.findCandidates ??= (await import('./candidates.ts')).compileFinder(search.evaluator);
    }
    const batch = decodeChunk(chunk);
    const firstNumber = lastNumber + 1;
    lastNumber += batch.count + batch.skipped;
    const isWanted = isSearched(plan, firstNumber, lastNumber);
    const started = performance.now();
    const matches = isWanted ? attempt(() => search.run(batch, firstNumber)) : NO_MATCHES;
    if (!matches) return { chunks: canHandOver ? chunks : [] };
    const warnings = isWanted ? batch.warnings : [];
    chunks.push({ ...matches, lastNumber, bytesRead: chunk.bytesRead, warnings, messages: messages.splice(0) });
    if (lastNumber >= plan.last) break;
    // A compressed input may be longer than its size says, and then the best guess is as much again.
    bytesSeen += chunk.bytes.length;
    const bytesLeft = bytesSeen > input.bytes ? bytesSeen : input.bytes - bytesSeen;
    millisecondsLeft = ((performance.now() - started) * bytesLeft) / chunk.bytes.length;
  }
  return { chunks, isComplete: true };
}
