// Cuts a stream of PGN where a game starts whatever the parser's state, so that the pieces read as the whole does.
import { SpareBuffers } from '../../threads/buffers.ts';
import { FIRST_MOVES, lineEnding, matchAt, POSITION_LINE, QUOTED_TAG_REACH } from '../lenient/layout.ts';
import { formatCount, formatMegabytes, LIMITS } from '../limits.ts';
import { countLines, CR, LF } from '../lines.ts';
import type { PgnChunk } from '../types.ts';
import { recycleBlock } from './file-blocks.ts';

export type Piece = Pick<PgnChunk, 'line' | 'bytes' | 'fault'>;

const OPEN_BRACE = 0x7b;
const CLOSE_BRACE = 0x7d;
const LOOK_BACK = 1 << 16;
const LIKELY_START = /\[Event "|(?<=[\r\n])\[\w{1,50} "|(?<=(1-0|0-1|\/2|\*)[\r\n]{1,4})1\./g;
const LONGEST_START = 64;
const STEP = 1 << 17;

/** Whether the next brace closes a comment, in which a tag at this place would only be a quotation. */
function closesCommentAhead(bytes: Buffer, at: number): boolean {
  const ahead = bytes.subarray(at, at + QUOTED_TAG_REACH);
  const open = ahead.indexOf(OPEN_BRACE);
  return (open < 0 ? ahead : ahead.subarray(0, open)).includes(CLOSE_BRACE);
}

/** `previous` is the last line with text, and `braceOpen` says whether the last brace was an opening one. */
function isSafeCut(bytes: Buffer, at: number, previous: string, braceOpen: boolean): boolean {
  const next = bytes.toString('latin1', at, at + 100);
  const startsTag = /^\[\w+ "/.test(next);
  if (matchAt(POSITION_LINE, next, 0)) return !braceOpen && !!matchAt(POSITION_LINE, previous, 0);
  if (!startsTag && !matchAt(FIRST_MOVES, next, 0)) return false;
  // What follows the line's last tag or command must be movetext, and not the inside of a tag or a line comment.
  const tail = previous.slice(previous.lastIndexOf(']') + 1);
  if (/^\W*%|;/.test(previous) || /["[]/.test(tail)) return false;
  const ending = lineEnding(previous);
  if (!startsTag) return ending === 'result' && !braceOpen;
  const endsGame = ending === 'result' || (ending === 'moves' && next.startsWith('[Event "'));
  return endsGame && !closesCommentAhead(bytes, at);
}

/** The first safe cut in `[from, to)`, or -1. */
function findCut(bytes: Buffer, from: number, to: number): number {
  const first = Math.max(0, from - LOOK_BACK);
  let at = from;
  // Back over two lines with text, so that the line before the first candidate is seen whole.
  for (let lines = 0; at > first && lines < 2; at--) if (bytes[at] <= CR && bytes[at - 1] > 32) lines++;
  let lineStart = at === 0 ? 0 : -1;
  let previousStart = -1;
  let previousEnd = -1;
  let braceOpen = bytes.lastIndexOf(OPEN_BRACE, at) > bytes.lastIndexOf(CLOSE_BRACE, at);
  for (let hasText = false; at + 1 < to; at++) {
    const byte = bytes[at];
    if (byte === OPEN_BRACE || byte === CLOSE_BRACE) braceOpen = byte === OPEN_BRACE;
    if (byte > 32) hasText = true;
    else if (byte === LF || byte === CR) {
      if (hasText) [previousStart, previousEnd] = [lineStart, at];
      hasText = false;
      lineStart = at + 1;
      if (lineStart < from || previousStart < 0 || bytes[lineStart] <= 32) continue;
      const previous = bytes.toString('latin1', previousStart, previousEnd).trimEnd();
      if (isSafeCut(bytes, lineStart, previous, braceOpen)) return lineStart;
    }
  }
  return -1;
}

/** After an overlong game nothing is certain, and the next tag that looks like a first one is taken for it. */
function findLikelyStart(bytes: Buffer, from: number, to: number): number {
  const first = Math.max(0, from - LONGEST_START);
  LIKELY_START.lastIndex = from - first;
  const start = first + (LIKELY_START.exec(bytes.toString('latin1', first, to + LONGEST_START))?.index ?? Infinity);
  return start < to ? start : -1;
}

/** Holds at most one piece and one game of the greatest size. */
export class Cutter {
  /** The line on which the bytes still held start. */
  line = 1;
  private buffer = Buffer.allocUnsafeSlow(0);
  private held = this.buffer;
  /** No cut lies before this place in the bytes held. */
  private searched = 0;
  /** Set while the rest of an overlong game is passed over. */
  private droppingFrom?: number;
  private readonly size: number;
  private readonly spares: SpareBuffers;

  constructor(size: number, spares = new SpareBuffers(0)) {
    this.size = size;
    this.spares = spares;
  }

  /** The block is used up. */
  *push(block: Uint8Array): Generator<Piece> {
    // In steps, so that little is left over after a cut.
    for (let at = 0; at < block.length; at += STEP) yield* this.step(block.subarray(at, at + STEP));
    recycleBlock(block);
  }

  private *step(bytes: Uint8Array): Generator<Piece> {
    this.append(bytes);
    yield* this.cutUpTo(() => this.held.length - QUOTED_TAG_REACH);
    if (this.droppingFrom !== undefined) this.remove(Math.max(0, this.searched - LOOK_BACK));
    else if (this.searched > this.size + LIMITS.gameBytes + LOOK_BACK) {
      // No cut is certain in all this. It is either many games in an odd layout, or one that the parser will refuse.
      const guess = Math.max(this.held.lastIndexOf('[Event "', this.searched), this.held.lastIndexOf('\n1.') + 1);
      const isOneGame = guess < this.size + LOOK_BACK;
      yield this.takePiece(isOneGame ? this.searched : guess);
      if (isOneGame) this.droppingFrom = this.line;
    }
  }

  *finish(): Generator<Piece> {
    yield* this.cutUpTo(() => this.held.length);
    if (this.held.length > 0) yield this.takePiece(this.held.length);
  }

  private *cutUpTo(end: () => number): Generator<Piece> {
    for (;;) {
      const from = Math.max(this.searched, this.droppingFrom === undefined ? this.size : 1);
      if (from >= end()) return;
      const cut = (this.droppingFrom === undefined ? findCut : findLikelyStart)(this.held, from, end());
      if (cut < 0) {
        this.searched = end();
        return;
      }
      yield this.takePiece(cut);
    }
  }

  private takePiece(length: number): Piece {
    const { line, droppingFrom } = this;
    const taken = this.held.subarray(0, droppingFrom === undefined ? length : 0);
    this.remove(length);
    const bytes = this.detach(taken);
    this.searched = 0;
    this.droppingFrom = undefined;
    if (droppingFrom === undefined) return { line, bytes };
    const message =
      `No game starts in the ${formatMegabytes(LIMITS.gameBytes)} before this line, ` +
      `so the text up to line ${formatCount(this.line)} was passed over.`;
    return { line, bytes, fault: { line: droppingFrom, message } };
  }

  /** Gives bytes that were held a buffer of their own, by moving either them or the rest, whichever is less. */
  private detach(taken: Buffer<ArrayBuffer>): Buffer<ArrayBuffer> {
    const { held, buffer } = this;
    if (taken.length > held.length && taken.length * 2 > buffer.length && taken.byteOffset === 0) {
      this.buffer = this.spares.take(buffer.length);
      this.held = this.buffer.subarray(0, held.copy(this.buffer));
      return taken;
    }
    const copy = Buffer.allocUnsafeSlow(taken.length);
    taken.copy(copy);
    return copy;
  }

  private remove(length: number): void {
    this.line += countLines(this.held, 0, length);
    this.held = this.held.subarray(length);
    this.searched -= length;
  }

  private append(block: Uint8Array): void {
    const { held } = this;
    const length = held.length + block.length;
    let start = held.byteOffset;
    if (start + length > this.buffer.length) {
      const usual = Math.min(this.size, LIMITS.gameBytes) + QUOTED_TAG_REACH + 2 * STEP;
      const room = length <= usual ? usual : length * 2;
      if (room > this.buffer.length) this.buffer = this.spares.take(room);
      held.copy(this.buffer);
      start = 0;
    }
    this.buffer.set(block, start + held.length);
    this.held = this.buffer.subarray(start, start + length);
  }
}
