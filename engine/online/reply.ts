import type * as z from 'zod';
import { formatMegabytes, LIMITS } from '../pgn/limits.ts';
import { FetchError } from './fetch-error.ts';

/** Of a reply that is read whole: a month, a study or an issue. */
const LARGEST_REPLY = 256 << 20;
const NEWLINE = 10;

/** A site's answer. Its body must be read or discarded before the next request, or the site counts it as running. */
export class Reply {
  readonly status: number;
  readonly headers: Headers;
  /** Where the answer came from, if the site said that the address asked for has moved for good. */
  movedTo?: string;
  private readonly title: string;
  private readonly body?: ReadableStreamDefaultReader<Uint8Array>;
  private readonly guard: <Value>(step: Promise<Value>) => Promise<Value>;

  /** `guard` gives up on a silent connection, and explains its failures. */
  constructor(response: Response, title: string, guard: Reply['guard']) {
    this.status = response.status;
    this.headers = response.headers;
    this.title = title;
    this.body = response.body?.getReader();
    this.guard = guard;
  }

  get isPage(): boolean {
    return /html/i.test(this.headers.get('Content-Type') ?? '');
  }

  async discard(): Promise<void> {
    await this.body?.cancel().catch(() => {});
  }

  async bytes(): Promise<Buffer> {
    const blocks: Uint8Array[] = [];
    let size = 0;
    for await (const block of this.blocks()) {
      if ((size += block.length) > LARGEST_REPLY) throw this.garbled(`more than ${formatMegabytes(LARGEST_REPLY)}`);
      blocks.push(block);
    }
    return Buffer.concat(blocks);
  }

  async json<Value>(schema: z.ZodType<Value>): Promise<Value> {
    return this.parse(await this.bytes(), schema);
  }

  /** A JSON value a line. Blank lines only keep the connection open. */
  async *jsonLines<Value>(schema: z.ZodType<Value>): AsyncGenerator<Value> {
    let rest: Buffer = Buffer.alloc(0);
    const isBlank = (line: Buffer): boolean => line.every((byte) => byte <= 32);
    for await (const block of this.blocks()) {
      rest = Buffer.concat([rest, block]);
      for (let end: number; (end = rest.indexOf(NEWLINE)) >= 0; rest = rest.subarray(end + 1)) {
        const line = rest.subarray(0, end);
        if (!isBlank(line)) yield this.parse(line, schema);
      }
      if (rest.length > LIMITS.gameBytes) throw this.garbled(`a line of over ${formatMegabytes(LIMITS.gameBytes)}`);
    }
    if (!isBlank(rest)) yield this.parse(rest, schema);
  }

  garbled(what = this.isPage ? 'a web page' : 'something else'): FetchError {
    const hint = this.isPage ? ' The network may want you to sign in first.' : '';
    return new FetchError('garbled', `${this.title} answered with ${what} where Motif expected games.${hint}`);
  }

  cutShort(): FetchError {
    return new FetchError('broken', `The download from ${this.title} broke off. Fetch again to go on from there.`);
  }

  private parse<Value>(bytes: Buffer, schema: z.ZodType<Value>): Value {
    const text = bytes.toString();
    let value: unknown;
    try {
      value = JSON.parse(text);
    } catch {
      throw /^\s*(\{|$)/.test(text) ? this.cutShort() : this.garbled();
    }
    const { success, data } = schema.safeParse(value);
    if (!success) throw this.garbled();
    return data;
  }

  private async *blocks(): AsyncGenerator<Uint8Array> {
    try {
      while (this.body) {
        const { done, value } = await this.guard(this.body.read());
        if (done) return;
        yield value;
      }
    } finally {
      await this.discard();
    }
  }
}
