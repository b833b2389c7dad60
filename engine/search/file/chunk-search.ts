import type { Game } from '../../chess/game.ts';
import { Evaluator } from '../../cql/evaluate/evaluator.ts';
import type { PersistentValues } from '../../cql/evaluate/persistent.ts';
import { isWithin } from '../../cql/evaluate/query-run.ts';
import type { GameMatch, RunOptions } from '../../cql/evaluate/types.ts';
import { someNode } from '../../cql/syntax/children.ts';
import type { ParseOptions } from '../../cql/syntax/options.ts';
import type { Interval, Query } from '../../cql/syntax/tree.ts';
import { BlockGames } from '../../packed/block-games.ts';
import type { GameBatch } from '../../packed/game-batch.ts';
import { lineGame } from '../../packed/line-game.ts';
import { GAME_END, textOfGame, textOfLine, type GameText } from '../../pgn/write.ts';
import { fileHost } from '../file-host.ts';
import type { CandidateFinder } from './candidates.ts';

/** All that a thread needs to run the query. Plain data. */
export interface SearchSetup {
  text: string;
  parseOptions?: ParseOptions;
  runOptions?: RunOptions;
  /** Where the query's own file names start from. */
  directory: string;
  /** The files that the query must not write to. */
  inputs: string[];
  /** Given if the query asks for it. */
  gameCount?: number;
}

export type RankedGame = Pick<GameMatch, 'gameNumber' | 'sortValues'>;

/** A chunk's matching games. Their annotated PGN lies end to end in `pgn`. */
export interface ChunkMatches {
  games: (RankedGame & { end: number })[];
  pgn: Uint8Array<ArrayBuffer>;
  persistent?: PersistentValues;
}

type WrittenGame = RankedGame & { pgn: GameText };

const written = ({ gameNumber, sortValues }: GameMatch, pgn: GameText): WrittenGame => ({
  gameNumber,
  sortValues,
  pgn,
});

/** Runs one query on batch after batch, on one thread. */
export class ChunkSearch {
  readonly evaluator: Evaluator;
  /** Without it, every game is evaluated. */
  findCandidates?: CandidateFinder;
  private readonly range: Interval;
  private readonly removesComments: boolean;
  private output = Buffer.allocUnsafeSlow(1 << 16);

  constructor(
    query: Query,
    { runOptions, directory, inputs, gameCount }: SearchSetup,
    message: (line: string) => void,
  ) {
    this.range = query.header.gameNumber ?? { min: 1, max: Infinity };
    this.removesComments = someNode(query.body, ({ kind }) => kind === 'removeComment');
    const host = { ...fileHost({ anyFileFrom: directory, inputs }), message, gameCount: () => gameCount ?? 0 };
    this.evaluator = new Evaluator(query, runOptions, host);
  }

  run(batch: GameBatch, firstNumber: number): ChunkMatches {
    const numberOf = (index: number): number => firstNumber + batch.ordinal(index);
    const games: ChunkMatches['games'] = [];
    const packed = new BlockGames(batch.packed);
    let end = 0;
    const visit = (index: number, matches?: Uint16Array): void => {
      if (!isWithin(numberOf(index), this.range)) return;
      const match = this.runGame(packed, index, batch.tagsOf(index), numberOf(index), matches);
      if (!match) return;
      end = this.append(match.pgn, end);
      games.push({ gameNumber: match.gameNumber, sortValues: match.sortValues, end });
    };
    if (this.findCandidates) this.findCandidates(batch, numberOf, visit);
    else for (let index = 0; index < batch.count; index++) visit(index);
    return { games, pgn: new Uint8Array(this.output.subarray(0, end)), persistent: this.evaluator.takePersistent() };
  }

  private runGame(
    packed: BlockGames,
    slot: number,
    tags: Game['tags'],
    number: number,
    matches?: Uint16Array,
  ): WrittenGame | undefined {
    if (packed.branchWords(slot).length > 0 || (this.removesComments && packed.notesOf(slot).hasLooseComments())) {
      const match = this.evaluator.run(packed.game(slot, tags), number, 'annotated', matches);
      return match?.annotated && written(match, textOfGame(match.annotated));
    }
    // Without variations, comments can go from input to output with no string made of them.
    const [moves, notes] = [packed.lines.moves(slot), packed.notesOf(slot)];
    const match = this.evaluator.run(lineGame(tags, moves, notes), number, 'changes', matches);
    return match?.changes && written(match, textOfLine(match.changes.tags, moves, notes, match.changes.comments));
  }

  private append({ head, movetext }: GameText, start: number): number {
    const room = start + head.length * 3 + movetext.length + GAME_END.length;
    if (room > this.output.length) this.output = Buffer.concat([this.output.subarray(0, start)], room * 2);
    const { output } = this;
    const at = start + output.write(head, start);
    output.set(movetext, at);
    return at + movetext.length + output.write(GAME_END, at + movetext.length);
  }
}
