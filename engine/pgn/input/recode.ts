// Turns text in the encoding that the user has named into UTF-8, so that nothing after it has to guess.
import { isSingleByte, type Encoding } from '../encodings.ts';
import { CR, LF } from '../lines.ts';
import { asBuffer, decodePiece, detectUtf16 } from '../text.ts';
import { ByteReader } from './byte-reader.ts';
import { withoutUtf16 } from './utf16.ts';

const LONGEST_LINE = 1 << 20;

/** Lines that are valid UTF-8 stay so, since joined files often mix the two. */
async function* fromCodePage(reader: ByteReader, page: Encoding): AsyncGenerator<Uint8Array> {
  for (let ahead; (ahead = await reader.peek(LONGEST_LINE)).length > 0;) {
    const length = Math.max(ahead.lastIndexOf(LF), ahead.lastIndexOf(CR)) + 1 || ahead.length;
    await reader.skip(length);
    const raw = ahead.toString('latin1', 0, length);
    yield Buffer.from(raw.replace(/[\x80-\xff][^\r\n]*/g, (rest) => decodePiece(rest, () => page)));
  }
  // Throws if the input broke off.
  await reader.next();
}

/** A byte order mark overrules the name. */
export async function* asEightBit(reader: ByteReader, encoding?: Encoding): AsyncGenerator<Uint8Array> {
  if (encoding === undefined || encoding === 'utf-8') return yield* withoutUtf16(reader);
  if (isSingleByte(encoding)) return yield* fromCodePage(new ByteReader(withoutUtf16(reader)), encoding);
  const head = await reader.peek(512);
  if (detectUtf16(head) || head.toString('latin1', 0, 3) === '\xef\xbb\xbf') return yield* withoutUtf16(reader);
  const decoder = new TextDecoder(encoding);
  for await (const block of reader.rest()) yield Buffer.from(decoder.decode(asBuffer(block), { stream: true }));
}
