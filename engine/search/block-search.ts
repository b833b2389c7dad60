import type { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import { Evaluator } from '../cql/evaluate/evaluator.ts';
import type { SortValue } from '../cql/evaluate/types.ts';
import type { Query } from '../cql/syntax/tree.ts';
import type { TagColumn } from '../library/columns.ts';
import type { BlockInfo, LibraryReader } from '../library/reader.ts';
import type { CancelFlag } from '../threads/cancel.ts';
import type { BlockCache } from './block-cache.ts';
import { CompiledScan } from './compiled-scan.ts';
import { fileHost } from './file-host.ts';
import { requireQuery } from './query-error.ts';
import type { GameTags } from './tag-input-filler.ts';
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
    source: QuerySource,
    scope: SearchScope,
    reader: LibraryReader,
    runtime: ScanRuntime,
    cancel: CancelFlag,
  ) {
    this.query = requireQuery(source.text).query;
    this.scan = new CompiledScan(this.query, runtime, cancel);
    this.reader = reader;
    this.scope = scope;
    const host = {
      ...fileHost(source.files),
      cancel,
      gameCount: () => scope.liveGames,
      message: (line: string) => void this.messages.push(line),
    };
    this.makeEvaluator = () => new Evaluator(this.query, {}, host);
  }

  /** Most searches never need one. */
  private get evaluator(): Evaluator {
    return (this.built ??= this.makeEvaluator());
  }

  persistentLines(): string[] {
    return this.query.variables.some(({ persistent }) => persistent) ? this.evaluator.persistentLines() : [];
  }

  search(block: BlockInfo, cache: BlockCache): BlockMatches {
    const { scan } = this;
    const findings = scan.run(
      cache.addressOf(block, scan.extraParts),
      this.scope.wanted.subarray(block.firstId, block.firstId + block.games),
      this.tagsOf(block),
    );
    const [ids, plies] = [new Uint32Array(findings), new Uint32Array(findings)];
    const sortValues = this.query.sortKeys.map((): SortValue[] => []);
    const messages: string[] = (this.messages = []);
    let count = 0;
    for (let finding = 0; finding < findings; finding++) {
      const id = block.firstId + scan.slotOf(finding);
      const ply = scan.plyOf(finding);
      const match =
        ply === undefined ? this.evaluator.run(this.reader.game(id), this.scope.numbers[id], 'firstMatch') : undefined;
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
    const columns: Record<string, Uint32Array> = {};
    const textIds = (tag: string): Uint32Array => (columns[tag] ??= reader.tagColumn(index, tag as TagColumn));
    return {
      number: (slot) => scope.numbers[firstId + slot],
      text: (slot, tag) => reader.tagText(tag as TagColumn, textIds(tag)[slot]),
      textIds,
    };
  }
}
