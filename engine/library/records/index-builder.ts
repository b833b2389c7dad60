import { mainLine, type Game } from '../../chess/game.ts';
import { INDEX_COLUMNS, recordOf, type IndexColumn } from '../columns.ts';
import { ScanBlockBuilder, type ScanBytes } from '../../packed/scan-block.ts';
import { gameKey, lineKey, notesHash, type Hash } from './identity.ts';

/** Packs the main lines of some games, and works out all that the index says of them. */
export class IndexBuilder {
  readonly columns: Record<IndexColumn, Uint32Array>;
  private readonly scan = new ScanBlockBuilder();

  constructor(games: number) {
    this.columns = recordOf(INDEX_COLUMNS, () => new Uint32Array(games));
  }

  /** The quick way, for a plain game that has moves: `moves[first]` up to `moves[end]`. */
  addLine(white: Hash, black: Hash, moves: Uint16Array, first: number, end: number): void {
    this.describe(lineKey(white, black, moves, first, end), end - first);
    this.scan.addLine(moves, first, end);
  }

  addGame(game: Game, annotations: string): void {
    const moves = mainLine(game);
    const notes = notesHash(annotations);
    this.describe(gameKey(game, moves), moves.length);
    this.columns.notesLow[this.scan.count] = notes.low;
    this.columns.notesHigh[this.scan.count] = notes.high;
    this.scan.addGame(game);
  }

  finish(): ScanBytes {
    return this.scan.finish();
  }

  private describe(key: Hash, plies: number): void {
    const slot = this.scan.count;
    this.columns.plies[slot] = plies;
    this.columns.keyLow[slot] = key.low;
    this.columns.keyHigh[slot] = key.high;
  }
}
