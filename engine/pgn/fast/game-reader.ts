// The fast reader takes only text that is plainly well-formed. The lenient one alone decides what anything else means.
import { FenError, parseFen } from '../../chess/fen.ts';
import { BLACK, KING, opposite, WHITE } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import { BlockGames } from '../../packed/block-games.ts';
import type { FlatTree } from '../../packed/flat-tree.ts';
import { ScanBlockBuilder } from '../../packed/scan-block.ts';
import type { RawGame } from '../lenient/raw-game.ts';
import { LIMITS } from '../limits.ts';
import { threadKernel } from './kernel.ts';
import { TagTable } from './tag-table.ts';

const [OPEN_BRACKET, SPACE, QUOTE] = Buffer.from('[ "');
/** A game this short is within every limit on its size. */
const LONGEST_GAME = Math.min(LIMITS.items, LIMITS.commentBytes, LIMITS.gameBytes);

const hasKings = (start: Position): boolean =>
  start.pieces(WHITE, KING).size() * start.pieces(BLACK, KING).size() === 1;

const isLetter = (byte: number): boolean => (byte | 0x20) >= 0x61 && (byte | 0x20) <= 0x7a;

function opensTag(bytes: Uint8Array, start: number): boolean {
  let at = start + 1;
  while (at < start + 64 && isLetter(bytes[at])) at++;
  return bytes[start] === OPEN_BRACKET && at > start + 1 && bytes[at] === SPACE && bytes[at + 1] === QUOTE;
}

/** Undefined for a FEN with a fault. */
function soundPosition(fen: string): Position | undefined {
  try {
    const start = parseFen(fen);
    return hasKings(start) && !start.inCheck(opposite(start.turn)) ? start : undefined;
  } catch (error) {
    if (error instanceof FenError) return undefined;
    throw error;
  }
}

/** Reads the games of one chunk. It holds the thread's kernel, so only one may be in use at a time. */
export class FastReader {
  readonly table: TagTable;
  private readonly bytes: Uint8Array;
  private readonly kernel = threadKernel();

  constructor(bytes: Uint8Array) {
    this.bytes = bytes;
    this.table = new TagTable(bytes);
    this.kernel.loadText(bytes, this.table);
  }

  /** Of the game just read. */
  get tagIds(): Uint32Array {
    return this.kernel.tagIds();
  }

  get tree(): FlatTree {
    return this.kernel.tree;
  }

  /** Returns where the next game starts, or undefined if this one is for the lenient reader. */
  readGame(start: number): number | undefined {
    const { kernel, table } = this;
    const movesAt = kernel.readTags(start);
    if (movesAt < 0) return undefined;
    const end = this.readMoves(start, movesAt, table.hasFen ? table.fenAmong(this.tagIds) : undefined);
    return end !== undefined && kernel.result === kernel.taggedResult ? end : undefined;
  }

  /** A shortcut for the lenient reader, when only a game's tags are odd. */
  completeGame(from: number, game: RawGame): boolean {
    const fen = game.tags.findLast(({ name }) => name === 'FEN')?.value;
    if (game.tags.length === 0 || this.readMoves(game.start, from, fen) === undefined) return false;
    const { result, resultPlace } = this.kernel;
    const block = new ScanBlockBuilder();
    block.addDraft(this.tree);
    const { root } = new BlockGames(block.finishGames()).game(0, new Map());
    Object.assign(game, { root, result, movesEnd: resultPlace, end: resultPlace + result.length });
    return true;
  }

  private readMoves(start: number, from: number, fen: string | undefined): number | undefined {
    const { bytes } = this;
    const position = fen === undefined ? undefined : soundPosition(fen);
    if (fen !== undefined && !position) return undefined;
    const end = this.kernel.readTree(from, position);
    // Anything but a tag after the result may still belong to the game.
    const isWhole = end >= bytes.length || (end >= 0 && opensTag(bytes, end));
    return isWhole && end - start <= LONGEST_GAME ? end : undefined;
  }
}
