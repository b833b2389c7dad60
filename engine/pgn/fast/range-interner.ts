const LONGEST_RANGE = 4096;
const MOST_PROBES = 64;

/** Numbers the distinct stretches of a buffer from 0, in order of first sight, reading four bytes at a time. */
export class RangeInterner {
  /** Where the last stretch ended. */
  end = 0;
  private readonly view: DataView;
  private readonly length: number;
  /** Four integers each: the hash, the number plus 1, the first place seen, and the length. */
  private slots = new Int32Array(4 * 64);
  private count = 0;

  constructor(bytes: Uint8Array) {
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.length = bytes.length;
  }

  /**
   * The number of the stretch from `start` up to a byte, which is given four times over in `stop`. It is -1 if the
   * stretch is very long or touches the buffer's end.
   */
  internUpTo(start: number, stop: number): number {
    const { view, slots } = this;
    const last = Math.min(this.length - 4, start + LONGEST_RANGE);
    let hash = 0;
    let at = start;
    let mask;
    for (; ; at += 4) {
      if (at > last) return -1;
      const word = view.getInt32(at, true);
      const others = word ^ stop;
      const hits = (others - 0x01010101) & ~others & 0x80808080;
      mask = (((hits & -hits) >>> 7) - 1) | 0;
      hash = Math.imul((hash ^ (hash >>> 15)) + (word & mask), 0x9e3779b1);
      if (hits !== 0) break;
    }
    const whole = at - start;
    const length = whole + 4 - (Math.clz32(mask) >> 3);
    this.end = start + length;

    for (let probe = 0; probe < MOST_PROBES; probe++) {
      const slot = (((hash >>> 10) + probe) * 4) & (slots.length - 1);
      if (slots[slot + 1] === 0) return this.insert(slot, hash, start, length);
      if (slots[slot] !== hash || slots[slot + 3] !== length) continue;
      const seen = slots[slot + 2];
      let difference = (view.getInt32(seen + whole, true) ^ view.getInt32(at, true)) & mask;
      for (let offset = 0; offset < whole; offset += 4) {
        difference |= view.getInt32(seen + offset, true) ^ view.getInt32(start + offset, true);
      }
      if (difference === 0) return slots[slot + 1] - 1;
    }
    return -1;
  }

  private insert(slot: number, hash: number, start: number, length: number): number {
    const { slots } = this;
    slots[slot] = hash;
    slots[slot + 1] = ++this.count;
    slots[slot + 2] = start;
    slots[slot + 3] = length;
    if (this.count * 8 > slots.length) this.grow();
    return this.count - 1;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 4));
    for (let from = 0; from < old.length; from += 4) {
      if (old[from + 1] === 0) continue;
      let slot = ((old[from] >>> 10) * 4) & (slots.length - 1);
      while (slots[slot + 1] !== 0) slot = (slot + 4) & (slots.length - 1);
      for (let field = 0; field < 4; field++) slots[slot + field] = old[from + field];
    }
  }
}
