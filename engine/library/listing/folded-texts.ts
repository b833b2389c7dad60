// Millions of names take seconds to turn into strings. So a pool is folded as bytes, and searched and sorted as bytes.
import { release } from '../../threads/buffers.ts';
import { Recent } from '../recent.ts';
import type { TextPool, TextRun } from '../storage/text-pool.ts';
import { END } from './fold-json-code.ts';
import { foldJson, stringInJson } from './fold-json.ts';

/** Enough for all the names of an ordinary library. */
const RUNS_KEPT = 128;

/** How many kept texts make one stretch. */
const STRETCH = 4096;

/** Folded texts from the id `first` on, with a character for each byte, after an END. */
interface Stretch {
  first: number;
  text: string;
  /** For each text, the place of its own END plus `shift`. */
  ends: Uint32Array;
  shift: number;
}

/** Room that is never touched costs no memory, whereas `transfer` would write to all of it. */
function grown(buffer: ArrayBuffer, used: number, wanted: number): ArrayBuffer {
  if (wanted <= buffer.byteLength) return buffer;
  const larger = new ArrayBuffer(Math.ceil(wanted / 16) * 20);
  new Uint8Array(larger).set(new Uint8Array(buffer, 0, used));
  return larger;
}

const bufferOf = ({ json }: TextRun): Buffer => Buffer.from(json.buffer, json.byteOffset, json.length);

/** The texts of a pool in lower case and without accents, one after another. It catches up as the pool grows. */
export class FoldedTexts {
  /** Every text id is below this. */
  size = 1;
  /** Text `id` has the bytes from `starts[id]` up to `starts[id + 1]`, of which the last is END. */
  bytes = Buffer.from(Uint8Array.of(END).buffer);
  starts = Uint32Array.of(0, 1);
  /** By id, of the text as it is stored. */
  hashes = new Int32Array(1);
  private readonly pool: TextPool;
  /** The first id of each run. */
  private readonly firstIds: number[] = [];
  private readonly runs = new Recent<number, Buffer>(RUNS_KEPT);

  constructor(pool: TextPool) {
    this.pool = pool;
  }

  catchUp(): this {
    const size = this.pool.size();
    if (size === this.size) return this;
    this.starts = new Uint32Array(grown(this.starts.buffer, (this.size + 1) * 4, (size + 1) * 4));
    this.hashes = new Int32Array(grown(this.hashes.buffer, this.size * 4, size * 4));
    while (this.size < size) this.fold(this.pool.storedRun(this.size), size);
    return this;
  }

  /** How many ids the pool has now, which is `size` once this has caught up. */
  get poolSize(): number {
    return this.pool.size();
  }

  /** All the pool's texts. Those not caught up with are folded in passing, since keeping them takes longer than that. */
  *stretches(): Generator<Stretch> {
    const { bytes, starts, size, poolSize } = this;
    for (let first = 1; first < size; first += STRETCH) {
      const end = Math.min(first + STRETCH, size);
      const text = bytes.toString('latin1', starts[first] - 1, starts[end]);
      yield { first, text, ends: starts.subarray(first + 1, end + 1), shift: starts[first] };
    }
    for (let first = size; first < poolSize;) {
      const { count, json } = this.pool.storedRun(first);
      const folded = foldJson(json, count, 0);
      release(json);
      yield { first, text: `\n${folded.bytes.toString('latin1')}`, ends: folded.ends, shift: 0 };
      first += count;
    }
  }

  /** The text as it is stored. Unlike the pool, this makes no string of its neighbours. */
  text(id: number): string {
    if (id === 0) return '';
    const { firstIds } = this;
    let run = 0;
    for (let high = firstIds.length - 1; run < high;) {
      const middle = (run + high + 1) >> 1;
      if (firstIds[middle] <= id) run = middle;
      else high = middle - 1;
    }
    const json = this.runs.get(run, () => bufferOf(this.pool.storedRun(id)));
    return stringInJson(json, id - firstIds[run]);
  }

  /** Orders two folded texts. */
  compare(id: number, other: number): number {
    const { bytes } = this;
    let at = this.starts[id];
    let otherAt = this.starts[other];
    for (; bytes[at] === bytes[otherAt]; at++, otherAt++) if (bytes[at] === END) return 0;
    return bytes[at] - bytes[otherAt];
  }

  startsWith(id: number, folded: Uint8Array): boolean {
    const start = this.starts[id];
    for (let index = 0; index < folded.length; index++) if (this.bytes[start + index] !== folded[index]) return false;
    return true;
  }

  /** As `isUnknown` in tag-values.ts. */
  isUnknown(id: number): boolean {
    const { bytes } = this;
    let at = this.starts[id];
    while (bytes[at] === 0x3f || bytes[at] === 0x2e || bytes[at] === 0x2d || bytes[at] === 0x20) at++;
    return bytes[at] === END;
  }

  private fold({ first, count, json }: TextRun, poolSize: number): void {
    const start = this.starts[first];
    const { bytes, ends, hashes } = foldJson(json, count, start);
    const needed = start + bytes.length;
    if (needed > this.bytes.length) {
      const likely = Math.min(json.length / count, 40) * (poolSize - first);
      this.bytes = Buffer.from(grown(this.bytes.buffer, start, needed + likely));
    }
    this.bytes.set(bytes, start);
    this.starts.set(ends, first + 1);
    this.hashes.set(hashes, first);
    // Freed at once, its memory serves the next run.
    release(json);
    this.firstIds.push(first);
    this.size = first + count;
  }
}
