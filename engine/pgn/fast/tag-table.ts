import { isUtf8 } from 'node:buffer';
import { dateReadings, isDateTag, isSupportedVariant, standardTagName } from '../lenient/tag-values.ts';
import { LIMITS } from '../limits.ts';
import { CR } from '../lines.ts';
import { asBuffer } from '../text.ts';
import { RangeInterner } from './range-interner.ts';
import { RESULTS } from './word-table.ts';

const QUOTE = 0x22;
const BACKSLASH = 0x5c;
const CLOSE_BRACKET = 0x5d;

/** A tag line that only the lenient reader can take. */
export const NOT_PLAIN = -1;

/** What a value must be like for the lenient reader to keep it as it is, if its tag has such a rule. */
function ruleFor(name: string): ((value: string) => boolean) | undefined {
  if (name === 'FEN' || !/^\w{1,255}$/.test(name) || standardTagName(name) !== name) return () => false;
  if (name === 'Result') return (value) => RESULTS.includes(value);
  if (name === 'Variant') return isSupportedVariant;
  return isDateTag(name) ? (value) => dateReadings(value)[0] === value : undefined;
}

/** A chunk's distinct tags. Each line of the form `[Name "value"]` is checked once, and decoded when first asked for. */
export class TagTable {
  private readonly bytes: Buffer;
  private readonly lines: RangeInterner;
  private readonly nameRanges: RangeInterner;
  /** By distinct line: its tag, or NOT_PLAIN. */
  private readonly tagOfLine: number[] = [];
  /** By distinct name. */
  private readonly names: { name: string; rule: ReturnType<typeof ruleFor> }[] = [];
  /** By tag. */
  private readonly nameIds: number[] = [];
  private readonly valueStarts: number[] = [];
  private readonly valueEnds: number[] = [];
  private readonly values: (string | undefined)[] = [];
  private readonly tagNames: string[] = [];

  constructor(bytes: Uint8Array) {
    this.bytes = asBuffer(bytes);
    this.lines = new RangeInterner(bytes);
    this.nameRanges = new RangeInterner(bytes);
  }

  get count(): number {
    return this.values.length;
  }

  /** Where the line last given to `read` ends. */
  get lineEnd(): number {
    return this.lines.end;
  }

  /** The tag on the line whose `[` is at `start`, or NOT_PLAIN. */
  read(start: number): number {
    const line = this.lines.internUpTo(start, 0x0a0a0a0a);
    if (line < 0) return NOT_PLAIN;
    if (line === this.tagOfLine.length) this.tagOfLine.push(this.define(start, this.lines.end));
    return this.tagOfLine[line];
  }

  /** A tag that the lenient reader has read. */
  add(name: string, value: string): number {
    return this.push(name, -1, 0, 0, value);
  }

  /** The same small number for all tags of one name that `read` gave. */
  nameId(tag: number): number {
    return this.nameIds[tag];
  }

  name(tag: number): string {
    return this.tagNames[tag];
  }

  value(tag: number): string {
    return (this.values[tag] ??= this.bytes.toString('utf8', this.valueStarts[tag], this.valueEnds[tag]));
  }

  private push(name: string, nameId: number, start: number, end: number, value?: string): number {
    this.tagNames.push(name);
    this.nameIds.push(nameId);
    this.valueStarts.push(start);
    this.valueEnds.push(end);
    return this.values.push(value) - 1;
  }

  private define(lineStart: number, lineEnd: number): number {
    const { bytes, nameRanges } = this;
    const nameId = nameRanges.internUpTo(lineStart + 1, 0x20202020);
    if (nameId < 0) return NOT_PLAIN;
    if (nameId === this.names.length) {
      const name = bytes.toString('latin1', lineStart + 1, nameRanges.end);
      this.names.push({ name, rule: ruleFor(name) });
    }
    const start = nameRanges.end + 2;
    const end = lineEnd - (bytes[lineEnd - 1] === CR ? 3 : 2);
    if (end < start || lineEnd - lineStart > LIMITS.tagBytes) return NOT_PLAIN;
    if (bytes[start - 1] !== QUOTE || bytes[end] !== QUOTE || bytes[end + 1] !== CLOSE_BRACKET) return NOT_PLAIN;
    let all = 0;
    for (let at = start; at < end; at++) {
      const byte = bytes[at];
      if (byte === QUOTE || byte === BACKSLASH || byte === CR) return NOT_PLAIN;
      all |= byte;
    }
    if (all >= 0x80 && !isUtf8(bytes.subarray(start, end))) return NOT_PLAIN;
    const { name, rule } = this.names[nameId];
    const value = rule && bytes.toString('utf8', start, end);
    return !rule || rule(value ?? '') ? this.push(name, nameId, start, end, value) : NOT_PLAIN;
  }
}
