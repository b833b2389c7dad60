import { UserError } from '../../engine/user-error.ts';
import { API_LIMITS, type Frame } from './api.ts';
import { failureOf } from './failures.ts';
import type { Job } from './jobs.ts';
import { RequestError } from './request-body.ts';

export interface Call<Progress = never> {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  /** The path, URI-encoded, of the library that the caller takes to be open. */
  library?: string;
  visit?: string;
}

const PROGRESS_INTERVAL = 50;
const HEADERS = { 'Content-Type': 'application/x-ndjson; charset=utf-8', 'Cache-Control': 'no-store' };

const lineOf = (frame: Frame): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${JSON.stringify(frame)}\n`);

function replyLine(reply: unknown): Uint8Array {
  const { replyMegabytes } = API_LIMITS;
  try {
    const line = lineOf({ reply });
    if (line.length <= replyMegabytes * 2 ** 20) return line;
  } catch (error) {
    // Past the longest string that there can be.
    if (!(error instanceof RangeError)) throw error;
  }
  throw new UserError(`The answer would be more than ${replyMegabytes} MB. Ask for less at a time.`);
}

/** Answers at once with a stream, as its cancellation is the only sign that the page has lost interest. */
export function streamReply(job: Job, work: (call: Call<unknown>) => unknown): Response {
  let open = true;
  let timer: NodeJS.Timeout | undefined;
  let waiting: Frame | undefined;

  async function run(stream: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const sendProgress = (): void => {
      timer = waiting && setTimeout(sendProgress, PROGRESS_INTERVAL);
      if (waiting && open) stream.enqueue(lineOf(waiting));
      waiting = undefined;
    };
    const onProgress = (progress: unknown): void => {
      waiting = { progress };
      if (!timer) sendProgress();
    };
    let last: Uint8Array;
    try {
      last = replyLine(await work({ signal: job.signal, onProgress }));
    } catch (error) {
      last = lineOf({ failure: failureOf(error) });
    }
    clearTimeout(timer);
    job.end();
    if (!open) return;
    open = false;
    stream.enqueue(last);
    stream.close();
  }

  const body = new ReadableStream<Uint8Array>({
    start: (stream) => void run(stream),
    cancel() {
      open = false;
      job.cancel();
    },
  });
  return new Response(body, { headers: HEADERS });
}

/** The answer to a request that never became a call. */
export function refusal(error: unknown): Response {
  const status = error instanceof RequestError ? error.status : 500;
  return new Response(lineOf({ failure: failureOf(error) }), { status, headers: HEADERS });
}
