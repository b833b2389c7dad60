import type { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import { hasPersistent } from '../cql/evaluate/effects.ts';
import { Evaluator } from '../cql/evaluate/evaluator.ts';
import { excessOf } from '../cql/evaluate/limits.ts';
import type { PersistentValues } from '../cql/evaluate/persistent.ts';
import type { GameMatch, SortValue } from '../cql/evaluate/types.ts';
import type { Query } from '../cql/syntax/tree.ts';
import { isTagColumn } from '../library/columns.ts';
import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import type { CancelFlag } from '../threads/cancel.ts';
import { UserError } from '../user-error.ts';
import type { BlockCache } from './block-cache.ts';
import { CompiledScan } from './compiled-scan.ts';
import { fileHost } from './file-host.ts';
import { requireQuery } from './query-error.ts';
import type { GameTags, TextIds } from './tag-input-filler.ts';
import type { Matches, QuerySource } from './types.ts';

/** The games of one search. Its arrays are by id, and in shared memory. */
export interface SearchScope {
  /** 0 for a deleted game. */
  numbers: Uint32Array;
  /** 1 for the games to search. */
  wanted: Uint8Array;
  liveGames: number;
}

export interface BlockMatches extends Matches {
  block: number;
  messages: string[];
}

/** What the threads of one search share. */
export interface SharedSearch {
  source: QuerySource;
  scope: SearchScope;
  /** In shared memory: how many messages there are so far, and their characters. */
  printed: Int32Array;
}

/** One query on one thread: the scan decides what it can, and the evaluator the rest. */
export class BlockSearch {
  private readonly query: Query;
  private readonly scan: CompiledScan;
  private readonly reader: LibraryReader;
  private readonly scope: SearchScope;
  private readonly makeEvaluator: () => Evaluator;
  private built?: Evaluator;
  private messages: string[] = [];

  constructor(
    { source, scope, printed }: SharedSearch,
    reader: LibraryReader,
    runtime: ScanRuntime,
    cancel: CancelFlag,
  ) {
    this.query = requireQuery(source.text).query;
    this.reader = reader;
    this.scope = scope;
    const host = {
      ...fileHost(source.files),
      cancel,
      gameCount: () => scope.liveGames,
      message: (line: string) => {
        const [count, length] = [1, line.length].map((more, index) => Atomics.add(printed, index, more) + more);
        const excess = excessOf({ count, length }, 'messages');
        if (excess) throw new UserError(`The search printed more than ${excess}.`);
        this.messages.push(line);
      },
    };
    this.makeEvaluator = () => new Evaluator(this.query, {}, host);
    const variables = hasPersistent(this.query) ? this.evaluator.state.variables : undefined;
    this.scan = new CompiledScan(this.query, runtime, cancel, { variables, gameCount: host.gameCount });
  }

  /** Most searches never need one. */
  private get evaluator(): Evaluator {
    return (this.built ??= this.makeEvaluator());
  }

  takePersistent(): PersistentValues {
    return hasPersistent(this.query) ? this.evaluator.takePersistent() : [];
  }

  search(block: BlockInfo, cache: BlockCache): BlockMatches {
    const { scan, scope } = this;
    const messages: string[] = (this.messages = []);
    const decided = new Map<number, GameMatch | undefined>();
    const findings = scan.run(
      cache.addressOf(block, scan.extraParts),
      scope.wanted.subarray(block.firstId, block.firstId + block.games),
      this.tagsOf(block),
      (slot) => {
        const id = block.firstId + slot;
        decided.set(id, this.evaluator.run(this.reader.game(id), scope.numbers[id], 'firstMatch'));
      },
    );
    const [ids, plies] = [new Uint32Array(findings), new Uint32Array(findings)];
    const sortValues = this.query.sortKeys.map((): SortValue[] => []);
    let count = 0;
    for (let finding = 0; finding < findings; finding++) {
      const id = block.firstId + scan.slotOf(finding);
      const ply = scan.plyOf(finding);
      const match = ply === undefined ? decided.get(id) : undefined;
      if (ply === undefined && !match) continue;
      ids[count] = id;
      plies[count++] = ply ?? match?.positions[0]?.ply ?? 0;
      for (let key = 0; key < sortValues.length; key++)
        sortValues[key].push(match ? match.sortValues[key] : scan.sortValueOf(finding, key));
    }
    return { block: block.index, ids: ids.subarray(0, count), plies: plies.subarray(0, count), sortValues, messages };
  }

  private tagsOf({ index, firstId }: BlockInfo): GameTags {
    const { reader, scope } = this;
    const read = new Map<string, TextIds & { textOf(id: number): string | undefined }>();
    const column = (tag: string): NonNullable<ReturnType<typeof read.get>> => {
      let found = read.get(tag);
      if (found) return found;
      if (isTagColumn(tag))
        found = { ids: reader.tagColumn(index, tag), areLasting: true, textOf: (id) => reader.tagText(tag, id) };
      else {
        const { ids, texts } = reader.blockTag(index, tag);
        found = { ids, areLasting: false, textOf: (id) => texts[id] };
      }
      read.set(tag, found);
      return found;
    };
    let openings: ArrayLike<number> | undefined;
    return {
      number: (slot) => scope.numbers[firstId + slot],
      text: (slot, tag) => column(tag).textOf(column(tag).ids[slot]),
      textIds: column,
      openings: () => (openings ??= reader.blockColumn(index, 'opening')),
    };
  }
}
