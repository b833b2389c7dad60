import { TRANSFORM_RULES } from './grammar/transforms.ts';
import { lex } from './lexer.ts';
import type { Token, TokenKind } from './token.ts';

type HighlightKind =
  | 'comment'
  | 'keyword'
  | 'transform'
  | 'designator'
  | 'number'
  | 'string'
  | 'name'
  | 'operator'
  | 'bracket'
  | 'invalid';

interface Highlight {
  kind: HighlightKind;
  from: number;
  to: number;
}

const KINDS: Record<Exclude<TokenKind, 'end' | 'lineEnd'>, HighlightKind> = {
  keyword: 'keyword',
  punctuation: 'operator',
  name: 'name',
  number: 'number',
  string: 'string',
  designator: 'designator',
  result: 'number',
  repetition: 'operator',
  regexGroup: 'name',
  fileName: 'string',
  invalid: 'invalid',
};

function kindOf({ kind, symbol }: Token): HighlightKind | undefined {
  if (kind === 'end' || kind === 'lineEnd') return undefined;
  if (Object.hasOwn(TRANSFORM_RULES, symbol)) return 'transform';
  if (symbol === '.' || symbol === '[]') return 'designator';
  return /^[(){}[\]]$/.test(symbol) ? 'bracket' : KINDS[kind];
}

/** Every token and comment of any text, in order. */
export function highlight(text: string): Highlight[] {
  const { tokens, comments } = lex(text);
  const found: Highlight[] = comments.map(({ from, to }) => ({ kind: 'comment', from, to }));
  for (const token of tokens) {
    const kind = kindOf(token);
    if (kind) found.push({ kind, from: token.span.from, to: token.span.to });
  }
  return found.sort((first, second) => first.from - second.from);
}
