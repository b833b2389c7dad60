import type { Color } from '../chess/piece.ts';
import { positionFromBits, type Position } from '../chess/position.ts';
import { Setup, SETUP_BYTES, SETUP_MARK } from './layout.ts';
import { Part } from './part.ts';

const SETUP_WORDS = SETUP_BYTES / 2;

export function packSetup(start: Position): Uint16Array {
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
export class BlockLines extends Part {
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
