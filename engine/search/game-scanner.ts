import { makeNode } from '../chess/game.ts';
import { NO_MOVE } from '../chess/move.ts';
import { ScanRuntime } from '../cql/compile/runtime/runtime.ts';
import { MAX_GAMES } from '../cql/compile/runtime/scratch.ts';
import { hasPersistent } from '../cql/evaluate/effects.ts';
import type { Evaluator } from '../cql/evaluate/evaluator.ts';
import { isWithin } from '../cql/evaluate/query-run.ts';
import type { Query } from '../cql/syntax/tree.ts';
import { BlockLines } from '../packed/lines.ts';
import { ScanBlockBuilder, type ScanBytes } from '../packed/scan-block.ts';
import { CompiledScan } from './compiled-scan.ts';
import { createGameMemory, placeBlock } from './game-memory.ts';
import type { GameTags } from './tag-input-filler.ts';

/** `matches` are the ids of the game's matching positions, if the scan knows them. */
export type Visit = (slot: number, matches?: Uint16Array) => void;

let runtime: ScanRuntime | undefined;

const ADMISSION_TAGS = ['Date', 'White', 'Black', 'Result'];

/** The compiled scan for games that are in no library: it says which of them the evaluator has to see. */
export class GameScanner {
  /** The scan changes the evaluator's persistent variables, so it must see each game just once. */
  readonly leavesTraces: boolean;
  private readonly query: Query;
  private readonly evaluator: Evaluator;
  private readonly scan: CompiledScan;
  private readonly memory: WebAssembly.Memory;
  /** The command line admits only some games. */
  private readonly selects: boolean;
  private readonly listsMatches: boolean;

  constructor(evaluator: Evaluator) {
    const { query, options, host, variables } = evaluator.state;
    runtime ??= new ScanRuntime(createGameMemory());
    this.query = query;
    this.evaluator = evaluator;
    this.leavesTraces = hasPersistent(query);
    this.selects = options.year !== undefined || options.player !== undefined;
    this.listsMatches = evaluator.takesMatches;
    this.memory = runtime.games;
    this.scan = new CompiledScan(query, runtime, undefined, {
      ...options,
      gameCount: host.gameCount,
      variables,
      rerunsMatches: true,
      listsMatches: this.listsMatches,
    });
  }

  /**
   * Visits, in ascending order, the games that may be output, or may cause an error or an effect that the scan cannot
   * have. If it leaves traces, the visit must run the evaluator at once.
   */
  eachCandidate(bytes: ScanBytes, games: Pick<GameTags, 'number' | 'text'>, visit: Visit): void {
    const { scan, leavesTraces } = this;
    const { count } = new BlockLines(bytes.lines);
    // A game that is not admitted has no matches, which this header asks for.
    const cannotTell = this.selects && this.query.header.matchCount?.min === 0;
    for (let first = 0; first < count; first += MAX_GAMES) {
      const size = Math.min(MAX_GAMES, count - first);
      const tags: GameTags = {
        number: (slot) => games.number(first + slot),
        text: (slot, tag) => games.text(first + slot, tag),
      };
      const wanted = new Uint8Array(size).fill(1);
      if (leavesTraces && !cannotTell)
        for (let slot = 0; slot < size; slot++) wanted[slot] = Number(this.isSearched(tags, slot));
      const address = cannotTell
        ? undefined
        : placeBlock(this.memory, 0, size === count ? bytes : slice(bytes, first, size), scan.extraParts);
      const findings = scan.run(address, wanted, tags, leavesTraces ? (slot) => visit(first + slot) : undefined);
      for (let finding = 0; !leavesTraces && finding < findings; finding++) {
        visit(first + scan.slotOf(finding), this.listsMatches ? scan.matchesOf(finding) : undefined);
      }
    }
  }

  private isSearched(games: GameTags, slot: number): boolean {
    const range = this.query.header.gameNumber;
    if (range && !isWithin(games.number(slot), range)) return false;
    if (!this.selects) return true;
    const given = ADMISSION_TAGS.map((name) => [name, games.text(slot, name)]).filter(([, text]) => text !== undefined);
    return this.evaluator.admits({ tags: new Map(given as [string, string][]), root: makeNode(NO_MOVE) });
  }
}

function slice(bytes: ScanBytes, first: number, games: number): ScanBytes {
  const builder = new ScanBlockBuilder();
  builder.copy(bytes, first, games);
  return builder.finish();
}
