// The fast form of the reader. Plain games go straight from bytes into columns; at the first surprise a game is handed
// to the lenient reader, which alone decides what odd text means, so the two always agree.
import { gameFromMoves, mainLine, type Game, type MoveNode } from '../chess/game.ts';
import { MainLineReader } from './fast/main-line.ts';
import { NOT_PLAIN, TagTable } from './fast/tag-table.ts';
import { RESULTS } from './fast/word-table.ts';
import { ChunkReader } from './lenient/chunk-reader.ts';
import { LIMITS } from './limits.ts';
import type { GameBatch, PgnChunk } from './types.ts';

const OPEN_BRACKET = 0x5b;

function isPlainGame({ tags, root }: Game): boolean {
  for (let node: MoveNode | undefined = root; node; node = node.children[0]) {
    if (node.comments || node.nags || node.children.length > 1) return false;
  }
  return !tags.has('FEN');
}

class BatchReader {
  private readonly bytes: Uint8Array;
  private readonly lenient: ChunkReader;
  private readonly mainLines: MainLineReader;
  private readonly table: TagTable;
  private readonly moves: Uint16Array;
  private readonly moveStarts = [0];
  private readonly tags: number[] = [];
  private readonly tagStarts = [0];
  private readonly offsets: number[] = [];
  private readonly ordinals: number[] = [];
  private readonly trees = new Map<number, Game>();
  /** By name id: the start of the game that last had such a tag. */
  private readonly lastUse: number[] = [];
  private ordinal = 0;

  constructor(chunk: PgnChunk) {
    this.bytes = chunk.bytes;
    this.lenient = new ChunkReader(chunk);
    this.mainLines = new MainLineReader(chunk.bytes);
    this.table = new TagTable(chunk.bytes);
    // No move takes less than two bytes.
    this.moves = new Uint16Array(chunk.bytes.length >> 1);
    for (let at = this.skipBlanks(0); at < this.bytes.length; this.ordinal++) {
      const end = this.readPlain(at);
      at = this.skipBlanks(end >= 0 ? end : this.readLeniently(at));
    }
  }

  private skipBlanks(from: number): number {
    const { bytes } = this;
    let at = from;
    while (at < bytes.length && bytes[at] <= 32) at++;
    return at;
  }

  /** Returns the game's end, or -1 with nothing added. */
  private readPlain(start: number): number {
    const { bytes, table, tags, lastUse, mainLines } = this;
    const count = this.offsets.length;
    const firstTag = this.tagStarts[count];
    let result;
    let at = start;
    for (; at < bytes.length && bytes[at] === OPEN_BRACKET; at = table.lineEnd + 1) {
      const tag = table.read(at);
      if (tag === NOT_PLAIN || tags.length - firstTag === LIMITS.tags) return this.giveUp();
      const nameId = table.nameId(tag);
      if (lastUse[nameId] === start) return this.giveUp();
      lastUse[nameId] = start;
      if (table.name(tag) === 'Result') result = table.value(tag);
      tags.push(tag);
    }
    if (result === undefined || !mainLines.read(at, this.moves, this.moveStarts[count])) return this.giveUp();
    const next = this.skipBlanks(mainLines.end);
    const standsAlone = next >= bytes.length || bytes[next] === OPEN_BRACKET;
    if (RESULTS[mainLines.result] !== result || !standsAlone || next - start > LIMITS.gameBytes) return this.giveUp();
    this.finishGame(start, mainLines.plies);
    return next;
  }

  private giveUp(): number {
    this.tags.length = this.tagStarts[this.offsets.length];
    return -1;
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
    const moves = this.moves.subarray(0, moveStarts[offsets.length]);
    const tagStarts = new Uint32Array(this.tagStarts);
    const tags = new Uint32Array(this.tags);
    const plainGame = (index: number): Game => {
      const named = new Map<string, string>();
      for (let at = tagStarts[index]; at < tagStarts[index + 1]; at++) {
        named.set(table.name(tags[at]), table.value(tags[at]));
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
      tagCount: table.count,
      tagName: (id) => table.name(id),
      tagValue: (id) => table.value(id),
      isPlain: (index) => !trees.has(index),
      game: (index) => trees.get(index) ?? plainGame(index),
      line: (index) => lenient.lineOf(offsets[index]),
      ordinal: (index) => ordinals[index],
    };
  }
}

export const parseBatch = (chunk: PgnChunk): GameBatch => new BatchReader(chunk).batch();
