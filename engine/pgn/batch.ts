// The fast form of the reader. Plain games go straight from bytes into columns; at the first surprise a game is handed
// to the lenient reader, which alone decides what odd text means, so the two always agree.
import { gameFromMoves, mainLine, type Game, type MoveNode } from '../chess/game.ts';
import { threadKernel } from './fast/kernel.ts';
import { COUNTS, GAME_MOVES, GAME_TAGS, TEXT } from './fast/memory-map.ts';
import { TagTable } from './fast/tag-table.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import { LIMITS } from './limits.ts';
import type { GameBatch, PgnChunk } from './types.ts';

const OPEN_BRACKET = 0x5b;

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
  /** Two views of the kernel's memory. */
  private readonly integers: Uint32Array;
  private readonly shorts: Uint16Array;
  private readonly moves: Uint16Array;
  private readonly moveStarts = [0];
  private readonly tags: number[] = [];
  private readonly tagStarts = [0];
  private readonly offsets: number[] = [];
  private readonly ordinals: number[] = [];
  private readonly trees = new Map<number, Game>();
  private ordinal = 0;

  constructor(chunk: PgnChunk) {
    const { bytes } = chunk;
    this.bytes = bytes;
    this.lenient = new ChunkReader(chunk);
    this.table = new TagTable(bytes);
    this.kernel.loadText(bytes, this.table);
    this.integers = new Uint32Array(this.kernel.bytes.buffer);
    this.shorts = new Uint16Array(this.kernel.bytes.buffer);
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
    const { bytes, integers, tags } = this;
    const end = this.kernel.exports.readGame(TEXT + start) - TEXT;
    // Anything but a tag after the result may still belong to the game.
    if (end < 0 || (end < bytes.length && bytes[end] !== OPEN_BRACKET) || end - start > LIMITS.gameBytes)
      return undefined;
    const tagCount = integers[COUNTS / 4];
    const plies = integers[COUNTS / 4 + 1];
    for (let index = 0; index < tagCount; index++) tags.push(integers[GAME_TAGS / 4 + index]);
    this.moves.set(this.shorts.subarray(GAME_MOVES / 2, GAME_MOVES / 2 + plies), this.moveStarts[this.offsets.length]);
    this.finishGame(start, plies);
    return end;
  }

  private readLeniently(from: number): number {
    const read = this.lenient.next(from);
    if (!read) return this.bytes.length;
    const { game, start, end } = read;
    if (!game) return end;
    const index = this.offsets.length;
    const line = mainLine(game);
    this.moves.set(line, this.moveStarts[index]);
    for (const [name, value] of game.tags) this.tags.push(this.table.add(name, value));
    if (!isPlainGame(game)) this.trees.set(index, game);
    this.finishGame(start, line.length);
    return end;
  }

  private finishGame(start: number, plies: number): void {
    this.moveStarts.push(this.moveStarts[this.offsets.length] + plies);
    this.tagStarts.push(this.tags.length);
    this.offsets.push(start);
    this.ordinals.push(this.ordinal);
  }

  batch(): GameBatch {
    const { table, trees, offsets, ordinals, lenient } = this;
    const moveStarts = new Uint32Array(this.moveStarts);
    const moves = this.moves.slice(0, moveStarts[offsets.length]);
    const tagStarts = new Uint32Array(this.tagStarts);
    const tags = new Uint32Array(this.tags);
    const plainGame = (index: number): Game => {
      const named = new Map<string, string>();
      for (let at = tagStarts[index]; at < tagStarts[index + 1]; at++) {
        named.set(table.names[tags[at]], table.value(tags[at]));
      }
      return gameFromMoves(named, moves.subarray(moveStarts[index], moveStarts[index + 1]));
    };
    return {
      ...lenient.report(),
      count: offsets.length,
      moves,
      moveStarts,
      tags,
      tagStarts,
      tagCount: table.names.length,
      tagName: (id) => table.names[id],
      tagValue: (id) => table.value(id),
      isPlain: (index) => !trees.has(index),
      game: (index) => trees.get(index) ?? plainGame(index),
      line: (index) => lenient.lineOf(offsets[index]),
      ordinal: (index) => ordinals[index],
    };
  }
}

export const parseBatch = (chunk: PgnChunk): GameBatch => new BatchReader(chunk).batch();
