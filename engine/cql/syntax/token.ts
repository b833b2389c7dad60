import type { Placement, Span } from './tree.ts';

export interface DesignatorParts extends Placement {
  /** The length of the piece part's text, which is 0 if there is none. */
  pieceLength: number;
}

export type TokenKind =
  | 'keyword'
  | 'punctuation'
  | 'name'
  | 'number'
  | 'string'
  | 'designator'
  | 'result'
  /** `{2,5}`. */
  | 'repetition'
  /** `\1` or `\-1`. */
  | 'regexGroup'
  /** The unquoted name after `input` or `output`. */
  | 'fileName'
  /** Text that the lexer has already complained about. */
  | 'invalid'
  /** The line end that closes the arguments of a `///`. */
  | 'lineEnd'
  | 'end';

export interface Token {
  kind: TokenKind;
  span: Span;
  /** As written, except that a string has its value. */
  text: string;
  /** The ASCII spelling of a keyword or of punctuation; empty for other tokens. */
  symbol: string;
  /** What lies between this token and the one before. */
  gap: 'none' | 'space' | 'newline' | 'blankLine';
  designator?: DesignatorParts;
}

/** How a message names a token. */
export function describeToken(token: Token): string {
  if (token.kind === 'end') return 'the end of the query';
  if (token.kind === 'lineEnd') return 'the end of the line';
  const text = token.text.length > 40 ? `${token.text.slice(0, 40)}…` : token.text;
  return token.kind === 'string' ? `the string "${text}"` : `\`${text}\``;
}
