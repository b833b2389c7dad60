import { isUtf8 } from 'node:buffer';
import type { TagStore } from '../../packed/game-batch.ts';
import { dateReadings, isDateTag, isSupportedVariant, standardTagName } from '../lenient/tag-values.ts';
import { LIMITS } from '../limits.ts';
import { CR } from '../lines.ts';
import { asBuffer } from '../text.ts';
import { RESULTS } from './word-table.ts';

const SPACE = 0x20;
const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;
const WINDOW_BYTES = 400;

/**
 * A line is described to the kernel by its tag's id, six bits of its name's number, and for a Result tag one more than
 * its index in RESULTS. Or it is NOT_PLAIN, when only the lenient reader can take it.
 */
export const TAG_SHIFT = 9;
export const NAME_SHIFT = 3;
export const RESULT_MASK = 7;
export const NOT_PLAIN = -1;

const FULL_FEN = /^[1-8PNBRQKpnbrqk/]+ [wb] (-|[KQkq]+) (-|[a-h][36]) \d+ [1-9]\d*$/;

interface TagName {
  name: string;
  number: number;
  /** What a value must be like for the lenient reader to keep it as it is. */
  rule?: (value: string) => boolean;
}

function ruleFor(name: string): TagName['rule'] {
  if (name === 'FEN') return (value) => FULL_FEN.test(value);
  if (!/^\w{1,255}$/.test(name) || standardTagName(name) !== name) return () => false;
  if (name === 'Result') return (value) => RESULTS.includes(value);
  if (name === 'Variant') return isSupportedVariant;
  return isDateTag(name) ? (value) => dateReadings(value)[0] === value : undefined;
}

/** A chunk's tags by id. An ASCII value stays a range of bytes until it is asked for. */
export class TagTable implements TagStore {
  readonly names: string[] = [];
  hasFen = false;
  private readonly bytes: Buffer;
  private readonly namesByHash = new Map<number, TagName>();
  private readonly values: (string | undefined)[] = [];
  private readonly valueRanges: number[] = [];
  private window = '';
  private windowStart = 0;

  constructor(bytes: Uint8Array) {
    this.bytes = asBuffer(bytes);
  }

  value(id: number): string {
    return (this.values[id] ??= this.asciiText(this.valueRanges[id * 2], this.valueRanges[id * 2 + 1]));
  }

  /** One call into Node costs more than several slices, and a game's tags are asked for together. */
  private asciiText(start: number, end: number): string {
    if (start < this.windowStart || end > this.windowStart + this.window.length) {
      this.windowStart = start;
      this.window = this.bytes.toString('latin1', start, Math.max(end, start + WINDOW_BYTES));
    }
    return this.window.slice(start - this.windowStart, end - this.windowStart);
  }

  add(name: string, value: string | undefined, start = 0, end = 0): number {
    this.names.push(name);
    this.valueRanges.push(start, end);
    return this.values.push(value) - 1;
  }

  fenAmong(ids: Uint32Array): string | undefined {
    const id = ids.find((each) => this.names[each] === 'FEN');
    return id === undefined ? undefined : this.value(id);
  }

  /** Adds the tag on a line that is exactly `[Name "value"]`, and describes it. */
  define(lineStart: number, lineEnd: number): number {
    const { bytes } = this;
    const end = lineEnd - (bytes[lineEnd - 1] === CR ? 3 : 2);
    if (lineEnd - lineStart > LIMITS.tagBytes || bytes[end] !== QUOTE || bytes[end + 1] !== CLOSE_BRACKET)
      return NOT_PLAIN;
    const tagName = this.nameAt(lineStart + 1, end);
    if (!tagName) return NOT_PLAIN;
    const { name, number, rule } = tagName;
    const start = lineStart + name.length + 3;
    if (start > end || bytes[start - 1] !== QUOTE) return NOT_PLAIN;
    const bits = this.bitsIfVerbatim(start, end);
    if (bits < 0 || (bits >= 0x80 && !isUtf8(bytes.subarray(start, end)))) return NOT_PLAIN;
    const id = this.add(name, bits < 0x80 ? undefined : bytes.toString('utf8', start, end), start, end);
    if (rule && !rule(this.value(id))) return NOT_PLAIN;
    this.hasFen ||= name === 'FEN';
    const result = name === 'Result' ? RESULTS.indexOf(this.value(id)) + 1 : 0;
    return (id << TAG_SHIFT) | ((number & 63) << NAME_SHIFT) | result;
  }

  /** The union of a value's bytes, or -1 if it does not stand as it is meant. */
  private bitsIfVerbatim(start: number, end: number): number {
    const { bytes } = this;
    let all = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE || byte === BACKSLASH || byte === CR) return -1;
      all |= byte;
    }
    return all;
  }

  /** The name that runs up to the first space, found without making a string unless it is new. */
  private nameAt(start: number, limit: number): TagName | undefined {
    const { bytes, namesByHash } = this;
    let hash = 0;
    let end = start;
    for (; end < limit && bytes[end] !== SPACE; end++) hash = (Math.imul(hash, 31) & 0x1fffffff) + bytes[end];
    let known = namesByHash.get(hash);
    if (!known) {
      const name = bytes.toString('latin1', start, end);
      namesByHash.set(hash, (known = { name, number: namesByHash.size, rule: ruleFor(name) }));
    }
    const { name } = known;
    for (let index = 0; index < name.length; index++)
      if (name.charCodeAt(index) !== bytes[start + index]) return undefined;
    return name.length === end - start ? known : undefined;
  }
}
