import { isUtf8 } from 'node:buffer';
import { decodeRaw, type Encoding } from './encodings.ts';
import { guessCodePage, type CodePageGuess } from './guess-code-page.ts';

export const asBuffer = (bytes: Uint8Array): Buffer => Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);

/** By the byte order mark or, without one, by the zero half that every Latin letter has in UTF-16. */
export function detectUtf16(head: Uint8Array): 'utf-16le' | 'utf-16be' | undefined {
  if (head[0] === 0xff && head[1] === 0xfe) return 'utf-16le';
  if (head[0] === 0xfe && head[1] === 0xff) return 'utf-16be';
  const pairs = Math.min(head.length, 512) >> 1;
  let little = 0;
  let big = 0;
  for (let pair = 0; pair < pairs; pair++) {
    const [first, second] = head.subarray(pair * 2);
    if (first >= 9 && second === 0) little++;
    if (first === 0 && second >= 9) big++;
  }
  if (little * 2 > pairs) return 'utf-16le';
  return big * 2 > pairs ? 'utf-16be' : undefined;
}

/** Turns raw text, which has one character for each byte, into real text. */
export type Decoder = (raw: string) => string;

export const WESTERN = 'windows-1252';
const UTF8_CHARACTER = '(?:[\\xc2-\\xdf]|[\\xe0-\\xef][\\x80-\\xbf]|[\\xf0-\\xf4][\\x80-\\xbf]{2})[\\x80-\\xbf]';
/** Among other bytes, one character counts only if it is Latin or a symbol: ß† and ×» are valid UTF-8 too. */
const UTF8_RUN = new RegExp(`((?:${UTF8_CHARACTER}){2,}|(?=[\\xc2-\\xc5\\xe2\\xee\\xef])${UTF8_CHARACTER})`);

/** Undefined for text that is not UTF-8. */
export function asUtf8(raw: string): string | undefined {
  if (!/[\x80-\xff]/.test(raw)) return raw;
  const bytes = Buffer.from(raw, 'latin1');
  return isUtf8(bytes) ? bytes.toString() : undefined;
}

/** Western text that was edited again can hold both encodings at once. In other pages that would be chance. */
export function decodeMixed(raw: string, page: Encoding, decode = (part: string) => decodeRaw(part, page)): string {
  if (page !== WESTERN) return decode(raw);
  const parts = raw.split(UTF8_RUN);
  return parts.map((part, index) => (index % 2 === 1 ? asUtf8(part) : undefined) ?? decode(part)).join('');
}

/** Reads a piece as UTF-8 if it can, and otherwise in the code page, which is only then asked for. */
export function decodePiece(raw: string, page: () => Encoding): string {
  return asUtf8(raw) ?? decodeMixed(raw, page());
}

/** Reads each piece as UTF-8 if it can, and otherwise in the code page that fits the raw text around it. */
export function decoderFor(context: string, onGuess?: (guess: CodePageGuess) => void): Decoder {
  let guess: CodePageGuess | undefined;
  const page = (): Encoding => {
    if (!guess) {
      guess = guessCodePage(context);
      onGuess?.(guess);
    }
    return guess.page;
  };
  return (raw) => decodePiece(raw, page);
}

/** Line ends and runs of white space in a comment are only its layout. */
export const tidyComment = (text: string): string => text.replace(/[\0- ]{2,}|[^ -\uffff]/g, ' ').trim();

/** A text file however an editor saved it: without its byte order mark, and with LF line ends. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  const raw = asBuffer(bytes)
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '');
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decoderFor(raw)(raw);
  return text.replace(/\r\n?/g, '\n');
}
