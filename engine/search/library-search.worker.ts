import { workerData } from 'node:worker_threads';
import { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import type { PersistentValues } from '../cql/evaluate/persistent.ts';
import type { MoveCount } from '../library/explorer/move-counter.ts';
import { LibraryReader, type BlockInfo } from '../library/reader.ts';
import { packError, type PackedError } from '../threads/messages.ts';
import { serveCalls, type CallContext } from '../threads/serve-calls.ts';
import { BlockCache, type SharedBlocks } from './block-cache.ts';
import { BlockSearch, type BlockMatches, type SharedSearch } from './block-search.ts';
import { exploreBlocks, type ExplorerTask } from './explorer/explore-blocks.ts';
import { GameInspector, type PostedGame } from './game-inspector.ts';
import type { QuerySource } from './types.ts';

export interface ThreadSetup {
  path: string;
  shared: SharedBlocks;
  thread: number;
  threads: number;
}

export interface BlockJob {
  blocks: BlockInfo[];
  /** In shared memory: the index of the next block that nobody has taken. */
  next: Int32Array;
}

export type SearchJob = BlockJob & SharedSearch;

export interface SearchOutcome {
  /** Those not sent as events. */
  matches: BlockMatches[];
  persistent: PersistentValues;
  failure?: { block: number; error: PackedError };
}

const REPORT_MILLISECONDS = 25;

const { path, shared, thread, threads } = workerData as ThreadSetup;
let opened: LibraryReader | undefined;
let runtime: ScanRuntime | undefined;

/** Opened within a call, so that a fault reaches the caller as what it is. */
function freshReader(): LibraryReader {
  (opened ??= LibraryReader.open(path)).refresh();
  return opened;
}

function* takeBlocks({ blocks, next }: BlockJob, { flag }: Pick<CallContext, 'flag'>): Generator<BlockInfo> {
  for (let index = Atomics.add(next, 0, 1); index < blocks.length; index = Atomics.add(next, 0, 1)) {
    flag.throwIfCancelled();
    yield blocks[index];
  }
}

const buffersOf = (matches: BlockMatches[]): ArrayBuffer[] =>
  matches.flatMap(({ ids, plies }) => [ids.buffer, plies.buffer] as ArrayBuffer[]);

const inspector = (source: QuerySource, { flag }: CallContext): GameInspector =>
  new GameInspector(source, freshReader(), flag);

const methods = {
  load(job: BlockJob, context: CallContext): void {
    const cache = new BlockCache(shared, freshReader(), thread, threads);
    for (const block of takeBlocks(job, context)) cache.addressOf(block);
  },

  search(job: SearchJob, context: CallContext<BlockMatches[]>): SearchOutcome {
    const reader = freshReader();
    const cache = new BlockCache(shared, reader, thread, threads);
    const search = new BlockSearch(job, reader, (runtime ??= new ScanRuntime(shared.memory)), context.flag);
    const matches: BlockMatches[] = [];
    let reported = performance.now();
    let anyMatches = false;
    for (const block of takeBlocks(job, context)) {
      try {
        matches.push(search.search(block, cache));
      } catch (error) {
        // The other threads finish the blocks that they have, so the fault of the earliest game is among those reported.
        Atomics.store(job.next, 0, job.blocks.length);
        return { matches, persistent: [], failure: { block: block.index, error: packError(error) } };
      }
      // The first matches go out at once, since the next block may take any time.
      const areFirst: boolean = !anyMatches && matches[matches.length - 1].ids.length > 0;
      anyMatches ||= areFirst;
      if (!areFirst && performance.now() - reported < REPORT_MILLISECONDS) continue;
      context.emit(matches, buffersOf(matches));
      matches.length = 0;
      reported = performance.now();
    }
    context.transfer.push(...buffersOf(matches));
    return { matches, persistent: search.takePersistent() };
  },

  explore(job: BlockJob & ExplorerTask, context: CallContext): MoveCount[] {
    const reader = freshReader();
    const cache = new BlockCache(shared, reader, thread, threads);
    const addressOf = cache.addressOf.bind(cache);
    return exploreBlocks(job, takeBlocks(job, context), { reader, memory: shared.memory, addressOf });
  },

  inspect: ({ source, games }: { source: QuerySource; games: PostedGame[] }, context: CallContext) =>
    inspector(source, context).inspect(games),
  annotate: ({ source, game }: { source: QuerySource; game: PostedGame }, context: CallContext) =>
    inspector(source, context).annotate(game),
  explain: ({ source, game, path }: { source: QuerySource; game: PostedGame; path: number[] }, context: CallContext) =>
    inspector(source, context).explain(game, path),
  annotatedPgn: ({ source, ids }: { source: QuerySource; ids: Uint32Array }, context: CallContext) =>
    inspector(source, context).annotatedPgn(ids),
};

export type LibrarySearchMethods = typeof methods;

serveCalls(methods);
