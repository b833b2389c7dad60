// JavaScript's side of the scan's strings and call-outs.
import { SquareSet } from '../../../chess/square-set.ts';
import { formatNumber } from '../../../packed/comment-numbers.ts';
import { Placeholder } from '../../../packed/layout.ts';
import type { Datum, Value } from '../../evaluate/values.ts';
import type { DataType } from '../../syntax/tree.ts';
import type { CallOut } from './call-outs.ts';
import type { Journal } from './journal.ts';
import {
  CHARACTERS,
  Comment,
  MAX_TEXT_LENGTH,
  MAX_TEXTS,
  Memo,
  MEMO,
  MEMO_ENTRIES,
  Shared,
  Text,
  TEXTS,
} from './memory.ts';

/** Thrown through the scan. It is no Error, because a stack trace would cost more than the game. */
export const GIVE_UP = Symbol('give up');

export function giveUp(): never {
  throw GIVE_UP;
}

/** A comment's texts, with the placeholders between them. */
export type Template = (string | number)[];

const OPERANDS = Shared.operands.map(({ address }) => address / 4);
const RESULT = Shared.result.address / 4;
const FIRST_STAMP = Shared.firstStamp.address / 4;
const LOW_CLOCK_BITS = 32 - Comment.clockShift;
const LARGEST_STAMP = 2 ** 30;

/** What a compiled query needs of its host, if it has strings or call-outs. */
export interface TextNeeds {
  /** In the order of their ids. */
  literals: string[];
  callOuts: CallOut[];
}

export class CallHost {
  readonly journal: Journal;
  /** The matches of regular expressions, by the number that the scan has for each. */
  matches: RegExpExecArray[] = [];
  /** The strings that the findings of this run are sorted by. */
  readonly sortTexts: string[] = [];
  private readonly needs: TextNeeds;
  private readonly finishDraft: (end: number) => bigint;
  private readonly words: Int32Array;
  private readonly units: Uint16Array;
  private readonly bytes: Buffer;
  private texts: string[] = [];
  private readonly templates = new Map<number, Template>();
  private firstStamp = -1;

  constructor(
    needs: TextNeeds,
    { buffer }: WebAssembly.Memory,
    journal: Journal,
    finishDraft: (end: number) => bigint,
  ) {
    this.needs = needs;
    this.journal = journal;
    this.finishDraft = finishDraft;
    this.words = new Int32Array(buffer);
    this.units = new Uint16Array(buffer);
    this.bytes = Buffer.from(buffer);
  }

  /** False at first, and once another query has used the memory. */
  get isCurrent(): boolean {
    return this.words[FIRST_STAMP] === this.firstStamp;
  }

  /** Between games: forgets every string but the literals, and every result. */
  startAfresh(): void {
    const { words } = this;
    // No query that is compiled has so many call-outs.
    this.firstStamp = words[FIRST_STAMP] + MAX_TEXTS;
    if (this.firstStamp > LARGEST_STAMP) {
      words.fill(0, MEMO / 4, (MEMO + MEMO_ENTRIES * Memo.size) / 4);
      this.firstStamp = MAX_TEXTS;
    }
    words[FIRST_STAMP] = this.firstStamp;
    words[Shared.textCount.address / 4] = words[Shared.memoCount.address / 4] = 0;
    words[Shared.draft.address / 4] = CHARACTERS;
    this.texts = [];
    this.matches = [];
    this.templates.clear();
    for (const text of this.needs.literals) this.idOf(text);
  }

  /** Runs a call-out, and leaves its value for the scan. */
  call(number: number): boolean {
    const value: Value = this.needs.callOuts[number](this);
    if (value === undefined || value === false) return false;
    const { words } = this;
    if (value instanceof SquareSet) {
      words[RESULT] = value.lo;
      words[RESULT + 1] = value.hi;
      return true;
    }
    const plain = typeof value === 'string' ? this.idOf(value) : value === true ? 0 : (value as number);
    if (plain !== (plain | 0)) giveUp();
    words[RESULT] = plain;
    words[RESULT + 1] = plain >> 31;
    return true;
  }

  idOf(text: string): number {
    if (text.length > MAX_TEXT_LENGTH) giveUp();
    const start = this.words[Shared.draft.address / 4] / 2;
    for (let index = 0; index < text.length; index++) this.units[start + index] = text.charCodeAt(index);
    return Number(this.finishDraft((start + text.length) * 2));
  }

  number(operand: number): number {
    return this.words[OPERANDS[operand] + 1] * 2 ** 32 + (this.words[OPERANDS[operand]] >>> 0);
  }

  text(operand: number): string {
    const low = this.words[OPERANDS[operand]];
    if ((low & Comment.flag) === 0) return this.textOf(low);
    let text = '';
    for (const piece of this.template(operand))
      text += typeof piece === 'string' ? piece : this.numberIn(operand, piece);
    return text;
  }

  /** Of an operand that is a comment; if asked, with one of its numbers spelt out. */
  template(operand: number, spelt?: 'clock' | 'eval'): Template {
    const id = this.words[OPERANDS[operand]] & (MAX_TEXTS - 1);
    let template = this.templates.get(id);
    if (!template) this.templates.set(id, (template = splitTemplate(this.textOf(id))));
    if (!spelt) return template;
    return template.map((piece) =>
      typeof piece === 'number' && (piece === Placeholder.clock) === (spelt === 'clock')
        ? this.numberIn(operand, piece)
        : piece,
    );
  }

  /** Positions do not leave the scan. */
  datum(operand: number, type: DataType): Datum {
    if (type === 'set') return new SquareSet(this.words[OPERANDS[operand]], this.words[OPERANDS[operand] + 1]);
    return type === 'string' ? this.text(operand) : this.number(operand);
  }

  private numberIn(operand: number, placeholder: number): string {
    const [low, high] = [this.words[OPERANDS[operand]], this.words[OPERANDS[operand] + 1]];
    const evalShift = Comment.evalShift - 32;
    if (placeholder !== Placeholder.clock) return formatNumber(placeholder, high >>> evalShift);
    return formatNumber(
      placeholder,
      (low >>> Comment.clockShift) | ((high & ((1 << evalShift) - 1)) << LOW_CLOCK_BITS),
    );
  }

  private textOf(id: number): string {
    const { texts, words } = this;
    // A gap would turn the array into a slow one.
    while (texts.length <= id) texts.push('');
    if (texts[id] !== '') return texts[id];
    const start = words[(TEXTS + id * Text.size + Text.start) / 4];
    return (texts[id] = this.bytes.toString(
      'utf16le',
      start,
      start + words[(TEXTS + id * Text.size + Text.bytes) / 4],
    ));
  }
}

/** From a string with a character for each byte. */
function splitTemplate(bytes: string): Template {
  if (!/[\x80-\xff]/.test(bytes)) return [bytes];
  return bytes
    .split(/([\xfd-\xff])/)
    .map((piece, index) => (index % 2 === 1 ? piece.charCodeAt(0) : Buffer.from(piece, 'latin1').toString()));
}
