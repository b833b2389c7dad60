import { fail } from '../problem.ts';
import type { Token } from '../token.ts';
import type { Range } from '../tree.ts';
import type { Parser } from './parser.ts';
import { parseCountRange } from './range.ts';

/** The keywords that follow a filter's own in any order, each at most once unless it is `repeatable`. */
export class Parameters {
  range?: Range;
  private readonly parser: Parser;
  private readonly owner: Token;
  private readonly repeatable: readonly string[];
  private readonly given = new Map<string, Token>();

  constructor(parser: Parser, owner: Token, repeatable: readonly string[] = []) {
    this.repeatable = repeatable;
    this.parser = parser;
    this.owner = owner;
  }

  /** Reads the next token if it is one of these words, and gives its ASCII spelling. */
  accept(words: readonly string[]): string | undefined {
    const token = this.parser.peek();
    if (!words.includes(token.symbol)) return undefined;
    if (this.has(token.symbol) && !this.repeatable.includes(token.symbol)) {
      fail('repeated-parameter', token.span, `\`${this.owner.text}\` takes \`${token.text}\` only once.`);
    }
    this.given.set(token.symbol, this.parser.next());
    return token.symbol;
  }

  acceptRange(): boolean {
    if (this.range) return false;
    this.range = parseCountRange(this.parser);
    return this.range !== undefined;
  }

  /** Reads every one of these words that comes next, and a range among them. */
  readWithRange(words: readonly string[]): this {
    while (this.accept(words) !== undefined || this.acceptRange());
    return this;
  }

  has(word: string): boolean {
    return this.given.has(word);
  }

  /** The first of these words in the text. */
  first<Word extends string>(words: readonly Word[]): Word | undefined {
    return [...this.given.keys()].find((word): word is Word => words.includes(word as Word));
  }

  /** Refuses any of `words` together with any other of `others`. */
  forbid(words: readonly string[], others: readonly string[]): void {
    const word = this.first(words);
    const other = this.first(others.filter((candidate) => candidate !== word));
    if (word && other) this.refuse(other, `cannot have both \`${word}\` and \`${other}\``);
  }

  /** Fails at a word, if it was given. The reason follows the filter's name. */
  refuse(word: string, reason: string): void {
    const token = this.given.get(word);
    if (token) fail('bad-parameter', token.span, `\`${this.owner.text}\` ${reason}.`);
  }
}
