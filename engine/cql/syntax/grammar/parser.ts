import { explainUnexpected } from '../hints/unexpected.ts';
import { LIMITS } from '../limits.ts';
import { fail, insertAt, joinSpans, LIMIT_CODE, ParseFault, type Problem } from '../problem.ts';
import { describeToken, type Token } from '../token.ts';
import type { FilterType, Node, Slot, Span } from '../tree.ts';
import { Level } from './levels.ts';
import { continueFilter, type HeldOperand } from './operators.ts';
import { parsePrimary, startsFilter } from './primary.ts';
import { Symbols } from './symbols.ts';
import { requireType } from './type-check.ts';

/** What the surrounding text changes about reading a filter. */
interface Context {
  /** At a path's own level, parentheses included, where `*` and `+` repeat. */
  inPath: boolean;
  /** A path is open at this bracket level. */
  blankLineEnds: boolean;
  /** Right of a dash, where `=` begins a promotion. */
  afterDash: boolean;
  inBrackets: boolean;
  /** In the first bound of `s[i:j]`, where a colon gives no `move` a target. */
  beforeSliceColon?: boolean;
  /** The token that begins the argument of `comment`, `message` or `str` being read. */
  printedArgument?: Token;
  /** The token that begins the constituent of a path being read, and whether it is free of a dash before it. */
  step?: { first: Token; leading: boolean };
}

const PLAIN_CONTEXT: Context = {
  inPath: false,
  blankLineEnds: false,
  afterDash: false,
  inBrackets: false,
  beforeSliceColon: false,
};

/** The cursor and the shared state of one parse. The rules are in the other files of this folder. */
export class Parser {
  readonly symbols = new Symbols();
  readonly problems: Problem[] = [];
  readonly atomicSlots = new Set<Slot>();
  /** The functions whose bodies are being read. */
  readonly calls: string[] = [];
  unlabelledSorts = 0;
  /** By the span of the piece variable. */
  readonly pieceSubsets = new Map<Span, Problem>();
  tokens: readonly Token[] = [];
  index = 0;
  context = PLAIN_CONTEXT;
  variations = false;
  /** The one file that `similarposition` may name. */
  similarFile?: string;
  /** How many filters have been abandoned. */
  faults = 0;
  heldOperand?: HeldOperand;
  /** The filter that was completed last, and the index of the token after it. */
  latest?: { node: Node; end: number };
  /** Of the tallest filter completed within the one being read. */
  private height = 0;
  private nesting = 0;
  private expansion = 0;
  private readonly source: string;
  private readonly prepended: readonly string[];

  constructor(source: string, prepended: readonly string[]) {
    this.source = source;
    this.prepended = prepended;
  }

  /** The whole text that a span lies in. */
  sourceOf({ prepended }: Span): string {
    return prepended === undefined ? this.source : this.prepended[prepended];
  }

  textOf(span: Span): string {
    return this.sourceOf(span).slice(span.from, span.to);
  }

  /** Short enough to quote in a message. */
  excerptOf(span: Span): string {
    return span.to - span.from > 40 ? '…' : this.textOf(span).replace(/\s+/g, ' ');
  }

  peek(ahead = 0): Token {
    const token = this.tokens[Math.min(this.index + ahead, this.tokens.length - 1)];
    if (token.gap !== 'blankLine' || !this.context.blankLineEnds) return token;
    const { span } = this.tokens[Math.min(this.index + ahead, this.tokens.length - 1) - 1];
    return { kind: 'end', span: { ...span, from: span.to }, text: '', symbol: '', gap: 'blankLine' };
  }

  previous(): Token {
    return this.tokens[Math.max(0, this.index - 1)];
  }

  next(): Token {
    const token = this.peek();
    if (token.kind !== 'end') this.index++;
    return token;
  }

  at(symbol: string): boolean {
    return this.peek().symbol === symbol;
  }

  accept(symbol: string): boolean {
    const found = this.at(symbol);
    if (found) this.index++;
    return found;
  }

  expect(symbol: string, place: string): void {
    if (!this.accept(symbol)) this.expected(`\`${symbol}\` ${place}`);
  }

