/** Rewrites a query between ASCII and Unicode notation. Comments, strings and layout stay as they are. */
import { SquareSet } from '../../chess/square-set.ts';
import { squareName } from '../../chess/square.ts';
import { FIGURINES, PIECE_MARKS, UNICODE_SYMBOLS } from './keywords.ts';
import { pieceLetters } from './lex-designator.ts';
import { lex } from './lexer.ts';
import { ANY_MASK, BLACK_MASK, WHITE_MASK } from './piece-mask.ts';
import type { DesignatorParts, Token } from './token.ts';

interface Notation {
  symbol(token: Token): string;
  pieces(letters: string): string;
}

const inverse = (map: ReadonlyMap<string, string>): Map<string, string> =>
  new Map([...map].map(([key, value]) => [value, key]));

const SIGNS = inverse(UNICODE_SYMBOLS).set('curpos', '∙');
const FIGURINE_OF = inverse(FIGURINES);

const ASCII: Notation = {
  symbol: ({ symbol }) => symbol,
  pieces: (letters) => (letters.length > 1 ? `[${letters}]` : letters),
};

const UNICODE: Notation = {
  symbol: ({ symbol }) => SIGNS.get(symbol) ?? symbol,
  pieces: (letters) => FIGURINE_OF.get(letters) ?? [...letters].map((letter) => FIGURINE_OF.get(letter)).join(''),
};

/** Parts that restrict nothing are left out, as CQL leaves them out. */
function writeDesignator(text: string, { pieces, squares, pieceLength }: DesignatorParts, notation: Notation): string {
  const squarePart = squares.size() === 1 ? squareName(squares.first()) : text.slice(pieceLength);
  const everywhere = squares.equals(SquareSet.ALL);
  if (pieces === ANY_MASK) return everywhere ? 'a-h1-8' : squarePart;
  const named = [...new Set(pieceLetters(text.slice(0, pieceLength)))].join('');
  const letters = pieces === (WHITE_MASK | BLACK_MASK) && /A.*a|a.*A/.test(named) ? 'Aa' : named;
  return notation.pieces(letters) + (everywhere ? '' : squarePart);
}

/** Whether two tokens that touch would be read as something else. */
function fuse(first: string, second: string): boolean {
  if (/[\w$]$/.test(first) && /^[\w$]/.test(second)) return true;
  const { tokens, problems } = lex(first + second);
  return problems.length > 0 || tokens.length !== 3 || tokens[0].span.to !== first.length;
}

function rewrite(source: string, notation: Notation): string {
  const { tokens, problems } = lex(source);
  const faulty = new Set(problems.map(({ span }) => span.from));
  let result = '';
  let last = { written: '', original: '', end: 0 };
  for (const token of tokens) {
    const { from, to } = token.span;
    if (from === to) continue;
    const original = source.slice(from, to);
    let written = original;
    if (token.symbol) written = notation.symbol(token);
    else if (token.designator && !faulty.has(from)) written = writeDesignator(original, token.designator, notation);

    const touches = from === last.end && from > 0;
    const changed = written !== original || last.written !== last.original;
    const becomesMark =
      token.kind === 'name' && PIECE_MARKS.includes(last.written) && !PIECE_MARKS.includes(last.original);
    const separator = touches && changed && (becomesMark || fuse(last.written, written)) ? ' ' : '';
    result += source.slice(last.end, from) + separator + written;
    last = { written, original, end: to };
  }
  return result + source.slice(last.end);
}

export const toAscii = (source: string): string => rewrite(source, ASCII);

export const toUnicode = (source: string): string => rewrite(source, UNICODE);
