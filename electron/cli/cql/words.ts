import type { Interval } from '../../../engine/cql/syntax/tree.ts';
import { UsageError, wholeNumber } from '../command.ts';

const LARGEST_NUMBER = 2 ** 31 - 1;

/** The words of a command line, taken one by one. A fault is reported against the flag being read. */
export class Words {
  private readonly words: readonly string[];
  private at = 0;
  private flag = '';

  constructor(words: readonly string[]) {
    this.words = words;
  }

  get next(): string | undefined {
    return this.words[this.at];
  }

  fail(problem: string): never {
    throw new UsageError(`${this.flag} ${problem}`);
  }

  /** If the next word is a flag, takes it and gives its name in lower case, without dashes. */
  takeFlag(): string | undefined {
    if (!this.next?.startsWith('-')) return undefined;
    this.flag = this.words[this.at++];
    return this.flag.replace(/^--?/, '').toLowerCase();
  }

  take(what: string): string {
    return this.words[this.at++] ?? this.fail(`needs ${what} after it`);
  }

  takeIf(wanted: (word: string) => boolean): string | undefined {
    return this.next !== undefined && wanted(this.next) ? this.words[this.at++] : undefined;
  }

  takeFilled(what: string): string {
    return this.take(what) || this.fail(`needs ${what}, not an empty text`);
  }

  takeNumber(least: number, most = LARGEST_NUMBER): number {
    return wholeNumber(this.take('a number'), this.flag, least, most);
  }

  /** `N` or `N M`. */
  takeInterval(least: number): Interval {
    const min = this.takeNumber(least);
    return { min, max: /^\d+$/.test(this.next ?? '') ? this.takeNumber(min) : min };
  }

  takePgnName(): string {
    const name = this.take('a PGN file');
    return /\.(pgn|PGN)$/.test(name) ? name : this.fail(`needs a name that ends in .pgn, not '${name}'`);
  }

  /** As a CQL string, which has no way to escape a quote. */
  quote(text: string): string {
    return /["\r\n]/.test(text) ? this.fail('cannot take a text with a double quote or a line end') : `"${text}"`;
  }
}
