// Neither ChessBase nor Scid says how its text is encoded. Raw text has one character for each byte.
import { isUtf8 } from 'node:buffer';
import { decodeRaw, encodingNamed, type Encoding } from '../../pgn/encodings.ts';
import { guessCodePage } from '../../pgn/guess-code-page.ts';

export const WESTERN = 'windows-1252';
/** Cyrillic shows in one word, but one name cannot tell Central European letters from Western ones. */
const FEWEST_TELLING_LETTERS = 8;
const HIGH_BYTE = /[\x80-\xff]/;
const UTF8_CHARACTER = '(?:[\\xc2-\\xdf]|[\\xe0-\\xef][\\x80-\\xbf]|[\\xf0-\\xf4][\\x80-\\xbf]{2})[\\x80-\\xbf]';
/** Among other bytes, one character counts only if it is Latin or a symbol: ß† and ×» are valid UTF-8 too. */
const UTF8_RUN = new RegExp(`((?:${UTF8_CHARACTER}){2,}|(?=[\\xc2-\\xc5\\xe2\\xee\\xef])${UTF8_CHARACTER})`);

/** Undefined for text that is not UTF-8. */
export function asUtf8(raw: string): string | undefined {
  if (!HIGH_BYTE.test(raw)) return raw;
  const bytes = Buffer.from(raw, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** The user's choice, or else the code page of Windows that fits some raw text. */
export function codePage(chosen: string | undefined, sample: () => string): Encoding {
  if (chosen !== undefined) return encodingNamed(chosen);
  const raw = sample();
  const mayBeCentral = raw.split(HIGH_BYTE).length > FEWEST_TELLING_LETTERS;
  // Guessing is slow, and most text needs none.
  if (!mayBeCentral && !/[\xa8\xb8\xc0-\xff]{2}/.test(raw)) return WESTERN;
  const { page } = guessCodePage(raw);
  return page === 'windows-1251' || (page === 'windows-1250' && mayBeCentral) ? page : WESTERN;
}

/** Western text that was edited again can hold both encodings at once. In other pages that would be chance. */
export function decodeMixed(raw: string, page: Encoding, decode = (part: string) => decodeRaw(part, page)): string {
  if (page !== WESTERN) return decode(raw);
  const parts = raw.split(UTF8_RUN);
  return parts.map((part, index) => (index % 2 === 1 ? asUtf8(part) : undefined) ?? decode(part)).join('');
}

/** A name, or another tag's value. */
export function decodeValue(raw: string, chosen: string | undefined): string {
  if (!/[^ -~]/.test(raw)) return raw;
  const text =
    asUtf8(raw) ??
    decodeMixed(
      raw,
      codePage(chosen, () => raw),
    );
  return text.replace(/[^ -\uffff]+/g, ' ');
}
