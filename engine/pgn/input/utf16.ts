// Turns UTF-16 into UTF-8 and passes all else through, also where files of both kinds have been joined.
import { asBuffer, detectUtf16 } from '../text.ts';
import type { ByteReader } from './byte-reader.ts';

const SAMPLE_SIZE = 512;
const LONGEST_SIGN = 8;

/** A byte order mark with two ASCII characters after it. */
function findUtf16(bytes: Buffer): number {
  for (let at = bytes.indexOf(0xfe); at >= 0; at = bytes.indexOf(0xfe, at + 1)) {
    const start = bytes[at - 1] === 0xff ? at - 1 : at;
    if (bytes[at - 1] !== 0xff && bytes[at + 1] !== 0xff) continue;
    if (/^(\xff\xfe([^\0]\0){2}|\xfe\xff(\0[^\0]){2})/.test(bytes.toString('latin1', start, start + 6))) return start;
  }
  return -1;
}

/** Read as UTF-16, these bytes would be four characters that make no word. */
const findEightBit = (bytes: Buffer): number => bytes.indexOf('[Event "');

/** The bytes up to where `find` first succeeds, which may be across two blocks. */
async function* readUntil(reader: ByteReader, find: (bytes: Buffer) => number): AsyncGenerator<Uint8Array> {
  for (let block; (block = await reader.next());) {
    let at = find(asBuffer(block));
    if (at < 0) {
      const tail = block.subarray(-LONGEST_SIGN);
      const inSeam = find(Buffer.concat([tail, await reader.peek(LONGEST_SIGN)]));
      at = block.length - (inSeam >= 0 && inSeam < tail.length ? tail.length - inSeam : 0);
    }
    reader.unread(block.subarray(at));
    yield block.subarray(0, at);
    if (at < block.length) return;
  }
}

export async function* withoutUtf16(reader: ByteReader): AsyncGenerator<Uint8Array> {
  if (!detectUtf16(await reader.peek(SAMPLE_SIZE))) yield* readUntil(reader, findUtf16);
  for (let head; (head = await reader.peek(SAMPLE_SIZE)).length > 0;) {
    const decoder = new TextDecoder(detectUtf16(head));
    for await (const block of readUntil(reader, findEightBit))
      yield Buffer.from(decoder.decode(block, { stream: true }));
    yield* readUntil(reader, findUtf16);
  }
  // Throws if the input broke off.
  await reader.next();
}
