import type { Frame } from './api.ts';
import { failureOf } from './failures.ts';
import type { Job } from './jobs.ts';
import { RequestError } from './requests.ts';

export interface Call<Progress = never> {
  signal: AbortSignal;
  onProgress: (progress: Progress) => void;
  /** The path, URI-encoded, of the library that the caller takes to be open. */
  library?: string;
}

const PROGRESS_INTERVAL = 50;
const HEADERS = { 'Content-Type': 'application/x-ndjson; charset=utf-8', 'Cache-Control': 'no-store' };

const lineOf = (frame: Frame): Uint8Array<ArrayBuffer> => new TextEncoder().encode(`${JSON.stringify(frame)}\n`);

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
      last = lineOf({ reply: await work({ signal: job.signal, onProgress }) });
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
