// The WebAssembly behind the fast reader and the writer. JavaScript measured several times slower at this work, for
// want of 64-bit integers. A thread has one kernel, made when first needed; no call leaves anything in it for a later one.
import { between, PAWN_ATTACKS, pieceAttacks } from '../../chess/attacks.ts';
import { initialPosition } from '../../chess/fen.ts';
import type { Move } from '../../chess/move.ts';
import { BLACK, KING, KNIGHT, WHITE, type Piece } from '../../chess/piece.ts';
import type { Position } from '../../chess/position.ts';
import type { SquareSet } from '../../chess/square-set.ts';
import type { Square } from '../../chess/square.ts';
import type { FlatTree } from '../../packed/flat-tree.ts';
import { NOTE_COLUMNS, NoteColumn } from '../../packed/layout.ts';
import { I32 } from '../../wasm/code.ts';
import { ModuleBuilder } from '../../wasm/module-builder.ts';
import { addBoardCode } from './board-code.ts';
import { doubleStepBefore, isMate, touchedSquares } from './board-state.ts';
import * as map from './memory-map.ts';
import { addReadComment } from './read-comment-code.ts';
import { addReadMoves } from './read-moves-code.ts';
import { addReadTags } from './read-tags-code.ts';
import { addReadTree } from './read-tree-code.ts';
import { NOT_PLAIN, type TagTable } from './tag-table.ts';
import { readUnusualComment } from './unusual-comment.ts';
import { describeWord, EMPTY_BOARD, ODD, RESULT, RESULTS } from './word-table.ts';
import { addWriteMove } from './write-move-code.ts';
import { addWriteStretch } from './write-stretch-code.ts';
import { addTextCode } from './write-text-code.ts';

/** Its places are addresses in the kernel's memory. */
interface WriterExports {
  startWord(): number;
  endWord(start: number, end: number): void;
  addMove(move: Move, ply: number, numbered: boolean, isAnswered: boolean): void;
  addStretch(position: number, end: number, ply: number, note: number, numbered: boolean): number;
}

interface KernelExports extends WriterExports {
  put(square: Square, piece: Piece): void;
  readTags(place: number): number;
  readTree(place: number): number;
}

const PAGE_SIZE = 1 << 16;
/** Follows the text, so that every loop meets a line end, a word that is no move, and a brace that is not closed. */
const SENTINEL = `\n~{${' '.repeat(30)}`;

function buildModule(): WebAssembly.Module {
  const module = new ModuleBuilder();
  module.importMemory('memory');
  const defineWord = module.importFunction('defineWord', [I32, I32, I32], I32);
  const defineTag = module.importFunction('defineTag', [I32, I32], I32);
  const defineComment = module.importFunction('defineComment', [I32, I32, I32, I32], I32);
  const testMate = module.importFunction('isMate', [I32, I32], I32);
  const board = addBoardCode(module);
  addReadTags(module, defineTag);
  addReadTree(module, addReadMoves(module, board, defineWord), addReadComment(module, defineComment));
  addWriteStretch(module, addTextCode(module, addWriteMove(module, board), testMate));
  return new WebAssembly.Module(module.toBytes());
}

function viewTree(buffer: ArrayBuffer): FlatTree {
  return {
    start: undefined,
    moveCount: 0,
    moves: new Uint16Array(buffer, map.GAME_MOVES, map.MOST_MOVES),
    hasBranches: false,
    parents: new Uint32Array(buffer, map.PARENTS, map.MOST_MOVES + 1),
    noteCount: 0,
    notes: new Uint32Array(buffer, map.NOTES, map.MOST_NOTES * NOTE_COLUMNS),
    templateCount: 0,
    templateEnds: new Uint32Array(buffer, map.TEMPLATE_ENDS, map.MOST_TEMPLATES),
    templateText: new Uint8Array(buffer, map.TEMPLATE_TEXT),
  };
}

/** Places in a text count from its start. */
class Kernel {
  /** The whole memory; replaced when it grows. */
  bytes: Buffer;
  longs: Uint32Array;
  /** What `readTree` read last. */
  tree: FlatTree;
  readonly writer: WriterExports;
  private readonly exports: KernelExports;
  private readonly memory = new WebAssembly.Memory({ initial: Math.ceil(map.TEXT / PAGE_SIZE) + 1 });
  private wordCount = 0;
  private tags?: TagTable;

  constructor() {
    const host = {
      memory: this.memory,
      defineWord: (low: number, high: number, slot: number) => this.defineWord(low, high, slot),
      defineTag: (start: number, end: number) => this.tags?.define(start - map.TEXT, end - map.TEXT) ?? NOT_PLAIN,
      isMate: (check: Move, ply: number) => isMate(this.bytes.subarray(map.SQUARES), check, ply),
      defineComment: this.defineComment.bind(this),
    };
    this.exports = new WebAssembly.Instance(buildModule(), { host }).exports as unknown as KernelExports;
    this.writer = this.exports;
    this.bytes = Buffer.from(this.memory.buffer);
    this.longs = new Uint32Array(this.memory.buffer);
    this.tree = viewTree(this.memory.buffer);
    this.fillTables();
  }

