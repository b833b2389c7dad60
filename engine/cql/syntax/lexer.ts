import { explainStray } from './hints/stray-characters.ts';
import { RESERVED_WORDS, UNICODE_SYMBOLS } from './keywords.ts';
import { matchAt, readDesignator } from './lex-designator.ts';
import { error, insertAt, replaceWith, type Problem } from './problem.ts';
import type { Token, TokenKind } from './token.ts';
import type { Span } from './tree.ts';

const SPACE = /[ \t\f\v\ufeff]+/y;
const NEWLINE = /\r\n?|\n/y;
const LINE_COMMENT = /(?:;|\/\/(?!\/(?!\/)))[^\r\n]*/y;
const RESULT = /(?:1-0|0-1|1\/2-1\/2)(?![\w$/-])/y;
const DIGITS = /\d+/y;
const REPETITION = /\{(?:\d+|\d+,\d*|,\d+)\}/y;
const CASTLING = /o-o(?:-o)?/y;
const UNICODE_SYMBOL = new RegExp([...UNICODE_SYMBOLS.keys()].join('|'), 'y');
const ESCAPE = /\\[nrt"\\]/y;
const REGEX_GROUP = /\\-?\d\d?(?!\d)/y;
const PUNCTUATION =
  /\/\/\/|\[(?:x|element|forall|[<>]=?|)\]|-->|<--|--|\{[*+]\}|->|<-|~~|=\?|[-+*/%|&<>=!]=|[-+*/%=<>.(){}[\]|&~#?:,]/y;
const WORD = /[A-Za-z_$][\w$]*/y;
const STRING = /"[^"\r\n]*"?/y;
const FILE_NAME = /[^\s"()]+/y;

const ESCAPED: Record<string, string> = { n: '\n', r: '\r', t: '\t', '"': '"', '\\': '\\' };

interface Lexed {
  /** The last one is always of kind `end`. */
  tokens: Token[];
  comments: Span[];
  problems: Problem[];
}

class Lexer implements Lexed {
  readonly tokens: Token[] = [];
  readonly comments: Span[] = [];
  readonly problems: Problem[] = [];
  private readonly source: string;
  private readonly prepended?: number;
  private offset = 0;
  private gap: Token['gap'] = 'space';
  /** Nothing but spaces has come since the last newline. */
  private lineIsEmpty = false;
  /** A `///` has been read, and its arguments have not ended. */
  private inPrintLine = false;

  constructor(source: string, prepended?: number) {
    this.source = source;
    this.prepended = prepended;
    while (this.offset < source.length) if (!this.skipGap()) this.readToken();
    this.endPrintLine();
    this.push('end', '');
  }

  private match(pattern: RegExp): string | undefined {
    return matchAt(pattern, this.source, this.offset);
  }

  private span(length: number): Span {
    const { offset: from, prepended } = this;
    return prepended === undefined ? { from, to: from + length } : { from, to: from + length, prepended };
  }

  private push(kind: TokenKind, text: string, symbol = '', length = text.length): Token {
    const token: Token = { kind, span: this.span(length), text, symbol, gap: this.gap, designator: undefined };
    this.tokens.push(token);
    this.offset += length;
    this.gap = 'none';
    this.lineIsEmpty = false;
    return token;
  }

  private endPrintLine(): void {
    if (this.inPrintLine) this.push('lineEnd', '');
    this.inPrintLine = false;
  }

  private skip(length: number): true {
    this.offset += length;
    if (this.gap === 'none') this.gap = 'space';
    return true;
  }

  private skipNewline(newline: string): true {
    if (this.gap !== 'blankLine') this.gap = this.lineIsEmpty ? 'blankLine' : 'newline';
    this.lineIsEmpty = true;
    return this.skip(newline.length);
  }

  private skipComment(length: number): true {
    this.comments.push(this.span(length));
    this.lineIsEmpty = false;
    return this.skip(length);
  }

  private skipGap(): boolean {
    let text;
    if ((text = this.match(SPACE))) return this.skip(text.length);
    if ((text = this.match(NEWLINE))) {
      this.endPrintLine();
      return this.skipNewline(text);
    }
    if ((text = this.match(LINE_COMMENT))) {
      this.skipComment(text.length);
      // The comment takes its newline with it, so the arguments of a `///` go on in the next line.
      const newline = this.match(NEWLINE);
      return newline ? this.skipNewline(newline) : true;
    }
    if (!this.source.startsWith('/*', this.offset)) return false;
    const close = this.source.indexOf('*/', this.offset + 2);
    if (close >= 0) return this.skipComment(close + 2 - this.offset);
    const fix = insertAt(this.source.length, '*/');
    this.problems.push(error('unclosed-comment', this.span(2), 'This comment is never closed with `*/`.', fix));
    return this.skipComment(this.source.length - this.offset);
  }

  private readToken(): Token {
    const before = this.tokens.at(-1)?.symbol;
    let text;
    if ((before === 'input' || before === 'output') && (text = this.match(FILE_NAME))) {
      return this.push('fileName', text);
    }
    if ((text = this.match(RESULT))) return this.push('result', text);
    if ((text = this.match(DIGITS))) return this.push('number', text);
    if ((text = this.match(REPETITION))) return this.push('repetition', text);
    if ((text = this.match(CASTLING))) return this.push('keyword', text, text);
    if ((text = this.match(UNICODE_SYMBOL))) {
      const symbol = UNICODE_SYMBOLS.get(text) ?? '';
      return this.push(RESERVED_WORDS.has(symbol) ? 'keyword' : 'punctuation', text, symbol);
    }
    if ((text = this.match(ESCAPE))) return this.push('string', ESCAPED[text[1]], '', text.length);
    if ((text = this.match(REGEX_GROUP))) return this.push('regexGroup', text);
    const designator = this.readDesignator();
    if (designator) return designator;
    if ((text = this.match(PUNCTUATION))) {
      if (text === '///') this.inPrintLine = true;
      return this.push('punctuation', text, text);
    }
    if ((text = this.match(WORD))) {
      return RESERVED_WORDS.has(text) ? this.push('keyword', text, text) : this.push('name', text);
    }
    if ((text = this.match(STRING))) return this.readString(text);
    return this.readStray();
  }

  private readDesignator(): Token | undefined {
    const reading = readDesignator(this.source, this.offset);
    if (!reading) return undefined;
    const token = this.push('designator', this.source.slice(this.offset, this.offset + reading.length));
    token.designator = reading;
    const { flaw } = reading;
    if (flaw) {
      this.problems.push(error('bad-designator', token.span, flaw.message, replaceWith(token.span, flaw.mended)));
    }
    return token;
  }

  private readString(text: string): Token {
    if (text.length > 1 && text.endsWith('"')) return this.push('string', text.slice(1, -1), '', text.length);
    const span = this.span(text.length);
    const curly = text.search(/[“”]/);
    const fix =
      curly < 0
        ? insertAt(span.to, '"')
        : replaceWith({ from: span.from + curly, to: span.from + curly + 1 }, '"', 'Use a straight quote');
    this.problems.push(error('unclosed-string', span, 'This string is not closed on its line.', fix));
    return this.push('invalid', text);
  }

  private readStray(): Token {
    const { length, code, message, fix, stringValue } = explainStray(this.source, this.offset);
    this.problems.push(error(code, this.span(length), message, fix));
    if (stringValue !== undefined) return this.push('string', stringValue, '', length);
    return this.push('invalid', this.source.slice(this.offset, this.offset + length));
  }
}

/** Never fails: what it cannot read becomes a problem and an `invalid` token. */
export function lex(source: string, prepended?: number): Lexed {
  return new Lexer(source, prepended);
}
