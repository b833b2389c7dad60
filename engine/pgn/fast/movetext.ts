import { hasLegalMove } from '../../chess/legal-moves.ts';
import { moveFrom, moveKind, moveTarget, type Move } from '../../chess/move.ts';
import { BLACK, PAWN, WHITE } from '../../chess/piece.ts';
import { Position } from '../../chess/position.ts';
import { NO_SQUARE } from '../../chess/square.ts';
import type { GameNotes } from '../../packed/notes.ts';
import { LF } from '../lines.ts';
import { threadKernel } from './kernel.ts';
import { BOARD_SIZE, SETS, SQUARES, TEXT } from './memory-map.ts';

const LINE_WIDTH = 79;
/** More than a move with its number and brackets can take. */
const MOVE_ROOM = 64;
const [SPACE, DOT, ZERO, PLUS, HASH, PERCENT, OPEN_BRACKET, OPEN, CLOSE] = Buffer.from(' .0+#%[()');
const [OPEN_BRACE, CLOSE_BRACE] = Buffer.from('{}');

const afterCheck = new Position();

/** One game's movetext as it is written and wrapped, in the kernel's memory; so only one may be in use at a time. */
export class Movetext {
  private readonly kernel = threadKernel();
  private at = TEXT;
  private lineStart = TEXT;
  /** The last space, which becomes a line end if what follows does not fit. */
  private gap = 0;
  private justOpened = false;

  /** Without a position, from the usual start. */
  constructor(start?: Position) {
    this.kernel.loadPosition(start);
  }

  saveBoard(): Uint8Array {
    return Uint8Array.prototype.slice.call(this.kernel.bytes, SETS, SETS + BOARD_SIZE);
  }

  restoreBoard(saved: Uint8Array): void {
    this.kernel.bytes.set(saved, SETS);
  }

  /** Plays and writes a move. Ply 0 is White's move 1. A check is only tested for mate if no move answers it. */
  move(move: Move, ply: number, numbered: boolean, isAnswered: boolean): void {
    const bytes = this.startWord(MOVE_ROOM);
    let { at } = this;
    if ((ply & 1) === WHITE || numbered) {
      at = writeNumber(bytes, at, (ply >> 1) + 1);
      bytes[at++] = DOT;
      if ((ply & 1) === BLACK) bytes[at++] = bytes[at++] = DOT;
      bytes[at++] = SPACE;
    }
    at = this.at = this.kernel.writeMove(move, at);
    if (!isAnswered && bytes[at - 1] === PLUS && this.isMate(move, ply)) bytes[at - 1] = HASH;
    this.wrap(at);
  }

  /** Writes text that may be broken at its spaces, if it is `breakable`. */
  text(text: string, breakable = false): void {
    const bytes = this.startWord(text.length * 3);
    const start = this.at;
    let all = 0;
    for (let index = 0; index < text.length; index++) all |= bytes[start + index] = text.charCodeAt(index);
    this.at = start + (all < 0x80 ? text.length : bytes.write(text, start));
    this.wrapAtSpaces(breakable ? start : this.at);
  }

  /** Writes a comment in braces, just as it is stored. */
  storedComment(notes: GameNotes, note: number): void {
    const bytes = this.startWord(notes.textRoom(note) + 2);
    const start = this.at;
    bytes[start] = OPEN_BRACE;
    this.at = notes.writeText(note, bytes, start + 1);
    bytes[this.at++] = CLOSE_BRACE;
    this.wrapAtSpaces(start);
  }

  private wrapAtSpaces(start: number): void {
    const { bytes } = this.kernel;
    const end = this.at;
    for (let at = start; at < end && end - this.lineStart > LINE_WIDTH; at++) {
      // At the start of a line these would pass for an escape or a tag.
      if (bytes[at] !== SPACE || bytes[at + 1] === PERCENT || bytes[at + 1] === OPEN_BRACKET) continue;
      this.wrap(at);
      this.gap = at;
    }
    this.wrap(end);
  }

  openVariation(): void {
    this.startWord(MOVE_ROOM)[this.at++] = OPEN;
    this.justOpened = true;
  }

  closeVariation(): void {
    this.kernel.reserve(this.at + MOVE_ROOM);
    this.kernel.bytes[this.at++] = CLOSE;
    this.wrap(this.at);
  }

  toString(): string {
    return this.kernel.bytes.toString('utf8', TEXT, this.at);
  }

  private startWord(room: number): Buffer {
    this.kernel.reserve(this.at + room + 2);
    const { bytes } = this.kernel;
    if (this.at > this.lineStart && !this.justOpened) bytes[(this.gap = this.at++)] = SPACE;
    this.justOpened = false;
    return bytes;
  }

  private wrap(end: number): void {
    if (end - this.lineStart <= LINE_WIDTH || this.gap < this.lineStart) return;
    this.kernel.bytes[this.gap] = LF;
    this.lineStart = this.gap + 1;
  }

  private isMate(check: Move, ply: number): boolean {
    const { bytes } = this.kernel;
    for (let square = 0; square < 64; square++) afterCheck.put(square, bytes[SQUARES + square]);
    const isDoubleStep = moveKind(check) === PAWN && Math.abs(moveTarget(check) - moveFrom(check)) === 16;
    afterCheck.enPassant = isDoubleStep ? (moveTarget(check) + moveFrom(check)) >> 1 : NO_SQUARE;
    afterCheck.turn = (ply & 1) === WHITE ? BLACK : WHITE;
    return !hasLegalMove(afterCheck);
  }
}

function writeNumber(bytes: Buffer, at: number, value: number): number {
  const last = value < 10 ? at : writeNumber(bytes, at, (value / 10) | 0);
  bytes[last] = ZERO + (value % 10);
  return last + 1;
}