  expectKind(kind: Token['kind'], what: string): Token {
    return this.peek().kind === kind ? this.next() : this.expected(what);
  }

  expected(what: string): never {
    const token = this.peek();
    if (token.kind === 'invalid') throw new ParseFault();
    const span = token.kind === 'end' ? this.previous().span : token.span;
    fail('expected', span, `Expected ${what}, but found ${describeToken(token)}.`);
  }

  report(problem: Problem): void {
    if (problem.severity === 'error' || this.problems.length < LIMITS.errors) this.problems.push(problem);
  }

  /** From a token up to the last one read. */
  spanFrom(first: Token): Span {
    return joinSpans(first.span, this.previous().span);
  }

  /** Reads a filter that takes in the operators of this level and tighter ones. */
  filter(level: number = Level.or): Node {
    const outerHeight = this.height;
    this.height = 0;
    const first = this.peek();
    const node = this.nested(() => continueFilter(this, this.completed(parsePrimary(this)), first, level));
    this.height = Math.max(outerHeight, this.height);
    return node;
  }

  /** Applies any operators that follow to a filter that began at `first`. */
  resume(node: Node, first: Token): Node {
    return continueFilter(this, node, first, Level.or);
  }

  atFilter(): boolean {
    return startsFilter(this.peek());
  }

  /** A filter that `user`, as named in a message, needs to be of one of these types. */
  operand(level: number, user: string, ...types: FilterType[]): Node {
    return requireType(this.filter(level), user, ...types);
  }

  /** Counts a new part of the tree, which stands above those read before it, against the limits. */
  grow(): void {
    const { span } = this.previous();
    if (++this.height > LIMITS.height) {
      fail(LIMIT_CODE, span, `A filter may be at most ${LIMITS.height} operators deep.`);
    }
    this.spend(1, span);
  }

  completed(node: Node): Node {
    this.grow();
    this.latest = { node, end: this.index };
    return node;
  }

  spend(filters: number, span: Span): void {
    this.expansion += filters;
    if (this.expansion > LIMITS.expansion) {
      const limit = LIMITS.expansion.toLocaleString('en');
      fail(LIMIT_CODE, span, `With its transforms and calls written out, the query has more than ${limit} filters.`);
    }
  }

  nested<Result>(read: () => Result): Result {
    if (this.nesting === LIMITS.nesting) {
      fail(LIMIT_CODE, this.peek().span, `Filters may be nested at most ${LIMITS.nesting} deep.`);
    }
    this.nesting++;
    try {
      return read();
    } finally {
      this.nesting--;
    }
  }

  within<Result>(change: Partial<Context>, read: () => Result): Result {
    const outer = this.context;
    this.context = { ...outer, ...change };
    try {
      return read();
    } finally {
      this.context = outer;
    }
  }

  /** Reads what follows an opening bracket, which has just been read, and the closing one. */
  bracketed<Result>(close: ')' | ']' | '}', read: () => Result): Result {
    const open = this.previous();
    const inPath = this.context.inPath && close !== '}';
    return this.within({ ...PLAIN_CONTEXT, inPath, inBrackets: true }, () => {
      const result = read();
      if (!this.accept(close)) this.unclosed(open, close);
      return result;
    });
  }

  /** Reads `( … )` after the word `user`. */
  parenthesised<Result>(user: string, read: () => Result): Result {
    this.expect('(', `after \`${user}\``);
    return this.bracketed(')', read);
  }

  /** Whether a list of filters ends here. */
  atClose(): boolean {
    const { kind, symbol } = this.peek();
    return kind === 'end' || kind === 'lineEnd' || symbol === ')' || symbol === '}' || symbol === ']';
  }

  private unclosed(open: Token, close: string): never {
    const token = this.peek();
    if (!this.atClose()) {
      throw explainUnexpected(this) ?? this.expected(`\`${close}\` to close the \`${open.text}\` before it`);
    }
    const fix = insertAt(this.previous().span.to, close, `Add the missing \`${close}\``);
    const before = token.kind === 'end' ? '' : ` before ${describeToken(token)}`;
    fail('unclosed-bracket', open.span, `This \`${open.text}\` is not closed${before}.`, fix);
  }
}
