// The fast form of the reader. A plain game goes straight from bytes into columns. Any other is handed to the lenient
// reader, with a shortcut for well-formed movetext. That reader alone decides what odd text means, so the two agree.
import { gameFromMoves, mainLine, type Game, type MoveNode } from '../chess/game.ts';
import { ScanBlockBuilder } from '../packed/scan-block.ts';
import { readAnnotatedMoves } from './fast/annotated-moves.ts';
import { threadKernel } from './fast/kernel.ts';
import { TagTable } from './fast/tag-table.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import { LIMITS } from './limits.ts';
import type { GameBatch, PgnChunk } from './types.ts';

const OPEN_BRACKET = 0x5b;

/** Kept from chunk to chunk, since fresh memory is slow to touch. */
let moveScratch = new Uint16Array(0);

function isPlainGame({ tags, root }: Game): boolean {
  for (let node: MoveNode | undefined = root; node; node = node.children[0]) {
    if (node.comments || node.nags || node.children.length > 1) return false;
  }
  return !tags.has('FEN');
}

class BatchReader {
  private readonly bytes: Uint8Array;
  private readonly lenient: ChunkReader;
  private readonly table: TagTable;
  private readonly kernel = threadKernel();
  private readonly moves: Uint16Array;
  private readonly moveStarts = [0];
  private readonly tags: number[] = [];
  private readonly tagStarts = [0];
  private readonly ordinals: number[] = [];
  private readonly trees = new Map<number, Game>();
  private ordinal = 0;

  constructor(chunk: PgnChunk) {
    const { bytes } = chunk;
    this.bytes = bytes;
    this.lenient = new ChunkReader(chunk);
    this.table = new TagTable(bytes);
    this.kernel.loadText(bytes, this.table);
    // No move takes less than two bytes.
    if (moveScratch.length < bytes.length >> 1) moveScratch = new Uint16Array(bytes.length);
    this.moves = moveScratch;
    for (let at = 0; at < bytes.length; this.ordinal++) {
      while (at < bytes.length && bytes[at] <= 32) at++;
      at = this.readPlain(at) ?? this.readLeniently(at);
    }
  }

  /** Returns the game's end, or undefined with nothing added. */
  private readPlain(start: number): number | undefined {
    const { bytes, kernel } = this;
    const end = kernel.readGame(start);
    // Anything but a tag after the result may still belong to the game.
    const isWhole = end >= bytes.length || (end >= 0 && bytes[end] === OPEN_BRACKET);
    if (!isWhole || end - start > LIMITS.gameBytes) return undefined;
    kernel.copyTags(this.tags);
    this.addMainLine(kernel.moves());
    return end;
  }

  private readLeniently(from: number): number {
    const read = this.lenient.next(from, (text, at, game) => readAnnotatedMoves(this.kernel, text, at, game));
    if (!read) return this.bytes.length;
    const { game, end } = read;
    if (!game) return end;
    for (const [name, value] of game.tags) this.tags.push(this.table.add(name, value));
    if (!isPlainGame(game)) this.trees.set(this.ordinals.length, game);
    this.addMainLine(mainLine(game));
    return end;
  }

  private addMainLine(line: ArrayLike<number>): void {
    const first = this.moveStarts[this.ordinals.length];
    this.moves.set(line, first);
    this.moveStarts.push(first + line.length);
    this.tagStarts.push(this.tags.length);
    this.ordinals.push(this.ordinal);
  }

  batch(): GameBatch {
    const { table, trees, ordinals, lenient } = this;
    const moveStarts = new Uint32Array(this.moveStarts);
    const moves = this.moves.slice(0, moveStarts[ordinals.length]);
    const tagStarts = new Uint32Array(this.tagStarts);
    const tags = new Uint32Array(this.tags);
    const tagsOf = (index: number): Map<string, string> => {
      const named = new Map<string, string>();
      for (let at = tagStarts[index]; at < tagStarts[index + 1]; at++) {
        named.set(table.names[tags[at]], table.value(tags[at]));
      }
      return named;
    };
    const plainGame = (index: number): Game =>
      gameFromMoves(tagsOf(index), moves.subarray(moveStarts[index], moveStarts[index + 1]));
    let packed: GameBatch['packed'] | undefined;
    const pack = (): GameBatch['packed'] => {
      const builder = new ScanBlockBuilder();
      for (let index = 0; index < ordinals.length; index++) {
        const tree = trees.get(index);
        if (tree) builder.addGame(tree);
        else builder.addLine(moves, moveStarts[index], moveStarts[index + 1]);
      }
      return builder.finishGames();
    };
    return {
      get packed() {
        return (packed ??= pack());
      },
      tagsOf,
      ...lenient.report(),
      count: ordinals.length,
      moves,
      moveStarts,
      tags,
      tagStarts,
      tagCount: table.names.length,
      tagName: (id) => table.names[id],
      tagValue: (id) => table.value(id),
      isPlain: (index) => !trees.has(index),
      game: (index) => trees.get(index) ?? plainGame(index),
      ordinal: (index) => ordinals[index],
    };
  }
}

export const parseBatch = (chunk: PgnChunk): GameBatch => new BatchReader(chunk).batch();

/** Frees a chunk whose batch is done with. Left to the collector, chunks would set off a full collection every few. */
export function releaseChunk({ bytes }: PgnChunk): void {
  bytes.buffer.transfer(0);
}
