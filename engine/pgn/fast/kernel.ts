// The WebAssembly behind the fast reader and the writer. JavaScript measured several times slower at this work, for
// want of 64-bit integers. A thread has one kernel, made when first needed; no call leaves anything in it for a later one.
import { between, PAWN_ATTACKS, pieceAttacks } from '../../chess/attacks.ts';
import { initialPosition } from '../../chess/fen.ts';
import type { Move } from '../../chess/move.ts';
import { BLACK, KING, KNIGHT, WHITE, type Piece } from '../../chess/piece.ts';
import type { SquareSet } from '../../chess/square-set.ts';
import type { Square } from '../../chess/square.ts';
import { I32, I64 } from '../../wasm/code.ts';
import { ModuleBuilder } from '../../wasm/module-builder.ts';
import { addBoardCode } from './board-code.ts';
import * as map from './memory-map.ts';
import { addReadGame } from './read-game-code.ts';
import { addReadMoves } from './read-moves-code.ts';
import { NOT_PLAIN, type TagTable } from './tag-table.ts';
import { describeWord, EMPTY_BOARD } from './word-table.ts';
import { addWriteMove } from './write-move-code.ts';

interface KernelExports {
  put(square: Square, piece: Piece): void;
  readGame(place: number): number;
  writeMove(move: Move, place: number): number;
}

const PAGE_SIZE = 1 << 16;
/** Follows the text, so that every loop meets a line end and then a word that is no move. */
const SENTINEL = `\n~${' '.repeat(30)}`;

function buildModule(): WebAssembly.Module {
  const module = new ModuleBuilder();
  module.importMemory('memory');
  const defineWord = module.importFunction('defineWord', [I64, I32], I32);
  const defineTag = module.importFunction('defineTag', [I32, I32], I32);
  const board = addBoardCode(module);
  addReadGame(module, addReadMoves(module, board, defineWord), defineTag);
  addWriteMove(module, board);
  return new WebAssembly.Module(module.toBytes());
}

export class Kernel {
  readonly exports: KernelExports;
  /** The whole memory; replaced when it grows. */
  bytes: Buffer;
  private readonly memory = new WebAssembly.Memory({ initial: Math.ceil(map.TEXT / PAGE_SIZE) + 1 });
  private wordCount = 0;
  private tags?: TagTable;

  constructor() {
    const host = {
      memory: this.memory,
      defineWord: (word: bigint, slot: number) => this.defineWord(word, slot),
      defineTag: (start: number, end: number) => this.tags?.define(start - map.TEXT, end - map.TEXT) ?? NOT_PLAIN,
    };
    this.exports = new WebAssembly.Instance(buildModule(), { host }).exports as unknown as KernelExports;
    this.bytes = Buffer.from(this.memory.buffer);
    this.fillTables();
  }

  /** Makes the memory reach at least this far. */
  reserve(end: number): void {
    if (end <= this.bytes.length) return;
    this.memory.grow(Math.ceil((end - this.bytes.length) / PAGE_SIZE));
    this.bytes = Buffer.from(this.memory.buffer);
  }

  /** Puts a chunk's text in place for `readGame`. */
  loadText(text: Uint8Array, tags: TagTable): void {
    this.reserve(map.TEXT + text.length + SENTINEL.length);
    this.bytes.set(text, map.TEXT);
    this.bytes.write(SENTINEL, map.TEXT + text.length);
    this.bytes.fill(0, map.TAG_SLOTS, map.TAG_SLOTS + (map.TAG_SLOT_SIZE << map.TAG_SLOT_BITS));
    this.tags = tags;
  }

  /** Sets up the board for `writeMove`: these pieces by square, or the usual start. */
  loadBoard(pieces?: Uint8Array): void {
    if (!pieces) {
      this.bytes.copyWithin(map.SETS, map.INITIAL_BOARD, map.INITIAL_BOARD + map.BOARD_SIZE);
      return;
    }
    this.bytes.fill(0, map.SETS, map.SETS + map.BOARD_SIZE);
    pieces.forEach((piece, square) => this.exports.put(square, piece));
  }

  private storeSet(address: number, { lo, hi }: SquareSet): void {
    this.bytes.writeInt32LE(lo, address);
    this.bytes.writeInt32LE(hi, address + 4);
  }

  private fillTables(): void {
    for (let square = 0; square < 64; square++) {
      const reach = map.REACH + square * 64;
      this.storeSet(reach + WHITE * 8, PAWN_ATTACKS[BLACK][square]);
      this.storeSet(reach + BLACK * 8, PAWN_ATTACKS[WHITE][square]);
      for (let type = KNIGHT; type <= KING; type++)
        this.storeSet(reach + type * 8, pieceAttacks(type, square, EMPTY_BOARD));
      for (let other = 0; other < 64; other++)
        this.storeSet(map.BETWEEN + (square * 64 + other) * 8, between(square, other));
    }
    this.bytes.write('  NBRQK   NBRQ', map.LETTERS);
    this.loadBoard(initialPosition().board);
    this.bytes.copyWithin(map.INITIAL_BOARD, map.SETS, map.SETS + map.BOARD_SIZE);
  }

  private defineWord(word: bigint, slot: number): number {
    const { bytes } = this;
    // Starting afresh keeps the table half empty, and so its searches short, whatever the input.
    if (++this.wordCount === map.MOST_WORDS) {
      bytes.fill(0, map.WORD_SLOTS, map.WORDS);
      this.wordCount = 1;
    }
    const entry = map.WORDS + this.wordCount * map.WORD_SIZE;
    bytes.writeUInt16LE(this.wordCount, map.WORD_SLOTS + slot);
    bytes.writeBigInt64LE(word, entry);
    const { meaning, origins = [] } = describeWord(bytes.toString('latin1', entry, bytes.indexOf(0, entry)));
    bytes.writeInt32LE(meaning, entry + 8);
    origins.forEach((squares, color) => this.storeSet(entry + 16 + color * 8, squares));
    return entry - map.WORDS;
  }
}

let kernel: Kernel | undefined;

export const threadKernel = (): Kernel => (kernel ??= new Kernel());
