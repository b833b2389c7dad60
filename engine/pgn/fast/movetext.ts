import type { Move } from '../../chess/move.ts';
import type { Position } from '../../chess/position.ts';
import { NOTE_COLUMNS } from '../../packed/layout.ts';
import type { GameNotes } from '../../packed/notes.ts';
import { threadKernel } from './kernel.ts';
import * as map from './memory-map.ts';

/** More than a move with its number and brackets can take, or the numbers and braces of a comment. */
const WORD_ROOM = 64;
const [OPEN, CLOSE] = Buffer.from('()');

/** One game's movetext as it is written and wrapped, in the kernel's memory; so only one may be in use at a time. */
export class Movetext {
  private readonly kernel = threadKernel();
  private readonly code = this.kernel.writer;
  private lineRoom = 0;

  /** Without a position, from the usual start. */
  constructor(start?: Position) {
    const { kernel } = this;
    kernel.loadPosition(start);
    kernel.longs[map.WRITE_PLACE / 4] = kernel.longs[map.LINE_START / 4] = map.TEXT;
    kernel.longs[map.GAP / 4] = 0;
  }

  private get end(): number {
    return this.kernel.longs[map.WRITE_PLACE / 4];
  }

  saveBoard(): Uint8Array {
    return Uint8Array.prototype.slice.call(this.kernel.bytes, map.SETS, map.SETS + map.BOARD_SIZE);
  }

  restoreBoard(saved: Uint8Array): void {
    this.kernel.bytes.set(saved, map.SETS);
  }

  /** Plays and writes a move. Ply 0 is White's move 1. A check is only tested for mate if no move answers it. */
  move(move: Move, ply: number, numbered: boolean, isAnswered: boolean): void {
    this.reserve(0);
    this.code.addMove(move, ply, numbered, isAnswered);
  }

  /** Writes text that may be broken at its spaces, if it is `breakable`. It must not end in an opening bracket. */
  text(text: string, breakable = false): void {
    const bytes = this.reserve(text.length * 3);
    const start = this.code.startWord();
    let all = 0;
    for (let index = 0; index < text.length; index++) all |= bytes[start + index] = text.charCodeAt(index);
    const end = start + (all < 0x80 ? text.length : bytes.write(text, start));
    this.code.endWord(breakable ? start : end, end);
  }

  openVariation(): void {
    const bytes = this.reserve(0);
    const at = this.code.startWord();
    bytes[at] = OPEN;
    this.kernel.longs[map.WRITE_PLACE / 4] = at + 1;
  }

  closeVariation(): void {
    const { end } = this;
    this.reserve(0)[end] = CLOSE;
    this.code.endWord(end + 1, end + 1);
  }

  /** Makes ready for `stretch`, unless the game is too large for it. */
  loadLine(moves: Uint16Array, notes: GameNotes): boolean {
    const { kernel } = this;
    const fits = moves.length <= map.MOST_MOVES && notes.words.length <= map.MOST_NOTES * NOTE_COLUMNS * 2;
    if (!fits || notes.cells.BYTES_PER_ELEMENT !== 2) return false;
    kernel.tree.moves.set(moves);
    kernel.longs[map.MOVE_COUNT / 4] = moves.length;
    kernel.bytes.set(new Uint8Array(notes.words.buffer, notes.words.byteOffset, notes.words.byteLength), map.NOTES);
    this.lineRoom = (moves.length + notes.count) * WORD_ROOM + notes.templateBytesUsed();
    return true;
  }

  /**
   * Writes the moves to the positions from `first` up to `end`, with their comments, the first of which is `note`.
   * Returns whether the next move needs its number.
   */
  stretch(first: number, end: number, ply: number, note: number, numbered: boolean): boolean {
    this.reserve(this.lineRoom);
    return this.code.addStretch(first, end, ply, note, numbered) !== 0;
  }

  /** A view, good until the kernel is used again. */
  toBytes(): Buffer {
    return this.kernel.bytes.subarray(map.TEXT, this.end);
  }

  private reserve(room: number): Buffer {
    this.kernel.reserve(this.end + room + WORD_ROOM);
    return this.kernel.bytes;
  }
}
