import { isUtf8 } from 'node:buffer';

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

/** Cyrillic words are made of high bytes alone, while an accented letter stands among ASCII ones. */
function guessCodePage(raw: string): string {
  let cyrillic = 0;
  for (const [word] of raw.matchAll(/[A-Za-z\xa8\xb8\xc0-\xff]{2,}/g)) {
    if (!/[A-Za-z]/.test(word)) cyrillic++;
    else if (/[\x80-\xff]/.test(word)) cyrillic--;
  }
  return cyrillic > 0 ? 'windows-1251' : 'windows-1252';
}

// Streaming keeps Node from its Latin-1 short cut, which some releases wrongly take for Windows-1252.
const decodeCodePage = (bytes: Uint8Array, page: string): string =>
  new TextDecoder(page).decode(bytes, { stream: true });

/** Turns raw text, which has one character for each byte, into real text. */
export type Decoder = (raw: string) => string;

/** Reads each piece as UTF-8 if it can, and otherwise in the code page that fits the raw text around it. */
export function decoderFor(context: string): Decoder {
  let page: string | undefined;
  return (raw) => {
    if (!/[\x80-\xff]/.test(raw)) return raw;
    const bytes = Buffer.from(raw, 'latin1');
    return isUtf8(bytes) ? bytes.toString() : decodeCodePage(bytes, (page ??= guessCodePage(context)));
  };
}

/** A text file however an editor saved it: without its byte order mark, and with LF line ends. */
export function decodeText(bytes: Uint8Array): string {
  const utf16 = detectUtf16(bytes);
  const raw = asBuffer(bytes)
    .toString('latin1')
    .replace(/^(\xef\xbb\xbf)+/, '');
  const text = utf16 ? new TextDecoder(utf16).decode(bytes) : decoderFor(raw)(raw);
  return text.replace(/\r\n?/g, '\n');
}