  /** Makes the memory reach at least this far. */
  reserve(end: number): void {
    if (end <= this.bytes.length) return;
    this.memory.grow(Math.ceil((end - this.bytes.length) / PAGE_SIZE));
    this.bytes = Buffer.from(this.memory.buffer);
    this.longs = new Uint32Array(this.memory.buffer);
    this.tree = viewTree(this.memory.buffer);
  }

  loadText(text: Uint8Array, tags: TagTable): void {
    this.reserve(map.TEXT + text.length + SENTINEL.length);
    this.bytes.set(text, map.TEXT);
    this.bytes.write(SENTINEL, map.TEXT + text.length);
    this.bytes.fill(0, map.TAG_SLOTS, map.TAG_SLOTS + (map.TAG_SLOT_SIZE << map.TAG_SLOT_BITS));
    this.tags = tags;
  }

  /** Without a position, the usual start. */
  loadPosition(position?: Position): void {
    const { bytes } = this;
    if (!position) {
      bytes.copyWithin(map.SETS, map.INITIAL_BOARD, map.INITIAL_BOARD + map.BOARD_SIZE);
      return;
    }
    bytes.fill(0, map.SETS, map.SETS + map.BOARD_SIZE);
    for (let square = 0; square < 64; square++)
      if (position.board[square]) this.exports.put(square, position.board[square]);
    this.storeSet(map.TOUCHED, touchedSquares(position));
    bytes.writeInt32LE(doubleStepBefore(position), map.LAST_MOVE);
    bytes.writeInt32LE(position.turn, map.TURN);
  }

  /** Returns the end of the tags; negative if they are odd. */
  readTags(at: number): number {
    return this.exports.readTags(map.TEXT + at) - map.TEXT;
  }

  /** A view of the ids of the tags just read. */
  tagIds(): Uint32Array {
    return this.longs.subarray(map.GAME_TAGS / 4, map.GAME_TAGS / 4 + this.longs[map.TAG_COUNT / 4]);
  }

  get taggedResult(): string {
    return RESULTS[this.longs[map.TAGGED_RESULT / 4]];
  }

  /** Reads movetext up to its result, and returns where the next text starts; negative if anything is odd. */
  readTree(at: number, start?: Position): number {
    const { tree, longs } = this;
    if (start) this.loadPosition(start);
    const board = start ? map.SETS : map.INITIAL_BOARD;
    this.bytes.copyWithin(map.START_BOARD, board, board + map.BOARD_SIZE);
    const end = this.exports.readTree(map.TEXT + at);
    tree.start = start;
    tree.moveCount = longs[map.MOVE_COUNT / 4];
    tree.hasBranches = longs[map.IS_BRANCHING / 4] !== 0;
    tree.noteCount = longs[map.NOTE_COUNT / 4];
    tree.templateCount = longs[map.TEMPLATE_COUNT / 4];
    return end - map.TEXT;
  }

  /** The one that ended the movetext just read. */
  get result(): string {
    return RESULTS[this.longs[map.STOP_WORD / 4] - RESULT];
  }

  get resultPlace(): number {
    return this.longs[map.RESULT_PLACE / 4] - map.TEXT;
  }

  private defineComment(start: number, end: number, templateAt: number, row: number): number {
    const { bytes, longs } = this;
    const fits = templateAt + end - start <= map.TEMPLATE_BYTES;
    const comment = fits ? readUnusualComment(bytes.subarray(start, end)) : undefined;
    if (!comment) return -1;
    longs[map.COMMENT_FLAGS / 4] = comment.flags;
    longs[(map.NOTES + row) / 4 + NoteColumn.clock] = comment.clock;
    longs[(map.NOTES + row) / 4 + NoteColumn.eval] = comment.evaluation;
    return templateAt + bytes.write(comment.template, map.TEMPLATE_TEXT + templateAt, 'latin1');
  }

  private storeSet(address: number, { lo, hi }: SquareSet): void {
    this.longs[address / 4] = lo;
    this.longs[address / 4 + 1] = hi;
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
    this.bytes.writeInt32LE(ODD.meaning, map.WORDS + 8);
    this.loadPosition(initialPosition());
    this.bytes.copyWithin(map.INITIAL_BOARD, map.SETS, map.SETS + map.BOARD_SIZE);
  }

  private defineWord(low: number, high: number, slot: number): number {
    const { bytes, longs } = this;
    // Starting afresh keeps the table half empty, and so its searches short, whatever the input.
    if (++this.wordCount === map.MOST_WORDS) {
      bytes.fill(0, map.WORD_SLOTS, map.WORDS);
      this.wordCount = 1;
    }
    const entry = map.WORDS + this.wordCount * map.WORD_SIZE;
    bytes.writeUInt16LE(this.wordCount, map.WORD_SLOTS + slot);
    longs[entry / 4] = low;
    longs[entry / 4 + 1] = high;
    let word = '';
    for (let at = entry; bytes[at] !== 0; at++) word += String.fromCharCode(bytes[at]);
    const { meaning, origins = [] } = describeWord(word);
    longs[entry / 4 + 2] = meaning;
    origins.forEach((squares, color) => this.storeSet(entry + 16 + color * 8, squares));
    return entry - map.WORDS;
  }
}

let kernel: Kernel | undefined;

export const threadKernel = (): Kernel => (kernel ??= new Kernel());
