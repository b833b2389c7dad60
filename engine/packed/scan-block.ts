import { mainLine, startPosition, type Game } from '../chess/game.ts';
import type { Color } from '../chess/piece.ts';
import { positionFromBits, type Position } from '../chess/position.ts';
import { FOOTPRINT_BYTES, LINE_OFFSETS, Setup, SETUP_BYTES, SETUP_MARK } from './layout.ts';
import { ANY_FOOTPRINT, writeLineFootprint, writeTreeFootprint } from './footprint.ts';

/** What a scan needs of a run of games, laid out as layout.ts says. */
export interface ScanBytes {
  lines: Uint8Array;
  footprints: Uint8Array;
}

const SETUP_WORDS = SETUP_BYTES / 2;

function packSetup(start: Position): Uint16Array {
  const bytes = new Uint8Array(SETUP_BYTES);
  const view = new DataView(bytes.buffer);
  view.setUint16(0, SETUP_MARK, true);
  bytes.set(new Uint8Array(start.bits.buffer), Setup.bitboards);
  view.setUint8(Setup.turn, start.turn);
  view.setInt8(Setup.enPassant, start.enPassant);
  view.setUint16(Setup.castling, start.castling, true);
  return new Uint16Array(bytes.buffer);
}

function unpackSetup(words: Uint16Array): Position {
  const { buffer } = words.slice(0, SETUP_WORDS);
  const view = new DataView(buffer);
  const start = positionFromBits(new Int32Array(buffer.slice(Setup.bitboards, Setup.turn)));
  start.turn = view.getUint8(Setup.turn) as Color;
  start.enPassant = view.getInt8(Setup.enPassant);
  start.castling = view.getUint16(Setup.castling, true);
  return start;
}

/** Reads the `lines` of a block in place. */
export class BlockLines {
  readonly count: number;
  /** Game `slot` has the words from `offsets[slot]` up to `offsets[slot + 1]`. */
  readonly offsets: Uint32Array;
  readonly words: Uint16Array;

  constructor(lines: Uint8Array) {
    const { buffer, byteOffset } = lines.byteOffset % 4 === 0 ? lines : new Uint8Array(lines);
    this.count = new Uint32Array(buffer, byteOffset, 1)[0];
    this.offsets = new Uint32Array(buffer, byteOffset + LINE_OFFSETS, this.count + 1);
    const wordsAt = LINE_OFFSETS + this.offsets.byteLength;
    this.words = new Uint16Array(buffer, byteOffset + wordsAt, (lines.length - wordsAt) >> 1);
  }

  isSetUp(slot: number): boolean {
    return this.offsets[slot] < this.offsets[slot + 1] && this.words[this.offsets[slot]] === SETUP_MARK;
  }

  /** Undefined for the standard start. The move counters are not kept: the FEN tag has them. */
  start(slot: number): Position | undefined {
    return this.isSetUp(slot) ? unpackSetup(this.words.subarray(this.offsets[slot])) : undefined;
  }

  /** A view of the main line. */
  moves(slot: number): Uint16Array {
    return this.words.subarray(this.offsets[slot] + (this.isSetUp(slot) ? SETUP_WORDS : 0), this.offsets[slot + 1]);
  }
}

export class ScanBlockBuilder {
  private readonly isTraced: boolean;
  private readonly offsets = [0];
  private words = new Uint16Array(1 << 14);
  private footprints = new Uint8Array(FOOTPRINT_BYTES * 256);
  private view = new DataView(this.footprints.buffer);

  /** Tracing a footprint costs more than one scan. Without it, a line gets one that rules nothing out. */
  constructor({ traced = true } = {}) {
    this.isTraced = traced;
  }

  get count(): number {
    return this.offsets.length - 1;
  }

  /** A game from the standard start with no variations: `moves[first]` up to `moves[end]`. */
  addLine(moves: Uint16Array, first = 0, end = moves.length): void {
    const at = this.reserve(1, end - first);
    this.words.set(moves.subarray(first, end), at);
    if (this.isTraced) writeLineFootprint(this.view, this.count * FOOTPRINT_BYTES, undefined, moves, first, end);
    else this.footprints.set(ANY_FOOTPRINT, this.count * FOOTPRINT_BYTES);
    this.offsets.push(at + end - first);
  }

  addGame(game: Game): void {
    const start = startPosition(game);
    const words = [...(game.tags.has('FEN') ? packSetup(start) : []), ...mainLine(game)];
    const at = this.reserve(1, words.length);
    this.words.set(words, at);
    writeTreeFootprint(this.view, this.count * FOOTPRINT_BYTES, start, game.root);
    this.offsets.push(at + words.length);
  }

  /** Takes over games of another block without replaying them. */
  copy(source: ScanBytes, firstSlot: number, count: number): void {
    const { offsets, words } = new BlockLines(source.lines);
    const endSlot = firstSlot + count;
    const at = this.reserve(count, offsets[endSlot] - offsets[firstSlot]);
    this.words.set(words.subarray(offsets[firstSlot], offsets[endSlot]), at);
    const footprints = source.footprints.subarray(firstSlot * FOOTPRINT_BYTES, endSlot * FOOTPRINT_BYTES);
    this.footprints.set(footprints, this.count * FOOTPRINT_BYTES);
    for (let slot = firstSlot; slot < endSlot; slot++) this.offsets.push(at + offsets[slot + 1] - offsets[firstSlot]);
  }

  /** Each array has a buffer of its own, so it can be transferred. */
  finish(): { lines: Uint8Array<ArrayBuffer>; footprints: Uint8Array<ArrayBuffer> } {
    const { count, offsets } = this;
    const wordsAt = LINE_OFFSETS + offsets.length * 4;
    const lines = new Uint8Array(wordsAt + offsets[count] * 2);
    const header = new Uint32Array(lines.buffer, 0, offsets.length + 1);
    header[0] = count;
    header.set(offsets, 1);
    new Uint16Array(lines.buffer, wordsAt).set(this.words.subarray(0, offsets[count]));
    return { lines, footprints: this.footprints.slice(0, count * FOOTPRINT_BYTES) };
  }

  /** Makes room, and returns where the next word goes. */
  private reserve(games: number, words: number): number {
    const at = this.offsets[this.count];
    if (at + words > this.words.length) this.words = new Uint16Array(this.words.buffer.transfer((at + words) * 4));
    const bytes = (this.count + games) * FOOTPRINT_BYTES;
    if (bytes > this.footprints.length) {
      this.footprints = new Uint8Array(this.footprints.buffer.transfer(bytes * 2));
      this.view = new DataView(this.footprints.buffer);
    }
    return at;
  }
}
