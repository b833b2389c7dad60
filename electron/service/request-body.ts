import { formatCount } from '../../engine/pgn/limits.ts';
import { API_LIMITS } from './api.ts';

/** A request that is refused at the edge, with its HTTP status. */
export class RequestError extends Error {
  override name = 'RequestError';
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_LIST, CLOSE_LIST, OPEN_OBJECT, CLOSE_OBJECT] = Buffer.from('"\\,:[]{}');

function tooMany(limit: number, what: string): never {
  throw new RequestError(413, `A request can have at most ${formatCount(limit)} ${what}.`);
}

/** Parsed JSON can take fifty times the room of its text, so its parts are counted first. */
function requireModestShape(bytes: Buffer): void {
  const { values: maxValues, depth: maxDepth, keys: maxKeys } = API_LIMITS;
  const keys = new Uint32Array(maxDepth + 1);
  let depth = 0;
  let values = 0;
  for (let at = 0; at < bytes.length && depth >= 0; at++) {
    const byte = bytes[at];
    if (byte === QUOTE) {
      for (at++; at < bytes.length && bytes[at] !== QUOTE; at++) if (bytes[at] === BACKSLASH) at++;
    } else if (byte === OPEN_LIST || byte === OPEN_OBJECT) {
      if (++depth > maxDepth) tooMany(maxDepth, 'lists or objects inside one another');
      keys[depth] = 0;
      values++;
    } else if (byte === CLOSE_LIST || byte === CLOSE_OBJECT) depth--;
    else if (byte === COMMA) values++;
    else if (byte === COLON && ++keys[depth] > maxKeys) tooMany(maxKeys, 'keys in an object');
    if (values > maxValues) tooMany(maxValues, 'values');
  }
}

/** Half a surrogate pair can be neither stored nor put in a name. Only an escape can bring one in. */
function parseWellFormed(text: string): unknown {
  if (!/\\ud[89a-f]/i.test(text)) return JSON.parse(text);
  return JSON.parse(text, (_, value) => (typeof value === 'string' ? value.toWellFormed() : value));
}

export async function readJson(request: Request): Promise<unknown> {
  const { requestMegabytes } = API_LIMITS;
  const parts: Uint8Array[] = [];
  let size = 0;
  for await (const part of request.body ?? []) {
    size += part.length;
    // Reading on to the end lets the sender hear the refusal.
    if (size <= requestMegabytes * 2 ** 20) parts.push(part);
  }
  if (size > requestMegabytes * 2 ** 20) {
    throw new RequestError(413, `That is more than ${requestMegabytes} MB. Save it as a file, and import the file.`);
  }
  const bytes = Buffer.concat(parts);
  requireModestShape(bytes);
  try {
    return size === 0 ? {} : parseWellFormed(bytes.toString());
  } catch {
    throw new RequestError(400, 'The request is not JSON.');
  }
}
